import type { Affine } from "@p5-atelier/core";

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner` first, then `outer`. */
export function multiply(outer: Affine, inner: Affine): Affine {
  const [a, b, c, d, e, f] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

export function invert([a, b, c, d, e, f]: Affine): Affine {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** How much a transform enlarges lengths, averaged over directions. */
export function scaleOf(transform: Affine): number {
  return Math.sqrt(Math.abs(transform[0] * transform[3] - transform[1] * transform[2]));
}

/** Transforms a flat list in which each point has `stride` numbers, x and y first. */
export function transformPoints(
  points: readonly number[],
  transform: Affine,
  stride: number = 2,
): number[] {
  const result = points.slice();
  for (let index = 0; index < points.length; index += stride) {
    const x = points[index];
    const y = points[index + 1];
    result[index] = transform[0] * x + transform[2] * y + transform[4];
    result[index + 1] = transform[1] * x + transform[3] * y + transform[5];
  }
  return result;
}
