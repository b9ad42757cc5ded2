import { expect } from "vitest";

const scripts = ["/packages/holoplay/test/page.js"];

/** Makes a function that runs `work` on a new page with holoplay, and expects no problems there. */
export function pageRunner(harness, shared = {}) {
  return async (options, work) => {
    const all = { bundles: ["holoplay"], scripts, ...shared, ...options };
    const { page, problems } = await harness.open(all);
    const result = await page.evaluate(work);
    expect(problems).toEqual([]);
    return result;
  };
}
