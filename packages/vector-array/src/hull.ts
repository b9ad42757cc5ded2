// This file is an entry of its own, which puts it in a chunk of its own, which lets bundlers drop
// concaveman with it. Whatever it imported from this package would join that chunk.
import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import concaveman from "concaveman";

/**
 * The outline of `points` in the XY plane, as a closed path of those same arrays: it ends with its
 * first point. A `concavity` of 1, the default, hugs them and `Infinity` gives the convex hull.
 * Edges shorter than `lengthThreshold` are not refined further.
 *
 * @group Triangles and paths
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const dots = Array.from({ length: 150 }, () => [
 *     randomGaussian(150, 45),
 *     randomGaussian(100, 28),
 *   ]);
 *   beginShape();
 *   for (const [x, y] of V.concaveHullXY(dots, 2)) vertex(x, y);
 *   endShape(CLOSE);
 *   strokeWeight(3);
 *   drawPoints(dots);
 * }
 * ```
 */
export function concaveHullXY<Point extends ArrayLike<number>>(
  points: readonly Point[],
  concavity = 1,
  lengthThreshold = 0,
): Point[] {
  const where = "VectorArray.concaveHullXY";
  if (concavity !== Infinity) requireNumber(where, "concavity", concavity, { min: 0 });
  requireNumber(where, "lengthThreshold", lengthThreshold, { min: 0 });
  if (typeof points?.forEach !== "function") {
    fail(where, `points must be an array of [x, y] arrays; got ${describeValue(points)}.`);
  }

  // Of points that coincide in the plane the first is kept, or the outline could visit each.
  const distinct = new Map<string, Point>();
  points.forEach((point, index) => {
    if (!Number.isFinite(point?.[0]) || !Number.isFinite(point[1])) {
      fail(
        where,
        `point ${index} must be an [x, y] of finite numbers; got ${describeValue(point)}.`,
      );
    }
    const key = `${point[0]} ${point[1]}`;
    if (!distinct.has(key)) distinct.set(key, point);
  });
  const cloud = [...distinct.values()];
  if (cloud.length < 3) return cloud.concat(cloud.slice(0, 1));
  return concaveman(
    cloud as unknown as number[][],
    concavity,
    lengthThreshold,
  ) as unknown as Point[];
}
