import { describeValue, fail, type OptionNames } from "@p5-atelier/core";
import { fromBytes, toByte } from "../color/spaces";
import { fieldsOfJson } from "../formats/json";
import { readColor } from "../host/colors";
import type { Host } from "../host/types";
import type { ColorInput, PaletteData } from "../types";
import { failUnexpected, type Call } from "./failures";
import { mergeServices, resolveAddress, type PaletteServices, type Services } from "./services";

/** What to ask Colormind for. */
export interface ColormindOptions extends Pick<PaletteServices, "colormind" | "timeoutMs"> {
  /** `default` and `ui` always exist. */
  model?: string;
  /** Up to five colours to build on, with `null` or `"N"` for a free slot. They shift a little. */
  input?: readonly (ColorInput | null)[];
}

export const COLORMIND_OPTIONS: OptionNames<ColormindOptions> = {
  model: true,
  input: true,
  colormind: true,
  timeoutMs: true,
};

const WHERE = "loadColormindPalette";
const SLOTS = 5;

function slotsOf(host: Host, input: unknown): (number[] | "N")[] {
  if (!Array.isArray(input) || input.length > SLOTS) {
    fail(WHERE, `input must be a list of up to ${SLOTS} colours; got ${describeValue(input)}.`);
  }
  return Array.from({ length: SLOTS }, (_, index) => {
    const slot: unknown = input[index] ?? "N";
    return slot === "N" ? slot : readColor(WHERE, host, slot).slice(0, 3).map(toByte);
  });
}

/** Checks `options` and describes the request. */
export function colormindCall(host: Host, options: ColormindOptions, services: Services): Call {
  const { colormind, timeoutMs } = mergeServices(WHERE, services, options);
  const { model = "default", input } = options;
  if (typeof model !== "string") fail(WHERE, `model must be a name; got ${describeValue(model)}.`);
  return {
    where: WHERE,
    url: resolveAddress(WHERE, colormind),
    timeoutMs,
    body: JSON.stringify({ model, input: input && slotsOf(host, input) }),
    advice: "createHarmoniousPalette() needs no network.",
  };
}

function isColor(value: unknown): value is [number, number, number] {
  const isLevel = (level: unknown): boolean =>
    typeof level === "number" && level >= 0 && level <= 255;
  return Array.isArray(value) && value.length === 3 && value.every(isLevel);
}

export function readColormindReply(call: Call, text: string): PaletteData {
  let result: unknown;
  try {
    result = fieldsOfJson(JSON.parse(text)).result;
  } catch {
    failUnexpected(call);
  }
  if (!Array.isArray(result) || result.length === 0 || !result.every(isColor)) failUnexpected(call);
  return { entries: result.map((color) => ({ rgba: fromBytes(...color) })) };
}
