import { describeValue, fail, requireNumber, type NumberLimits } from "@p5-atelier/core";

/** How the lenses of one particular display lie. The names are those of its `visual.json`. */
export interface Calibration {
  serial: string;
  pitch: number;
  slope: number;
  center: number;
  DPI: number;
  screenW: number;
  screenH: number;
  viewCone?: number;
  invView: number;
  flipImageX: number;
  flipImageY: number;
  flipSubp: number;
  /** Not empty on panels without RGB stripes, which this package leaves to the service. */
  subpixelCells: unknown[];
}

/** Any string, written so that editors still suggest the preset names beside it. */
type JsonText = string & NonNullable<unknown>;

/** A calibration file's text, bytes or parsed contents. */
export type CalibrationSource = JsonText | ArrayBuffer | ArrayBufferView | object;

const WHERE = "holoplay.parseCalibration";
const REQUIRED = ["pitch", "slope", "center", "DPI", "screenW", "screenH"];
const SCREEN_SIDE = { min: 1, max: 32768, integer: true };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function decode(source: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  // JSON opens with an ASCII character, so a zero byte gives UTF-16 away even without a mark.
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8").decode(bytes);
}

function parseJson(text: string): unknown {
  try {
    // `trim` takes a byte-order mark too.
    return JSON.parse(text.replaceAll("\0", "").trim());
  } catch (error) {
    const problem = `expected the JSON of a visual.json; got ${describeValue(text)}.`;
    return fail(WHERE, `${problem} ${(error as Error).message}`, error);
  }
}

/** Reads a calibration. Numbers may be bare or wrapped as `{ value }`. Names what is missing. */
export function parseCalibration(source: CalibrationSource): Calibration {
  const isBytes = source instanceof ArrayBuffer || ArrayBuffer.isView(source);
  const text = isBytes ? decode(source) : source;
  const fields = typeof text === "string" ? parseJson(text) : text;
  if (!isRecord(fields)) fail(WHERE, `expected a calibration; got ${describeValue(fields)}.`);

  const valueOf = (name: string): unknown => {
    const field = fields[name];
    return isRecord(field) ? field.value : field;
  };
  const missing = REQUIRED.filter((name) => valueOf(name) == null);
  if (missing.length > 0) {
    const names = missing.map((name) => `"${name}"`).join(", ");
    fail(WHERE, `the calibration lacks ${names}. Use the display's whole visual.json.`);
  }
  const read = (name: string, limits?: NumberLimits, fallback?: number): number => {
    const value = valueOf(name) ?? fallback;
    const isSpelled = typeof value === "string" && value.trim() !== "" && isFinite(Number(value));
    const number = isSpelled || typeof value === "boolean" ? Number(value) : value;
    return requireNumber(WHERE, name, number, limits);
  };
  if (read("slope") === 0) fail(WHERE, "slope must not be 0.");
  const [serial, cells] = [valueOf("serial"), valueOf("subpixelCells")];
  return {
    serial: typeof serial === "string" ? serial : "",
    pitch: read("pitch", { above: 0 }),
    slope: read("slope"),
    center: read("center"),
    DPI: read("DPI", { above: 0 }),
    screenW: read("screenW", SCREEN_SIDE),
    screenH: read("screenH", SCREEN_SIDE),
    viewCone: read("viewCone", { min: 0, max: 170 }, 0) || undefined,
    invView: read("invView", {}, 1),
    flipImageX: read("flipImageX", {}, 0),
    flipImageY: read("flipImageY", {}, 0),
    flipSubp: read("flipSubp", {}, 0),
    subpixelCells: Array.isArray(cells) ? cells : [],
  };
}

/** Reads a calibration from a URL, or from a file that was dropped or chosen. */
export async function loadCalibration(source: string | URL | Blob): Promise<Calibration> {
  if (source instanceof Blob) return parseCalibration(await source.arrayBuffer());
  const refuse = (reason: string, cause?: unknown): never =>
    fail(
      "holoplay.loadCalibration",
      `cannot load ${describeValue(String(source))}${reason}.`,
      cause,
    );
  const response = await fetch(source).catch((error: unknown) => refuse("", error));
  if (!response.ok) refuse(` (HTTP ${response.status})`);
  return parseCalibration(await response.arrayBuffer());
}
