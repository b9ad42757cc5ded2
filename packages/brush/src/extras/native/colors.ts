import { cssToRgba, type Rgba } from "@p5-atelier/core";
import { boundsOf } from "../../engine/geometry/rings";
import type { Native } from "./types";

/** A canvas gives a translucent colour as `rgba(…)`, which Node too has to read. */
function parse(text: string): Rgba | undefined {
  const [, red, green, blue, alpha] = /^rgba\((\d+), (\d+), (\d+), ([\d.]+)\)$/.exec(text) ?? [];
  return alpha ? [+red / 255, +green / 255, +blue / 255, +alpha] : cssToRgba(text);
}

/** The colour that a call draws with. A gradient has that of its middle stop, and a pattern none. */
export function colorOfNative({ ink, settings }: Native): Rgba | undefined {
  const text =
    typeof ink === "string"
      ? ink
      : "stops" in ink
        ? ink.stops[ink.stops.length >> 1]?.[1]
        : undefined;
  const color = text === undefined ? undefined : parse(text);
  return color && [color[0], color[1], color[2], color[3] * Number(settings.globalAlpha ?? 1)];
}

/** Whether a call fills a rectangle that holds the whole sheet, as `background` and `clear` do. */
export function coversSheet({ figure }: Native, width: number, height: number): boolean {
  if (figure.kind !== "fill" || figure.outline.verbs !== "MLLLZ") return false;
  const [x1, y1, x2, y2, x3, y3, x4, y4] = figure.outline.points;
  const { left, top, right, bottom } = boundsOf([figure.outline.points]);
  const isUpright = y1 === y2 && x2 === x3 && y3 === y4 && x4 === x1;
  return isUpright && Math.max(left, top, width - right, height - bottom) < 1e-3;
}

/** The one colour that a call leaves all over the sheet, if it does. */
export function wipeColorOf(native: Native, width: number, height: number): Rgba | undefined {
  const { globalCompositeOperation: operation, filter } = native.settings;
  if (typeof native.ink !== "string" || filter || !coversSheet(native, width, height))
    return undefined;
  const color = colorOfNative(native);
  if (color?.[3] !== 1) return undefined;
  return operation === "destination-out" ? [0, 0, 0, 0] : operation ? undefined : color;
}
