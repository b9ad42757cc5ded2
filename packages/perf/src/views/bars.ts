import type { Series } from "../metrics/series";

/**
 * Fills one bar per value, newest on the right, in the context's fill style. `columns` bars span
 * the canvas and `fullScale` is its height. Only values above `floor` are drawn.
 */
export function drawBars(
  context: CanvasRenderingContext2D,
  series: Series,
  columns: number,
  fullScale: number,
  floor = 0,
): void {
  const { width, height } = context.canvas;
  const count = Math.min(columns, series.length);
  const heightAt = (age: number): number => {
    const value = series.back(age);
    if (!(value > floor)) return 0;
    return Math.max(1, Math.round(Math.min(1, value / fullScale) * height));
  };
  // Neighbours of one height share a rectangle, and steady values are the usual case.
  for (let age = 0; age < count;) {
    const right = Math.round(width - (age * width) / columns);
    const bar = heightAt(age);
    do age++;
    while (age < count && heightAt(age) === bar);
    const left = Math.round(width - (age * width) / columns);
    if (bar > 0) context.fillRect(left, height - bar, right - left, bar);
  }
}
