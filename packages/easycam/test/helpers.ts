import fc from "fast-check";
import { expect } from "vitest";
import { CameraModel } from "../src/index";

export const FRAME = 1000 / 60;

export function expectClose(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [[actual].flat(3), [expected].flat(3)];
  expect(got).toHaveLength(wanted.length);
  const error = Math.max(...wanted.map((value, index) => Math.abs(got[index] - value)));
  expect(error, `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** An 800 by 600 camera that counts in degrees. */
export function createCamera(options = {}) {
  return new CameraModel({ viewport: [0, 0, 800, 600], angleMode: "degrees", ...options });
}

export function viewOf(camera) {
  return [camera.getPosition(), [...camera.getCenter()], camera.getUpVector()];
}

export function settle(camera, hertz = 60, eachFrame = () => {}) {
  for (let frame = 0; camera.isMoving(); frame++) {
    if (frame > 10_000) throw new Error("The camera never came to rest.");
    camera.update(1000 / hertz);
    eachFrame();
  }
}

export const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
export const vectors = (reach) => fc.array(between(-reach, reach), { minLength: 3, maxLength: 3 });
export const directions = vectors(1).filter((vector) => Math.hypot(...vector) > 0.1);
export const rotations = fc
  .array(between(-1, 1), { minLength: 4, maxLength: 4 })
  .filter((values) => Math.hypot(...values) > 0.1)
  .map((values) => values.map((value) => value / Math.hypot(...values)));
export const states = fc.record({
  distance: between(50, 2000),
  center: vectors(300),
  rotation: rotations,
});
