import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readJob } from "../src/options/job";
import { readSeeds, seedsOfShard } from "../src/options/seeds";
import { densityFor, sheetFor } from "../src/render/sheet";
import { standInFor } from "../src/server/sketch-page";

describe("seeds", () => {
  it("are read from lists and ranges", () => {
    expect(readSeeds("7, 3-5,4,0")).toEqual([7, 3, 4, 5, 0]);
  });

  it.each(["5-1", "a", "1.5", "1,", "4294967296", "1-999999"])("refuse %s", (text) => {
    expect(() => readSeeds(text)).toThrow(/seed/);
  });

  it("are each in one shard, and shards differ by one seed at most", () => {
    const property = fc.property(
      fc.uniqueArray(fc.nat()),
      fc.integer({ min: 1, max: 20 }),
      (seeds, count) => {
        const shards = Array.from({ length: count }, (_, index) =>
          seedsOfShard(seeds, { index: index + 1, count }),
        );
        expect(shards.flat().sort()).toEqual([...seeds].sort());
        expect(shards[0].length - shards.at(-1).length).toBeLessThan(2);
      },
    );
    fc.assert(property);
  });
});

describe("a sheet", () => {
  const wide = { width: 600, height: 400, density: 1 };
  const sheetOf = (flags, canvas = wide) => sheetFor(readJob(["a.js", ...flags]), canvas);

  it.each([
    [[], [600, 400]],
    [
      ["--size", "A4"],
      [3508, 2480],
    ],
    [
      ["--size", "A4 portrait"],
      [2480, 3508],
    ],
    [
      ["--size", "50 x 70 cm", "--dpi", "254"],
      [5000, 7000],
    ],
    [
      ["--size", "1200", "--margin", "150"],
      [1200, 900],
    ],
    [
      ["--out", "a.pdf"],
      [1875, 1250],
    ],
  ])("for %j is %j pixels", (flags, sides) => {
    const { width, height } = sheetOf(flags);
    expect([width, height]).toEqual(sides);
  });

  it("of A2 is just within WEBGL's reach, and one of A1 is not", () => {
    const canvas = { width: 420, height: 594, density: 1, isWebGl: true };
    const [a2, a1] = ["A2", "A1"].map((size) =>
      densityFor(sheetOf(["--size", size], canvas), canvas),
    );
    expect([Math.round(a2 * 25.4), a1]).toEqual([293, undefined]);
  });
});

it.each([
  ["https://cdnjs.cloudflare.com/ajax/libs/p5.js/1.9.4/p5.js", "p5-1.min.js"],
  ["https://cdn.jsdelivr.net/npm/p5@2.0.1/lib/p5.min.js?v=1", "p5-2.min.js"],
  ["//unpkg.com/p5@0.10.2", "p5-1.min.js"],
  ["https://cdn.jsdelivr.net/npm/p5/lib/p5.js", "p5-2.min.js"],
  ["https://cdn.jsdelivr.net/npm/p5@1.4.1/lib/addons/p5.sound.min.js", "p5.sound.min.js"],
  ["https://cdn.jsdelivr.net/npm/p5.brush@1.1.4/dist/p5.brush.js", undefined],
])("%s is answered with %s", (address, file) => {
  expect(standInFor(address)).toBe(file);
});
