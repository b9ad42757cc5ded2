import { afterAll, afterEach, beforeAll } from "vitest";
import { openHarness, type Harness } from "./harness";

/** Composing the page through software GL takes most of a frame's time, and few tests are about it. */
export const TEST_FLAGS = ["--disable-gpu-compositing"];

/**
 * Makes `Math.random` repeat from run to run, for sketches that set no seed. It is not one of
 * `TEST_FLAGS`, because a test of seeding would then pass with no seed at all.
 */
export const SAME_CHANCES = "--js-flags=--random-seed=2026";

/** In software, antialiasing is much of the cost of a 3D frame. For tests that look at no edges. */
export const NO_ANTIALIASING = "--webgl-antialiasing-mode=none";

/** Gives a test file one browser. Pages close after each test. Use the result inside tests only. */
export function useHarness(extraFlags: string[] = []): Harness {
  const harness = {} as Harness;
  beforeAll(async () => {
    Object.assign(harness, await openHarness([...TEST_FLAGS, ...extraFlags]));
  });
  afterEach(() => harness.closePages());
  afterAll(() => harness.close());
  return harness;
}
