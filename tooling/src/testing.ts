import { afterAll, afterEach, beforeAll } from "vitest";
import { openStudio, type Studio } from "./studio";

/** Composing the page through software GL takes most of a frame's time, and few tests are about it. */
export const TEST_FLAGS = ["--disable-gpu-compositing"];

/** Gives a test file one browser. Pages close after each test. Use the result inside tests only. */
export function useStudio(extraFlags: string[] = []): Studio {
  const studio = {} as Studio;
  beforeAll(async () => {
    Object.assign(studio, await openStudio([...TEST_FLAGS, ...extraFlags]));
  });
  afterEach(() => studio.closePages());
  afterAll(() => studio.close());
  return studio;
}
