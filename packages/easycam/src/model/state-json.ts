import { describeValue, fail } from "@p5-atelier/core";
import { copyState, requireState, type CameraState } from "./state";

const FORMAT = "p5-atelier/easycam";
const VERSION = 1;

/** A state as it is stored. Later releases go on reading every earlier version. */
export interface StateJson extends CameraState {
  format: typeof FORMAT;
  version: number;
}

export function stateToJson(state: CameraState): StateJson {
  return { format: FORMAT, version: VERSION, ...copyState(state) };
}

function parse(where: string, text: string): unknown {
  try {
    // Trimming also drops a byte-order mark.
    return JSON.parse(text.trim());
  } catch (error) {
    return fail(where, `${describeValue(text)} is not JSON.`, error);
  }
}

/** Reads our format or a bare p5.EasyCam state, as text or already parsed. */
export function stateFromJson(where: string, json: unknown): Partial<CameraState> {
  const data = typeof json === "string" ? parse(where, json) : json;
  const { format, version } = (data ?? {}) as Record<string, unknown>;
  if (format !== undefined && format !== FORMAT) {
    fail(where, `the format is ${describeValue(format)}, not "${FORMAT}".`);
  }
  if (format !== undefined && version !== VERSION) {
    fail(where, `cannot read version ${describeValue(version)}, only ${VERSION}. Update easycam.`);
  }
  const state = requireState(where, data);
  if (Object.keys(state).length === 0) fail(where, "found no distance, center or rotation.");
  return state;
}
