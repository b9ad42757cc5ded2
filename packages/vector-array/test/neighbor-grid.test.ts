import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { NeighborGrid, distanceToSquared, unpackVectors } from "../src";
import { forAll, samplePacked } from "./helpers";

const ascending = (numbers) => numbers.sort((a, b) => a - b).join();

/** Compares every kind of query with looking at every point. */
function expectBruteForce(grid, packed, radius) {
  const points = unpackVectors(packed);
  const paired = points.map(() => []);
  let wrongDistances = 0;
  const note = (list, first, second, distanceSq) => {
    list.push(second);
    if (distanceSq !== distanceToSquared(points[first], points[second])) wrongDistances++;
  };
  grid.update(packed).forEachPair(radius, (first, second, distanceSq) => {
    note(paired[first], first, second, distanceSq);
    paired[second].push(first);
  });
  const near = (place) =>
    [...points.keys()].filter((at) => distanceToSquared(place, points[at]) <= radius * radius);

  points.forEach((point, index) => {
    const [neighbors, around] = [[], []];
    grid.forEachNeighbor(index, radius, (...found) => note(neighbors, index, ...found));
    grid.forEachWithin(point, radius, (...found) => note(around, index, ...found));
    const others = near(point).filter((other) => other !== index);
    const beside = point.map((value) => value + 0.7);
    expect([paired[index], neighbors, around, grid.within(beside, radius)].map(ascending)).toEqual(
      [others, others, near(point), near(beside)].map(ascending),
    );
  });
  expect(wrongDistances).toBe(0);
}

describe("NeighborGrid", () => {
  it("finds exactly the points in range, on cell edges and with repeats", () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
    const point = fc.tuple(tenths(-8, 8), tenths(-2, 2), tenths(0, 1));
    forAll(
      fc.array(point, { maxLength: 60, size: "max" }),
      tenths(1, 5),
      tenths(0, 9),
      (points, cell, radius) => expectBruteForce(new NeighborGrid(cell), points.flat(), radius),
    );
  });

  it("follows its points as they move and change in number", () => {
    const grid = new NeighborGrid(20);
    for (const [count, radius] of [
      [500, 20],
      [500, 45],
      [200, 8],
      [0, 5],
      [30, Infinity],
    ]) {
      expectBruteForce(grid, samplePacked(count, radius === 45 ? 2 : 1), radius);
    }
  });

  it("copes with points very far apart, and with a cell size far from the radius", () => {
    const packed = [...samplePacked(100, 1, 5), 1e30, 0, 0, 1e30, 1, 0, -1e12, 1e12, 3];
    for (const cell of [1e-9, 2, 1e9]) expectBruteForce(new NeighborGrid(cell), packed, 2);
  });

  it("finds nothing before it has points, and takes a 2D place", () => {
    const grid = new NeighborGrid(1);
    expect(grid.within([0, 0, 0], 5)).toEqual([]);
    expect(grid.update([9, 9, 0, 1, 1, 0]).within([1, 1], 1)).toEqual([1]);
  });

  it("refuses bad input and keeps its points", () => {
    const grid = new NeighborGrid(1).update([0, 0, 0, 1, 0, 0]);
    expect(() => new NeighborGrid(0)).toThrow(/cellSize/);
    expect(() => grid.update([0, NaN, 0])).toThrow(/positions\[1\]/);
    expect(() => grid.update([0, 0])).toThrow(/multiple of 3/);
    expect(() => grid.forEachNeighbor(2, 1, () => {})).toThrow(/index 2; there are 2/);
    expect(() => grid.forEachPair(-1, () => {})).toThrow(/radius/);
    expect(() => grid.forEachPair(1)).toThrow(/expected a function/);
    expect(() => grid.within({ x: 0, y: 0 }, 1)).toThrow(/point's x/);
    expect(ascending(grid.within([0, 0, 0], 1))).toBe("0,1");
  });
});
