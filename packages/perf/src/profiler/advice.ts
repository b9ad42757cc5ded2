// One sentence on what is slow and what to try. Each needs evidence, and the surest comes first.
import type { FunctionReport } from "../ranking/rows";
import { formatCount, formatMs } from "../views/format";

/** What is slow, and what to try. */
export interface Advice {
  id:
    | "graphics"
    | "get"
    | "geometry"
    | "array"
    | "heap"
    | "friendly-errors"
    | "density"
    | "function"
    | "painting";
  text: string;
}

/** What is known of a running sketch. Times are recent means. */
export interface Evidence {
  frameMs: number;
  drawMs: number;
  budgetMs: number;
  isLate: boolean;
  functions: FunctionReport[];
  graphicsPerFrame: number;
  isWebGl: boolean;
  density: number;
  checksArguments: boolean;
  growingArray?: { name: string; length: number };
  isHeapGrowing: boolean;
}

const SHAPE_BUILDING =
  /^(beginShape|endShape|vertex|\w+Vertex|buildGeometry|(begin|end)Geometry|p5\.Geometry\.\w+)$/;
const PIXEL_WORK = /(^|\.)(loadPixels|updatePixels|filter)$/;

/** Whether the frame is slow enough to be worth explaining. */
export function isStrained({
  drawMs,
  budgetMs,
  isLate,
}: Pick<Evidence, "drawMs" | "budgetMs" | "isLate">): boolean {
  return isLate || drawMs > budgetMs / 3;
}

export function adviceFor(evidence: Evidence): Advice | null {
  const { functions, drawMs, frameMs, density, growingArray } = evidence;
  const total = (isChosen: (row: FunctionReport) => boolean): { calls: number; share: number } => {
    const rows = functions.filter(isChosen);
    return {
      calls: rows.reduce((sum, row) => sum + row.callsPerFrame, 0),
      share: rows.reduce((sum, row) => sum + row.frameMs, 0) / drawMs,
    };
  };
  const say = (id: Advice["id"], text: string): Advice => ({ id, text });
  const strained = isStrained(evidence);
  const reads = total(({ name, kind }) => kind === "p5" && /(^|\.)get$/.test(name));
  const building = total(({ name }) => SHAPE_BUILDING.test(name));
  const p5Calls = total(({ name, kind }) => kind === "p5" && !name.startsWith("p5.Vector"));
  const isPaintingSlow = evidence.isLate && frameMs > 2 * drawMs;

  if (evidence.graphicsPerFrame >= 0.5)
    return say(
      "graphics",
      "createGraphics() makes a new canvas every frame: call it once in setup(), and clear() it.",
    );
  if (strained && reads.calls >= 20 && reads.share > 0.25)
    return say(
      "get",
      `get() runs ${formatCount(reads.calls)} times a frame: call loadPixels() once, and read pixels instead.`,
    );
  if (strained && evidence.isWebGl && building.share > 0.4)
    return say(
      "geometry",
      "Shapes are rebuilt every frame: make them once with buildGeometry(), and draw them with model().",
    );
  if (growingArray)
    return say(
      "array",
      `${growingArray.name} has ${formatCount(growingArray.length)} items and keeps growing: remove those that you no longer need.`,
    );
  if (evidence.isHeapGrowing)
    return say(
      "heap",
      "Memory keeps growing: look for something that draw() makes and never lets go of.",
    );
  if (strained && evidence.checksArguments && p5Calls.calls >= 1000 && p5Calls.share > 0.3)
    return say(
      "friendly-errors",
      `p5 checks ${formatCount(p5Calls.calls)} calls a frame for mistakes: load p5.min.js, or set p5.disableFriendlyErrors = true.`,
    );
  if (
    density > 1 &&
    (isPaintingSlow || (strained && total(({ name }) => PIXEL_WORK.test(name)).share > 0.4))
  )
    return say(
      "density",
      `This density means ${formatCount(density ** 2)} times the pixels: try pixelDensity(1) in setup().`,
    );
  if (isPaintingSlow)
    return say(
      "painting",
      "Most of the frame goes on painting, after draw(): try fewer or smaller shapes, or a smaller canvas.",
    );
  if (!strained || functions.length === 0) return null;
  const [top] = functions;
  const cure =
    top.callsPerFrame >= 20
      ? `its ${formatCount(top.callsPerFrame)} calls: try making fewer`
      : "it: try doing less there";
  const text =
    top.kind === "rest"
      ? `Code that is not ranked takes ${formatMs(top.frameMs)} a frame: time its parts with perf.begin() and perf.end().`
      : `${top.name}() is slowest, with ${formatMs(top.frameMs)} a frame in ${cure}.`;
  return say("function", text);
}
