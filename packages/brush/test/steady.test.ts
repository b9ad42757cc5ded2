import { expect, it, vi } from "vitest";
import { brush, newPaper } from "./paper";

it("holds marks steady without p5, however long a drawing takes", async () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const { marks } = newPaper();
  brush.set("2B", "#000");
  const seedsWhen = async (times) => {
    await Promise.resolve();
    brush.steady();
    for (const time of times) {
      now.mockReturnValue(time);
      brush.line(0, 0, 50, 50);
    }
    return marks.splice(0).map(({ seed }) => seed);
  };
  const quick = await seedsWhen([0, 0, 0]);
  const slow = await seedsWhen([100, 200, 300]);
  now.mockRestore();
  expect(new Set(quick).size).toBe(3);
  expect(slow).toEqual(quick);
});
