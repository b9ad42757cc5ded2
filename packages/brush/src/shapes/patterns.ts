// Other ways to hatch. Each takes the place of `hatch`, and `noHatch` turns it off.
import { fail, requireNumber } from "@p5-atelier/core";
import { readShare } from "../drawing/arguments";
import { readRuling, type HatchOptions } from "../drawing/hatch-style";
import { hatchLayer, visibleArea } from "../drawing/layers";
import { Stage } from "../drawing/stage";
import { studio } from "../drawing/studio";
import type { Pattern } from "../drawing/style";
import { invert, transformPoints } from "../geometry/affine";
import { levelling } from "../geometry/hatching";
import { FULL_TURN, RADIANS_PER_DEGREE } from "../geometry/numbers";
import { boundsOf, createSlicer } from "../geometry/rings";
import type { Mark } from "../marks/types";

/** Variations on cross-hatching. */
export interface CrossHatchOptions extends HatchOptions {
  /** How many directions, spread evenly, from 2 to 8. Default 2. */
  layers?: number;
}

/** Variations on stippling. */
export interface StippleOptions {
  /** How far the dots thin out across a shape, from 0 to 1 (to nothing). Default 0. */
  gradient?: number;
  /** The direction in which they thin out, anticlockwise from the right. Default: upwards. */
  angle?: number;
}

const MOST_DOTS = 500_000;

/** Turns on hatching in several directions, the first at `angle`. */
export function crossHatch(
  distance: number = 5,
  angle?: number,
  options: CrossHatchOptions = {},
): void {
  const where = "brush.crossHatch";
  const ruling = readRuling(where, distance, angle, options);
  const layers = requireNumber(where, "layers", options.layers ?? 2, {
    min: 2,
    max: 8,
    integer: true,
  });
  const pattern: Pattern = (stage, area) =>
    Array.from({ length: layers }, (_, layer) => {
      const hatch = { ...ruling, angle: ruling.angle + (180 * layer) / layers };
      return hatchLayer(new Stage(stage.where, { ...stage.style, hatch }), area);
    }).flat();
  studio().restyle({ hatch: { ...ruling, pattern } });
}

/** Turns on stippling: dots about `distance` apart, made with the hatching brush or the stroke. */
export function stipple(distance: number = 5, options: StippleOptions = {}): void {
  const where = "brush.stipple";
  const ruling = readRuling(where, distance, options.angle);
  const gradient = readShare(where, "gradient", options.gradient ?? 0);
  // Level lines run across the direction of thinning.
  const level = levelling(
    ((options.angle === undefined ? 90 : ruling.angle) + 90) * RADIANS_PER_DEGREE,
  );
  const unlevel = invert(level);

  const pattern: Pattern = (stage, { rings, rule }, pen) => {
    const random = stage.studio.markRandom;
    const brush = stage.brush(pen.name);
    const touch = Math.max((brush.weight * pen.weight) / 2, 3 * brush.spacing);
    const levelled = rings.map((ring) => transformPoints(ring, level));
    const shape = boundsOf(levelled);
    const seen = boundsOf([transformPoints(visibleArea(stage), level)]);
    const [top, bottom] = [Math.max(shape.top, seen.top), Math.min(shape.bottom, seen.bottom)];
    const [left, right] = [Math.max(shape.left, seen.left), Math.min(shape.right, seen.right)];
    if (Math.max(1, (right - left) / distance) * ((bottom - top) / distance) > MOST_DOTS) {
      fail(
        stage.where,
        `this shape needs more than ${MOST_DOTS} dots. Widen the distance between them.`,
      );
    }

    // One dot somewhere in each cell of a staggered grid: even, but without rows.
    const slice = createSlicer(levelled, rule);
    const marks: Mark[] = [];
    for (let row = 0; top + row * distance < bottom; row++) {
      const start = left - random.next() * distance;
      const spots = Array.from(
        { length: Math.max(0, Math.ceil((right - start) / distance)) },
        (_, column) => [
          start + (column + random.uniform(0.15, 0.85)) * distance,
          top + (row + random.uniform(0.05, 0.95)) * distance,
        ],
      );
      for (const [x, y] of spots.sort((first, second) => first[1] - second[1])) {
        const isInside = slice(y).filter((crossing) => crossing < x).length % 2 === 1;
        const density = (1 - (gradient * (y - shape.top)) / (shape.bottom - shape.top)) ** 1.5;
        if (!isInside || random.next() > density) continue;
        const turn = random.uniform(0, FULL_TURN);
        const pressure = random.uniform(1, 1.3);
        const dot = [
          x,
          y,
          pressure,
          x + touch * Math.cos(turn),
          y + touch * Math.sin(turn),
          pressure,
        ];
        marks.push(stage.stroke(pen, transformPoints(dot, unlevel, 3)));
      }
    }
    return marks;
  };
  studio().restyle({ hatch: { ...ruling, pattern } });
}
