// From the edges of an area to its coverage, and from that to distances.
import { readFloat, times, writeFloat, type Int } from "./memory";

/** Turns the steps in coverage along a row into coverage at `target`, and clears them. */
export function sumSteps(steps: Int, target: Int, left: Int, right: Int, width: Int): void {
  let sum: number = 0;
  for (let column = left; column <= right; column++) {
    sum += readFloat(steps + 4 * column);
    writeFloat(steps + 4 * column, 0);
    // Rounding errors must not leave a trace of ink, or of paper.
    if (column < right && column < width)
      writeFloat(target + 4 * column, sum < 1e-4 ? 0 : sum > 1 - 1e-4 ? 1 : sum);
  }
}

function lesser(first: number, second: number): number {
  return first < second ? first : second;
}

function sweep(field: Int, columns: Int, rows: Int, direction: Int): void {
  const step = 4 * direction;
  const rowStep = times(step, columns);
  for (let row = 1; row < rows; row++) {
    let cell = field + 4 * (direction > 0 ? row * columns + 1 : (rows - row) * columns - 2);
    for (let column = 2; column < columns; column++, cell += step) {
      const own = readFloat(cell);
      if (own < 1) continue;
      const before = cell - rowStep;
      const straight = lesser(readFloat(cell - step), readFloat(before)) + 1;
      const diagonal = lesser(readFloat(before - 4), readFloat(before + 4)) + Math.SQRT2;
      writeFloat(cell, lesser(own, lesser(straight, diagonal)));
    }
  }
}

/**
 * Writes each cell's distance to the outline in `depths`, by a chamfer transform (Borgefors, 1986):
 * one sweep from the top-left, and one back. `heights` is for its own use.
 */
export function measureDistances(
  coverage: Int,
  depths: Int,
  heights: Int,
  columns: Int,
  rows: Int,
  pitch: number,
  limit: number,
): void {
  const end = 4 * columns * rows;
  for (let offset = 0; offset < end; offset += 4) {
    const covered = readFloat(coverage + offset);
    // Both are measured from half a cell beyond the outline, where they are known to be zero.
    writeFloat(depths + offset, covered < 1 ? covered : limit / pitch);
    writeFloat(heights + offset, covered > 0 ? 1 - covered : limit / pitch);
  }
  for (let direction = 1; direction >= -1; direction -= 2) {
    sweep(depths, columns, rows, direction);
    sweep(heights, columns, rows, direction);
  }
  for (let offset = 0; offset < end; offset += 4) {
    const isInside = readFloat(coverage + offset) >= 0.5;
    const cells = isInside ? readFloat(depths + offset) - 0.5 : 0.5 - readFloat(heights + offset);
    writeFloat(depths + offset, pitch * cells);
  }
}
