import { fail, type Affine, type Random } from "@p5-atelier/core";
import type { FillRule, Ring } from "../marks/types";
import { invert, transformPoints } from "./affine";
import { RADIANS_PER_DEGREE, wrap } from "./numbers";
import { boundsOf, createSlicer } from "./rings";

const MOST_LINES = 200_000;

/** How to rule a shape. */
export interface Ruling {
  readonly gap: number;
  /** Degrees, anticlockwise. */
  readonly angle: number;
  /** Moves each end by up to twice this many gaps. */
  readonly jitter: number;
  /** Each gap is 1 + gradient / 10 times the last. */
  readonly gradient: number;
  /** Joins each line's end to the next one's start. */
  readonly continuous: boolean;
  /** Where each row lies once it has been levelled, in place of `gap` and `gradient`. */
  readonly placeRow?: (row: number) => number;
}

/** The turn that makes lines at an anticlockwise angle level. */
export function levelling(radians: number): Affine {
  return [Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0];
}

/**
 * Parallel lines inside rings, each as x1, y1, x2, y2. Lines that pass wide of `visible` are left
 * out, so that a vast shape costs no more than the canvas.
 */
export function hatchLines(
  where: string,
  rings: readonly Ring[],
  rule: FillRule,
  { gap, angle, jitter, gradient, continuous, placeRow }: Ruling,
  random: Random,
  visible?: Ring,
): number[][] {
  const level = levelling(wrap(angle, 180) * RADIANS_PER_DEGREE);
  const unlevel = invert(level);
  const levelled = rings.map((ring) => transformPoints(ring, level));
  const shape = boundsOf(levelled);
  const window = visible ? boundsOf([transformPoints(visible, level)]) : shape;
  const slice = createSlicer(levelled, rule);
  const shake = (): number => 2 * jitter * gap * random.uniform(-1, 1);

  const lines: number[][] = [];
  let previous: number[][] = [];
  const skipped = gradient === 0 ? Math.max(0, Math.floor((window.top - shape.top) / gap)) : 0;
  let y = placeRow?.(0) ?? shape.top + (skipped + 0.5) * gap;
  for (let row = 0; y < Math.min(shape.bottom, window.bottom); row++) {
    const stretches = slice(y);
    const current: number[][] = [];
    for (let index = 0; index < stretches.length; index += 2) {
      const [start, end] = [stretches[index], stretches[index + 1]];
      const line = [start + shake(), y + shake(), end + shake(), y + shake()];
      // Only neighbours are joined, or the joining line would cross a hole.
      const before = continuous && previous.length * 2 === stretches.length && previous[index / 2];
      if (before && before[0] < end && before[2] > start) {
        lines.push([before[2], before[3], line[0], line[1]]);
      }
      lines.push(line);
      current.push(line);
    }
    previous = current;
    y = placeRow?.(row + 1) ?? y + gap * (1 + gradient / 10) ** row;
    if (Math.max(row, lines.length) > MOST_LINES) {
      fail(where, `this shape needs more than ${MOST_LINES} lines. Widen the gap between them.`);
    }
  }
  return lines.map((line) => transformPoints(line, unlevel));
}
