// Other ways to hatch. Each takes the place of `hatch`, and `noHatch` turns it off.
import { fail, requireNumber, warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import { readShare } from "../../api/arguments";
import { HATCH_OPTIONS, readRuling, type HatchOptions } from "../../api/hatch-style";
import { hatchLayer, visibleArea } from "../../api/layers";
import { DrawingCall } from "../../api/drawing-call";
import { currentState } from "../../api/state";
import type { Pattern } from "../../api/style";
import { invert, transformPoints } from "../../engine/geometry/affine";
import { levelling } from "../../engine/geometry/hatching";
import { FULL_TURN, RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { boundsOf, createSlicer } from "../../engine/geometry/rings";
import type { Mark } from "../../engine/marks/types";

/** Variations on cross-hatching. */
export interface CrossHatchOptions extends HatchOptions {
  /** How many directions, spread evenly, from 2 to 8. Default 2. */
  layers?: number;
}

const CROSS_HATCH_OPTIONS: OptionNames<CrossHatchOptions> = { ...HATCH_OPTIONS, layers: true };

/** Variations on stippling. */
export interface StippleOptions {
  /** How far the dots thin out across a shape, from 0 to 1 (to nothing). Default 0. */
  gradient?: number;
  /** The direction in which they thin out, anticlockwise from the right. Default: upwards. */
  angle?: number;
}

const STIPPLE_OPTIONS: OptionNames<StippleOptions> = { gradient: true, angle: true };

const MOST_DOTS = 500_000;

/**
 * Shades the shapes that follow with lines in several directions, until `noHatch`.
 *
 * @param distance The gap between lines, in the canvas's units. Default 5.
 * @param angle Of the first set of lines, anticlockwise. Radians, unless `angleMode` says
 *   otherwise.
 * @param options.layers How many directions, from 2 to 8. Default 2.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const layers = 2; // Try 2, 3, 4 or 6.
 *   brush.set("pen", "#222", 0.8);
 *   brush.crossHatch(7, QUARTER_PI, { layers });
 *   brush.circle(150, 100, 75);
 * }
 * ```
 */
export function crossHatch(
  distance: number = 5,
  angle?: number,
  options: CrossHatchOptions = {},
): void {
  const where = "brush.crossHatch";
  warnOfUnknownOptions(where, options, CROSS_HATCH_OPTIONS);
  const { rand, continuous, gradient } = options;
  const ruling = readRuling(where, distance, angle, { rand, continuous, gradient });
  const layers = requireNumber(where, "layers", options.layers ?? 2, {
    min: 2,
    max: 8,
    integer: true,
  });
  const pattern: Pattern = (call, area) =>
    Array.from({ length: layers }, (_, layer) => {
      const hatch = { ...ruling, angle: ruling.angle + (180 * layer) / layers };
      return hatchLayer(new DrawingCall(call.where, { ...call.style, hatch }), area);
    }).flat();
  currentState().restyle({ hatch: { ...ruling, pattern } });
}

/**
 * Shades the shapes that follow with dots, until `noHatch`.
 *
 * @param distance About how far apart the dots are, in the canvas's units.
 * @param options.gradient How much they thin out across the shape, from 0 to 1.
 * @param options.angle The way that they thin out.
 * @group Hatching and shading
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const gap = 4; // Try 2, 4, 7 or 12.
 *   brush.set("pen", "#222", 2);
 *   brush.stipple(gap, { gradient: 0.8 });
 *   brush.circle(150, 100, 75);
 * }
 * ```
 */
export function stipple(distance: number = 5, options: StippleOptions = {}): void {
  const where = "brush.stipple";
  warnOfUnknownOptions(where, options, STIPPLE_OPTIONS);
  const ruling = readRuling(where, distance, options.angle);
  const gradient = readShare(where, "gradient", options.gradient ?? 0);
  // Level lines run across the direction of thinning.
  const level = levelling(
    ((options.angle === undefined ? 90 : ruling.angle) + 90) * RADIANS_PER_DEGREE,
  );
  const unlevel = invert(level);

  const pattern: Pattern = (call, { rings, rule }, pen) => {
    const random = call.random;
    const brush = call.brush(pen.name);
    const touch = Math.max((brush.weight * pen.weight) / 2, 3 * brush.spacing);
    const levelled = rings.map((ring) => transformPoints(ring, level));
    const shape = boundsOf(levelled);
    const seen = boundsOf([transformPoints(visibleArea(call), level)]);
    const [top, bottom] = [Math.max(shape.top, seen.top), Math.min(shape.bottom, seen.bottom)];
    const [left, right] = [Math.max(shape.left, seen.left), Math.min(shape.right, seen.right)];
    if (Math.max(1, (right - left) / distance) * ((bottom - top) / distance) > MOST_DOTS) {
      fail(
        call.where,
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
        marks.push(call.stroke(pen, transformPoints(dot, unlevel, 3)));
      }
    }
    return marks;
  };
  currentState().restyle({ hatch: { ...ruling, pattern } });
}
