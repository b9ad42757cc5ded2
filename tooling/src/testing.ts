import type { BrowserContextOptions } from "playwright-core";
import { afterAll, afterEach, beforeAll } from "vitest";
import { openHarness, type Harness, type SketchPage } from "./harness";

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

/** In software WebGL a free-running animation starves everything else, so frames are rationed. */
function rationFrames(): void {
  const request = requestAnimationFrame;
  const held: FrameRequestCallback[] = [];
  let [framesLeft, lastTime] = [3, 0];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== lastTime) framesLeft--;
      lastTime = time;
      if (framesLeft < 0) held.push(callback);
      else callback(time);
    });
  const allowMoreFrames = (): void => {
    framesLeft = 6;
    held.splice(0).forEach((callback) => requestAnimationFrame(callback));
  };
  Object.assign(window, { allowMoreFrames });
}

/**
 * Gives a test file one tab, because starting a new one takes longer than many sketches do. A page
 * in it gets a few frames, and more when it calls `allowMoreFrames()`.
 */
export function useOneTab(
  extraFlags: string[],
  context?: BrowserContextOptions,
): { harness: Harness; tab: SketchPage } {
  const [harness, tab] = [{} as Harness, {} as SketchPage];
  beforeAll(async () => {
    Object.assign(harness, await openHarness([...TEST_FLAGS, ...extraFlags]));
    Object.assign(tab, await harness.open({ p5: false, context }));
    await tab.page.addInitScript(rationFrames);
  });
  afterEach(async () => {
    if (tab.page.url().startsWith("http")) await tab.page.evaluate("localStorage.clear()");
    await tab.page.goto("about:blank");
    tab.problems.length = tab.blocked.length = 0;
  });
  afterAll(() => harness.close());
  return { harness, tab };
}
