import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { AILMENTS, pageFor } from "./ailments";

const harness = useHarness(["--enable-precise-memory-info"]);

describe("advice", () => {
  it.each(Object.keys(AILMENTS))(
    "on %s is given to a sketch that needs it, and not to its twin",
    async (id) => {
      const started = Date.now();
      const ill = await harness.open(pageFor(id, false, 2));
      await expect
        .poll(() => ill.page.evaluate("window.perf?.report().advice?.id"), { timeout: 60_000 })
        .toBe(id);
      await expect
        .poll(() => ill.page.locator(".advice").textContent(), { timeout: 10_000 })
        .toMatch(/^[^:]+: .+\.$/);
      const neededMs = Date.now() - started;
      await harness.closePages();

      const { page, problems } = await harness.open(pageFor(id, true, 2));
      await page.waitForFunction("window.perf?.report().frames > 20");
      await page.waitForTimeout(Math.min(neededMs, 8000));
      expect(await page.evaluate("perf.report().advice?.id")).not.toBe(id);
      expect([...ill.problems, ...problems]).toEqual([]);
    },
  );
});
