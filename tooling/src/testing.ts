import { afterAll, afterEach, beforeAll } from "vitest";
import { openStudio, type Studio } from "./studio";

/** Gives a test file one browser. Pages close after each test. Use the result inside tests only. */
export function useStudio(extraFlags: string[] = []): Studio {
  const studio = {} as Studio;
  beforeAll(async () => {
    Object.assign(studio, await openStudio(extraFlags));
  });
  afterEach(() => studio.closePages());
  afterAll(() => studio.close());
  return studio;
}
