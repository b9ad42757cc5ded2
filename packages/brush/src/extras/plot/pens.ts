import { createRandom } from "@p5-atelier/core";
import { toHex } from "../../api/hex";
import { hatchLines } from "../../engine/geometry/hatching";
import { RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { cornersOf } from "../../engine/geometry/rings";
import type { FillMark, Mark, WashMark } from "../../engine/marks/types";
import { isRub, type Score } from "../replay/entries";
import { clipLine, eraseLine, type Line } from "./cut";

/** What a plotter makes of watercolour and washes. */
export type PlotFills = "outline" | "hatch" | "none";

/** One brush in one colour, and all that it draws, in sheet units. */
export interface Pen {
  readonly name: string;
  readonly color: string;
  lines: Line[];
}

/** A lighter eraser only fades a line, which a pen cannot do. */
const FIRM_ERASER = 0.5;

/** Sorts a drawing's marks into pens, in the order that each was first used. */
export function sortIntoPens(
  where: string,
  score: Score,
  fills: PlotFills,
  penWidth: number,
): Pen[] {
  const sheet = cornersOf({ left: 0, top: 0, right: score.width, bottom: score.height });
  const random = createRandom(0);

  const areaLines = (mark: FillMark | WashMark): Line[] => {
    if (fills === "none" || (mark.kind === "fill" ? mark.seeps : (mark.relief ?? mark.covers)))
      return [];
    if (fills === "outline") return mark.rings.map((ring) => [...ring, ...ring.slice(0, 2)]);
    // As much of the paper is inked as the paint would have covered.
    const cover = mark.color[3] * (mark.kind === "fill" && mark.dialect !== 1 ? 0.4 : 1);
    const angle = mark.kind === "fill" ? 90 - mark.direction / RADIANS_PER_DEGREE : 45;
    const ruling = { gap: penWidth / cover, angle, jitter: 0, gradient: 0, continuous: false };
    return hatchLines(where, mark.rings, mark.rule, ruling, random, sheet);
  };
  const linesOf = (mark: Mark): Line[] => {
    if (mark.kind !== "stroke") return areaLines(mark);
    const line = mark.path.filter((_, index) => index % 3 < 2);
    return mark.clip ? clipLine(line, mark.clip) : [line];
  };

  const pens = new Map<string, Pen>();
  for (const entry of score.steps.flatMap(({ entries }) => entries)) {
    if (isRub(entry)) {
      if (entry.kind !== "erase" || entry.strength < FIRM_ERASER) continue;
      for (const pen of pens.values())
        pen.lines = pen.lines.flatMap((line) => eraseLine(line, entry));
    } else if (entry.color[3] > 0) {
      const color = toHex(entry.color);
      const name = `${entry.kind === "stroke" ? entry.brush.name : "fill"} ${color}`;
      const pen = pens.get(name) ?? { name, color, lines: [] };
      pens.set(name, pen);
      for (const line of linesOf(entry).flatMap((whole) => clipLine(whole, sheet)))
        pen.lines.push(line);
    }
  }
  return [...pens.values()].filter(({ lines }) => lines.length > 0);
}
