// p5's own shapes and text as lines.
import { contours } from "d3-contour";
import { scaleOf } from "../../engine/geometry/affine";
import { intersect, type Bounds } from "../../engine/geometry/bounds";
import type { Area } from "../../engine/marks/types";
import { canDrawNatively, NativeSheet } from "../native/draw";
import { forEachVerb } from "../native/outline";
import type { Clip, Native, Outline } from "../native/types";
import { addCurve } from "../shapes/contours";
import { dashLine, type Line } from "./cut";

/** Text is traced from a picture of it with at most so many pixels to the unit, and in all. */
const TRACING_DENSITY = 8;
const TRACING_PIXELS = 1_000_000;

function flatten(outline: Outline): Line[] {
  const lines: Line[] = [];
  forEachVerb(outline, (verb, points) => {
    const line = lines[lines.length - 1];
    if (verb === "M") lines.push(points);
    else if (verb !== "Z") addCurve(line, points, 1);
    else if (line.push(line[0], line[1])) lines.push(line.slice(0, 2));
  });
  return lines.filter((line) => line.length > 2);
}

export function areaOfClip({ outline, rule }: Clip): Area {
  return { rings: flatten(outline), rule };
}

/** A browser does not give out the outlines of its fonts, so they are traced. */
function traceText(native: Native, text: string, place: readonly number[], sheet: Bounds): Line[] {
  const bounds = intersect(native.bounds, sheet);
  if (!bounds) return [];
  const { left, top, right, bottom } = bounds;
  const density = Math.min(
    TRACING_DENSITY,
    Math.sqrt(TRACING_PIXELS / ((right - left) * (bottom - top))),
  );
  const [width, height] = [right - left, bottom - top].map((side) => Math.ceil(side * density));
  const paper = new NativeSheet(
    { width, height, pixels: new Int32Array(width * height) },
    { density, left: left * density, top: top * density },
  );
  const lettering = Object.entries(native.settings).filter(
    ([name]) => !/^(global|shadow|filter)/.test(name),
  );
  paper.draw({
    ...native,
    figure: { kind: "fillText", text, place },
    ink: "#000",
    settings: Object.fromEntries(lettering),
  });
  const cover = Array.from(paper.pixels, (pixel) => pixel >>> 24);
  const { coordinates } = contours().size([width, height]).contour(cover, 127.5);
  return coordinates
    .flat()
    .map((ring) => ring.flatMap(([x, y]) => [left + x / density, top + y / density]));
}

/** The edges of what a call draws. Undefined if it has none, or they cannot be found here. */
export function areaOfNative(native: Native, sheet: Bounds): Area | undefined {
  const { figure } = native;
  if ("outline" in figure) return areaOfClip(figure);
  if (figure.kind === "image" || !canDrawNatively()) return undefined;
  return { rings: traceText(native, figure.text, figure.place, sheet), rule: "evenodd" };
}

/** The lines that a stroking call draws along some edges. */
export function strokeLines({ dash, settings, transform }: Native, { rings }: Area): Line[] {
  const zoom = scaleOf(transform);
  const pattern = dash?.map((length) => length * zoom);
  const offset = zoom * Number(settings.lineDashOffset ?? 0);
  return rings.flatMap((ring) => (pattern ? dashLine([...ring], pattern, offset) : [[...ring]]));
}
