import { describeValue, fail } from "@p5-atelier/core";
import svgpath from "svgpath";
import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";

/** One connected line of a shape, as x, y, x, y, … */
export interface Contour {
  readonly points: number[];
  closed: boolean;
}

/** How far a chord may stray from its curve, in sheet units. */
const TOLERANCE = 0.02;
const MOST_CHORDS = 512;
const LARGEST = 1e12;

/** Adds a Bézier curve of any order, given as its control points after the current point. */
export function addCurve(points: number[], controls: number[], zoom: number): void {
  const all = [...points.slice(-2), ...controls];
  let bend = 0;
  for (let index = 4; index < all.length; index += 2) {
    const [x, y] = [index, index + 1].map((at) => all[at] - 2 * all[at - 2] + all[at - 4]);
    bend = Math.max(bend, lengthOf(x, y));
  }
  // Wang's formula, for a cubic, bounds the chords that keep within the tolerance.
  const chords = clamp(Math.ceil(Math.sqrt((0.75 * bend * zoom) / TOLERANCE)), 1, MOST_CHORDS);
  for (let chord = 1; chord <= chords; chord++) {
    let level = all;
    while (level.length > 2) {
      const outer = level;
      level = outer.slice(2).map((value, index) => lerp(outer[index], value, chord / chords));
    }
    points.push(...level);
  }
}

/** Flattens SVG path data. `zoom` is sheet units per unit, and sets how fine curves are. */
export function contoursOfPath(where: string, data: string, zoom: number): Contour[] {
  if (typeof data !== "string") fail(where, `path data must be text; got ${describeValue(data)}.`);
  const parsed = svgpath(data);
  const { err: problem } = parsed as { err?: string };
  if (problem)
    fail(
      where,
      `${describeValue(data)} is not SVG path data: ${problem.replace("SvgPath: ", "")}.`,
    );

  const contours: Contour[] = [];
  const requireSane = (values: number[]): void => {
    if (values.every((value) => Math.abs(value) <= LARGEST)) return;
    fail(where, `the path data has a number beyond ${LARGEST}: ${describeValue(values)}.`);
  };
  // Before arcs become curves, since an absurd arc would silently vanish.
  parsed.iterate(([, ...values]) => requireSane(values));
  parsed
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...values], _index, x, y) => {
      requireSane(values);
      let contour = contours[contours.length - 1];
      if (command === "M") return void contours.push({ points: values, closed: false });
      if (command === "Z" || command === "z") return void (contour.closed = true);
      // After "Z", drawing goes on from where the closed contour began.
      if (contour.closed) contours.push((contour = { points: [x, y], closed: false }));
      if (command === "H") contour.points.push(...values, y);
      else if (command === "V") contour.points.push(x, ...values);
      else if (command === "L" || command === "C" || command === "Q")
        addCurve(contour.points, values, zoom);
      else
        fail(where, `the path data has the command ${describeValue(command)}, which is not SVG's.`);
    });
  return contours.filter(({ points }) => points.length > 2);
}
