import { lengthOf } from "../geometry/numbers";
import { WALK_PASSED, WALK_POINT, WALK_STEP } from "../kernels/steps";
import type { StrokeMark } from "../marks/types";
import { hash, normal } from "../kernels/chance";
import {
  PATH,
  PATH_POINTS,
  PRESSURE_INTERVALS,
  PRESSURES,
  STEP_HEADING_X,
  STEP_HEADING_Y,
  STEP_NUMBER,
  STEP_PRESSURE,
  STEP_X,
  STEP_Y,
} from "../kernels/layout";
import type { Mask, View } from "./mask";
import { samplePressure } from "./pressure";

/** One place on a stroke, in pixels. */
export interface Step {
  x: number;
  y: number;
  /** The unit heading. */
  headingX: number;
  headingY: number;
  pressure: number;
  /** Its number, for chance. */
  count: number;
}

/** Where a walk happens. */
type Window = Pick<Mask, "width" | "height" | "workspace">;

/** A path's length, in which no segment counts for more than `longest`. */
export function pathLength(path: readonly number[], longest: number = Infinity): number {
  let length = 0;
  for (let index = 3; index < path.length; index += 3) {
    const segment = lengthOf(path[index] - path[index - 3], path[index + 1] - path[index - 2]);
    length += Math.min(segment, longest);
  }
  return length;
}

/** A stroke's opacity from 0 to about 1: its brush's, varied a little from stroke to stroke. */
export function strokeOpacity({ brush, seed }: StrokeMark): number {
  return (brush.opacity / 255) * Math.max(0, 1 + 0.1 * brush.noise * normal(hash(seed, -3)));
}

/** The first and the last point of a stroke. */
export function endSteps(mark: StrokeMark, { workspace }: Window, view: View): Step[] {
  const { path } = mark;
  samplePressure(mark.brush.pressure, mark.seed, workspace);
  const stepAt = (point: number, segment: number, sample: number): Step => {
    const heading = Math.atan2(
      path[segment + 4] - path[segment + 1],
      path[segment + 3] - path[segment],
    );
    return {
      x: path[point] * view.density - view.left,
      y: path[point + 1] * view.density - view.top,
      headingX: Math.cos(heading),
      headingY: Math.sin(heading),
      pressure: workspace.memory.doubles[PRESSURES / 8 + sample] * path[point + 2],
      count: -10 - point,
    };
  };
  return [stepAt(0, 0, 0), stepAt(path.length - 3, path.length - 6, PRESSURE_INTERVALS)];
}

/**
 * Steps along a stroke every `spacing` sheet units. `paint` hears of each batch, in the workspace,
 * of those that come within `reach` pixels of the window. Steps keep their numbers however many
 * are skipped.
 */
export function walkInBatches(
  mark: StrokeMark,
  { workspace, width, height }: Window,
  { density, left, top }: View,
  spacing: number,
  reach: number,
  paint: (count: number) => void,
): void {
  const { path, piece } = mark;
  const { kernels } = workspace;
  const { doubles } = workspace.memory;
  const total = (piece?.whole ?? pathLength(path)) / spacing;
  samplePressure(mark.brush.pressure, mark.seed, workspace);
  doubles[WALK_PASSED / 8] = (piece?.start ?? 0) / spacing;
  doubles[WALK_STEP / 8] = 0;
  for (let start = 0; start < path.length - 3; start += 3 * (PATH_POINTS - 1)) {
    const part = path.length > 3 * PATH_POINTS ? path.slice(start, start + 3 * PATH_POINTS) : path;
    const points = part.length / 3;
    doubles.set(part, PATH / 8);
    for (doubles[WALK_POINT / 8] = 1; doubles[WALK_POINT / 8] < points;) {
      paint(
        kernels.nextSteps(
          points,
          total,
          spacing * density,
          density,
          left,
          top,
          width,
          height,
          reach,
        ),
      );
    }
  }
}

/** The same, one step at a time. `paint` gets the same object for each. */
export function walk(
  mark: StrokeMark,
  window: Window,
  view: View,
  spacing: number,
  reach: number,
  paint: (step: Readonly<Step>) => void,
): void {
  const { doubles, ints } = window.workspace.memory;
  const step: Step = { x: NaN, y: NaN, headingX: NaN, headingY: NaN, pressure: NaN, count: 0 };
  walkInBatches(mark, window, view, spacing, reach, (count) => {
    for (let index = 0; index < count; index++) {
      step.x = doubles[STEP_X / 8 + index];
      step.y = doubles[STEP_Y / 8 + index];
      step.headingX = doubles[STEP_HEADING_X / 8 + index];
      step.headingY = doubles[STEP_HEADING_Y / 8 + index];
      step.pressure = doubles[STEP_PRESSURE / 8 + index];
      step.count = ints[STEP_NUMBER / 4 + index];
      paint(step);
    }
  });
}
