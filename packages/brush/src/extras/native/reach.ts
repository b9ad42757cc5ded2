// How far a drawing call can change the sheet.
import type { Context2D } from "../../engine/surface/scratch-canvas";
import { transformPoints } from "../../engine/geometry/affine";
import { grow, type Bounds } from "../../engine/geometry/bounds";
import { boundsOf, cornersOf } from "../../engine/geometry/rings";
import type { Native } from "./types";

const EVERYWHERE: Bounds = { left: -1e6, top: -1e6, right: 1e6, bottom: 1e6 };

/** These wipe all that the figure does not cover. */
const UNBOUNDED = /^(copy|source-in|source-out|destination-in|destination-atop)$/;

/** `context` has the call's font. Shadows are measured in pixels, of which a unit has `density`. */
export function reachOfNative(
  { figure, settings, transform }: Omit<Native, "bounds">,
  context: Context2D,
  density: number,
): Bounds {
  if (settings.filter || UNBOUNDED.test(String(settings.globalCompositeOperation)))
    return EVERYWHERE;
  let points: readonly number[];
  if ("outline" in figure) {
    points = figure.outline.points;
  } else if (figure.kind === "image") {
    const [left, top, width, height] = figure.place.slice(4);
    points = transformPoints(
      cornersOf({ left, top, right: left + width, bottom: top + height }),
      transform,
    );
  } else {
    const [x, y] = figure.place;
    const size = context.measureText(figure.text);
    const box = {
      left: x - Math.max(0, size.actualBoundingBoxLeft),
      top: y - size.actualBoundingBoxAscent,
      right: x + Math.max(0, size.actualBoundingBoxRight),
      bottom: y + size.actualBoundingBoxDescent,
    };
    // Small letters are fitted to the pixels, and stand a little otherwise when they are large.
    points = transformPoints(cornersOf(grow(box, 1 + 0.15 * (box.bottom - box.top))), transform);
  }
  const number = (name: string, usual: number = 0): number =>
    Math.abs(Number(settings[name] ?? usual));
  const corner = settings.lineJoin ? 1.5 : Math.max(1.5, number("miterLimit", 10));
  const stretch = Math.hypot(...transform.slice(0, 4));
  const line = figure.kind.startsWith("stroke")
    ? (corner * stretch * number("lineWidth", 1)) / 2
    : 0;
  const shadow =
    1.5 * number("shadowBlur") + Math.max(number("shadowOffsetX"), number("shadowOffsetY"));
  const { left, top, right, bottom } = grow(boundsOf([points]), line + (shadow + 1) / density);
  const within = (side: number): number => Math.max(-1e6, Math.min(1e6, side)) || 0;
  return { left: within(left), top: within(top), right: within(right), bottom: within(bottom) };
}
