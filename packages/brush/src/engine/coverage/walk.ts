import { lengthOf } from "../geometry/numbers";
import type { StrokeMark } from "../marks/types";
import { hash, normal } from "./chance";
import type { Mask, View } from "./mask";
import { PRESSURE_INTERVALS, samplePressure } from "./pressure";

/** Numbers per step in a batch: x and y, the unit heading's x and y, pressure, the step's number. */
export const STEP_SIZE = 6;
const BATCH_STEPS = 512;

/** Receives the first `end` numbers of a batch of steps, in pixels. */
export type StepPainter = (steps: Float64Array, end: number) => void;

const batch = new Float64Array(BATCH_STEPS * STEP_SIZE);
const pressures = new Float64Array(PRESSURE_INTERVALS + 2);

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

/** The first and the last point of a stroke, as a batch of two steps. */
export function endSteps(mark: StrokeMark, view: View): Float64Array {
  const { path } = mark;
  samplePressure(mark.brush.pressure, mark.seed, pressures);
  const stepAt = (point: number, segment: number, pressure: number): number[] => {
    const heading = Math.atan2(
      path[segment + 4] - path[segment + 1],
      path[segment + 3] - path[segment],
    );
    const x = path[point] * view.density - view.left;
    const y = path[point + 1] * view.density - view.top;
    return [x, y, Math.cos(heading), Math.sin(heading), pressure * path[point + 2], -10 - point];
  };
  return Float64Array.from([
    ...stepAt(0, 0, pressures[0]),
    ...stepAt(path.length - 3, path.length - 6, pressures[PRESSURE_INTERVALS]),
  ]);
}

/**
 * Steps along a stroke every `spacing` sheet units, and hands `paint` the steps that come within
 * `reach` pixels of the mask. Steps keep their numbers however many are skipped.
 */
export function walk(
  mark: StrokeMark,
  mask: Pick<Mask, "width" | "height">,
  view: View,
  spacing: number,
  reach: number,
  paint: StepPainter,
): void {
  const { path, piece } = mark;
  const { density } = view;
  const total = (piece?.whole ?? pathLength(path)) / spacing;
  const stepCount = Math.round(total);
  const samplesPerStep = PRESSURE_INTERVALS / total;
  const stride = spacing * density;
  samplePressure(mark.brush.pressure, mark.seed, pressures);

  let end = 0;
  let passed = (piece?.start ?? 0) / spacing;
  for (let index = 3; index < path.length; index += 3) {
    const x = path[index - 3] * density - view.left;
    const y = path[index - 2] * density - view.top;
    const runX = (path[index] - path[index - 3]) * density;
    const runY = (path[index + 1] - path[index - 2]) * density;
    const length = lengthOf(runX, runY);
    if (length === 0) continue;
    const start = passed;
    const span = length / stride;
    passed += span;

    // Clip the segment (Liang–Barsky). A zero run gives infinities, which compare correctly.
    const toLeft = (-reach - x) / runX;
    const toRight = (mask.width + reach - x) / runX;
    const toTop = (-reach - y) / runY;
    const toBottom = (mask.height + reach - y) / runY;
    const enter = Math.max(0, Math.min(toLeft, toRight), Math.min(toTop, toBottom));
    const leave = Math.min(1, Math.max(toLeft, toRight), Math.max(toTop, toBottom));
    // Beyond the safe integers, counting steps would never get anywhere.
    const stop = Math.min(stepCount, start + leave * span, Number.MAX_SAFE_INTEGER);

    const headingX = runX / length;
    const headingY = runY / length;
    const pressure = path[index - 1];
    const pressureGain = (path[index + 2] - pressure) / span;
    for (let step = Math.ceil(start + enter * span); step < stop; step++) {
      const along = step - start;
      const place = step * samplesPerStep;
      const sample = place | 0;
      const profile =
        pressures[sample] + (pressures[sample + 1] - pressures[sample]) * (place - sample);
      batch[end] = x + headingX * along * stride;
      batch[end + 1] = y + headingY * along * stride;
      batch[end + 2] = headingX;
      batch[end + 3] = headingY;
      batch[end + 4] = profile * (pressure + pressureGain * along);
      batch[end + 5] = step;
      end += STEP_SIZE;
      if (end === batch.length) {
        paint(batch, end);
        end = 0;
      }
    }
  }
  paint(batch, end);
}
