import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createNoise2D, createNoise3D, createRandom } from "../src";

const draw = (count, source) => Array.from({ length: count }, () => source());
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const seeds = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.string());

function correlation(first, second) {
  const [firstMean, secondMean] = [mean(first), mean(second)];
  const covariance = mean(
    first.map((value, at) => (value - firstMean) * (second[at] - secondMean)),
  );
  // Both are uniform, with variance 1/12.
  return covariance * 12;
}

describe("createRandom", () => {
  it("repeats for the same seed, within [0, 1)", () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const values = draw(20, createRandom(seed).next);
        expect(draw(20, createRandom(seed).next)).toEqual(values);
        expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
      }),
    );
  });

  it("keeps its sequence between releases, because artworks depend on it", () => {
    expect(draw(3, createRandom("atelier").uint32)).toMatchInlineSnapshot(`
      [
        307702070,
        1582659546,
        1486908427,
      ]
    `);
    expect(createRandom(7).uint32()).toBe(createRandom("7").uint32());
  });

  it("is uniform, in one stream and across the first values of neighbouring seeds", () => {
    let seed = 0;
    for (const source of [createRandom(1).next, () => createRandom(seed++).next()]) {
      const counts = new Array(20).fill(0);
      for (const value of draw(20_000, source)) counts[Math.floor(value * 20)]++;
      const chiSquare = counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
      // The 0.1% critical value for 19 degrees of freedom.
      expect(chiSquare).toBeLessThan(43.82);
    }
  });

  it("gives Gaussians with 68.27% inside one deviation", () => {
    const { gaussian } = createRandom(2);
    const values = draw(50_000, () => gaussian(10, 2));
    expect(mean(values)).toBeCloseTo(10, 1);
    expect(mean(values.map((value) => +(Math.abs(value - 10) < 2)))).toBeCloseTo(0.6827, 2);
  });

  it("includes both ends in integer, and reaches every item in pick", () => {
    const { integer, pick } = createRandom(3);
    expect(new Set(draw(200, () => integer(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
    expect(new Set(draw(200, () => pick("abc")))).toEqual(new Set("abc"));
  });

  it("picks by weight, and never an item of weight 0", () => {
    const { weightedPick } = createRandom(4);
    const picks = draw(40_000, () => weightedPick(["a", "b", "c", "d"], [0, 1, 3, 0]));
    expect(new Set(picks)).toEqual(new Set(["b", "c"]));
    expect(mean(picks.map((item) => +(item === "c")))).toBeCloseTo(0.75, 2);
  });

  it("shuffles a copy into every order equally often", () => {
    const { shuffle } = createRandom(5);
    const items = Object.freeze([1, 2, 3]);
    const counts = {};
    for (const order of draw(12_000, () => shuffle(items).join(""))) {
      counts[order] = (counts[order] ?? 0) + 1;
    }
    expect(Object.keys(counts).sort()).toEqual(["123", "132", "213", "231", "312", "321"]);
    for (const count of Object.values(counts)) expect(Math.abs(count - 2000)).toBeLessThan(150);
  });

  it("makes children that ignore the parent's use and do not correlate", () => {
    const parent = createRandom(6);
    const before = draw(10_000, parent.child("sky").next);
    const own = draw(10_000, parent.next);
    expect(draw(10_000, parent.child("sky").next)).toEqual(before);
    expect(own).toEqual(draw(10_000, createRandom(6).next));
    expect(Math.abs(correlation(before, own))).toBeLessThan(0.04);
    expect(Math.abs(correlation(before, draw(10_000, parent.child("sea").next)))).toBeLessThan(
      0.04,
    );
  });

  it("refuses bad seeds, empty lists and unusable weights", () => {
    const { pick, weightedPick } = createRandom(7);
    expect(() => createRandom(NaN)).toThrow("got NaN");
    expect(() => pick([])).toThrow("empty");
    for (const weights of [[0, 0], [2, -1], [1], [1, NaN], [1, Infinity]]) {
      expect(() => weightedPick(["a", "b"], weights)).toThrow("weightedPick");
    }
  });
});

describe.each([createNoise2D, createNoise3D])("%o", (createNoise) => {
  it("is seeded, bounded and continuous", () => {
    const [noise, same, other] = [createNoise("a"), createNoise("a"), createNoise("b")];
    const coordinate = fc.double({ min: -1000, max: 1000, noNaN: true });
    fc.assert(
      fc.property(coordinate, coordinate, coordinate, (x, y, z) => {
        expect(same(x, y, z)).toBe(noise(x, y, z));
        expect(Math.abs(noise(x, y, z))).toBeLessThanOrEqual(1);
        expect(Math.abs(noise(x + 0.001, y, z) - noise(x, y, z))).toBeLessThan(0.02);
      }),
    );
    expect(other(0.3, 4.7, 1.2)).not.toBe(noise(0.3, 4.7, 1.2));
  });
});
