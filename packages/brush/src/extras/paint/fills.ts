import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { readAngle, readColor, type ColorValue } from "../../api/arguments";
import { converted } from "../../api/checks/leniency";
import type { KitCall } from "../../api/kit";
import { currentState } from "../../api/state";
import type { Grading, Style } from "../../api/style";
import { transformPoints } from "../../engine/geometry/affine";
import { lengthOf, RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { boundsOf, pointsOf } from "../../engine/geometry/rings";
import type { FillMark, Gradient, WashMark } from "../../engine/marks/types";
import { FILL_STRENGTH, MOST_GRADIENT_COLORS } from "../bristles/limits";

/**
 * Puts more or less pigment in fills. Use it for deep, dark colours.
 *
 * @param amount From 0 to 10. 1 is usual and the default, and 4 is close to the full colour.
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const amount = 3; // Try 0.5, 1, 2, 4 or 8.
 *   brush.fill("#1c2a55", 220);
 *   brush.fillStrength(amount);
 *   brush.circle(150, 100, 75);
 * }
 * ```
 */
export function fillStrength(amount: number = 1): void {
  const where = "brush.fillStrength";
  const strength = requireNumber(
    where,
    "amount",
    converted(where, "amount", amount),
    FILL_STRENGTH,
  );
  const state = currentState();
  state.restyle({
    water: { ...state.style.water, strength: strength === 1 ? undefined : strength },
  });
}

/**
 * Lets one colour run into the next across each shape, until the next `fill` or `wash`.
 *
 * @param colors A list of two or more colours.
 * @param angle The way that they run, anticlockwise: 0, the default, is left to right.
 *   `"radial"` goes from the middle out.
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const way = 1.57; // Try 0, 0.8, 1.57 or "radial".
 *   brush.fill("white", 230);
 *   brush.fillGradient(["#fcd300", "#c8452d", "#1c4fa0"], way);
 *   brush.rect(40, 30, 220, 140);
 * }
 * ```
 */
export function fillGradient(colors: Iterable<ColorValue>, angle: number | "radial" = 0): void {
  const where = "brush.fillGradient";
  if (typeof colors !== "object" || !colors?.[Symbol.iterator]) {
    fail(
      where,
      `expected a list of colours, such as ["gold", "crimson"]; got ${describeValue(colors)}.`,
    );
  }
  const list = [...colors];
  requireNumber(where, "the number of colours", list.length, { min: 1, max: MOST_GRADIENT_COLORS });
  const state = currentState();
  const { fill, wash } = state.style;
  if (!fill && !wash)
    fail(where, "there is nothing to grade. Call brush.fill or brush.wash first.");
  const stops = list.map((color) => readColor(where, [color]));
  state.restyle({
    grading: {
      colors: stops.length > 1 ? stops : [stops[0], stops[0]],
      angle: angle === "radial" ? undefined : readAngle(where, 'angle (or "radial")', angle),
      owners: [fill, wash],
    },
  });
}

function gradientFor(
  { rings }: FillMark | WashMark,
  { colors, angle }: Grading,
  { toSheet: [a, b, c, d] }: KitCall,
): Gradient {
  const { left, top, right, bottom } = boundsOf(rings);
  const [centreX, centreY] = [(left + right) / 2, (top + bottom) / 2];
  const radians = (angle ?? 0) * RADIANS_PER_DEGREE;
  const [runX, runY] = transformPoints([Math.cos(radians), -Math.sin(radians)], [a, b, c, d, 0, 0]);
  const run = lengthOf(runX, runY) || 1;
  let [least, most] = [0, 0];
  for (const [x, y] of rings.flatMap(pointsOf)) {
    const along =
      angle === undefined
        ? lengthOf(x - centreX, y - centreY)
        : ((x - centreX) * runX + (y - centreY) * runY) / run;
    [least, most] = [Math.min(least, along), Math.max(most, along)];
  }
  const pointAt = (along: number): [number, number] => [
    centreX + (along * runX) / run,
    centreY + (along * runY) / run,
  ];
  return { colors, from: pointAt(least), to: pointAt(most), radial: angle === undefined };
}

function gradingOf(mark: FillMark | WashMark, { grading }: Style): Grading | undefined {
  return mark.rings.length > 0 && grading?.owners.includes(mark.color) ? grading : undefined;
}

/** Whether either call has a say in a mark. */
export function isRestyled(mark: FillMark | WashMark, style: Style): boolean {
  return (
    gradingOf(mark, style) !== undefined ||
    (mark.kind === "fill" && style.water.strength !== undefined)
  );
}

export function restyled<Area extends FillMark | WashMark>(mark: Area, call: KitCall): Area {
  const grading = gradingOf(mark, call.style);
  const { strength } = call.style.water;
  return {
    ...mark,
    ...(grading && { gradient: gradientFor(mark, grading, call) }),
    ...(mark.kind === "fill" && strength !== undefined && { strength }),
  };
}
