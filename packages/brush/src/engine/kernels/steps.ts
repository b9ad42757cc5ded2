// From a stroke's path to its steps.
import { lengthOf, lerp } from "../geometry/numbers";
import {
  BATCH,
  PATH,
  PRESSURE_INTERVALS,
  PRESSURES,
  STEP_HEADING_X,
  STEP_HEADING_Y,
  STEP_NUMBER,
  STEP_PRESSURE,
  STEP_X,
  STEP_Y,
  WALK,
} from "./layout";
import { readDouble, toInt, wrapToInt, writeDouble, writeInt, type Int } from "./memory";

/** The point that the current segment ends at. */
export const WALK_POINT: Int = WALK;
/** The number of steps before that segment, which need not be whole. */
export const WALK_PASSED: Int = WALK + 8;
/** The number of the next step, if a batch filled up within the segment, and otherwise 0. */
export const WALK_STEP: Int = WALK + 16;

const LARGEST_COUNT: number = 9007199254740991;

/** Writes a flat-topped bell of pressure. */
export function sampleBell(centre: number, halfWidth: number, ends: number, middle: number): void {
  const intervals: number = PRESSURE_INTERVALS;
  for (let index = 0; index <= PRESSURE_INTERVALS; index++) {
    const offset = index / intervals - centre;
    // A hand settles more slowly than it lifts.
    const distance = offset / (halfWidth * (offset < 0 ? 1.2 : 0.8));
    const square = distance * distance;
    writeDouble(PRESSURES + 8 * index, lerp(ends, middle, 1 / (1 + square * square * square)));
  }
}

/**
 * Fills the batch with the next steps that come within `reach` of `width` × `height` pixels, and
 * says how many there are. `total` is the stroke's length in steps, and `stride` is one in pixels.
 */
export function nextSteps(
  points: Int,
  total: number,
  stride: number,
  density: number,
  left: number,
  top: number,
  width: number,
  height: number,
  reach: number,
): Int {
  // Beyond the safe integers, counting steps would never get anywhere.
  const stepCount = Math.min(Math.floor(total + 0.5), LARGEST_COUNT);
  const samplesPerStep = PRESSURE_INTERVALS / total;
  let count = 0;
  let start = readDouble(WALK_PASSED);
  let resumeAt = readDouble(WALK_STEP);
  for (let point = toInt(readDouble(WALK_POINT)); point < points; point++) {
    const from = PATH + 24 * (point - 1);
    const x = readDouble(from) * density - left;
    const y = readDouble(from + 8) * density - top;
    const runX = (readDouble(from + 24) - readDouble(from)) * density;
    const runY = (readDouble(from + 32) - readDouble(from + 8)) * density;
    const length = lengthOf(runX, runY);
    if (length === 0) continue;
    const span = length / stride;

    // Clip the segment (Liang–Barsky). A zero run gives infinities, which compare correctly.
    const toLeft = (-reach - x) / runX;
    const toRight = (width + reach - x) / runX;
    const toTop = (-reach - y) / runY;
    const toBottom = (height + reach - y) / runY;
    const enter = Math.max(0, Math.max(Math.min(toLeft, toRight), Math.min(toTop, toBottom)));
    const leave = Math.min(1, Math.min(Math.max(toLeft, toRight), Math.max(toTop, toBottom)));
    const stop = Math.min(stepCount, start + leave * span);

    const headingX = runX / length;
    const headingY = runY / length;
    const pressure = readDouble(from + 16);
    const pressureGain = (readDouble(from + 40) - pressure) / span;
    for (let step = Math.max(resumeAt, Math.ceil(start + enter * span)); step < stop; step += 1) {
      if (count === BATCH) {
        writeDouble(WALK_POINT, point);
        writeDouble(WALK_PASSED, start);
        writeDouble(WALK_STEP, step);
        return count;
      }
      const along = step - start;
      const place = step * samplesPerStep;
      const sample = PRESSURES + 8 * toInt(place);
      const profile = lerp(readDouble(sample), readDouble(sample + 8), place - Math.floor(place));
      const offset = 8 * count;
      writeDouble(STEP_X + offset, x + headingX * along * stride);
      writeDouble(STEP_Y + offset, y + headingY * along * stride);
      writeDouble(STEP_HEADING_X + offset, headingX);
      writeDouble(STEP_HEADING_Y + offset, headingY);
      writeDouble(STEP_PRESSURE + offset, profile * (pressure + pressureGain * along));
      writeInt(STEP_NUMBER + 4 * count++, wrapToInt(step));
    }
    start += span;
    resumeAt = 0;
  }
  writeDouble(WALK_POINT, points);
  writeDouble(WALK_PASSED, start);
  writeDouble(WALK_STEP, 0);
  return count;
}
