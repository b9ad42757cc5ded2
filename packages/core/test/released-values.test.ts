// These values came from the first release. Artworks depend on them, so they are never updated.
import { describe, expect, it } from "vitest";
import { createNoise2D, createNoise3D, createRandom } from "../src/index";

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const POINTS = [
  [0.3, 1.5, 0.7],
  [-12.25, 40.1, 3.3],
  [1000.5, -7.75, -2],
];
const near = (values) => values.map((value) => expect.closeTo(value, 10));

describe("a seed keeps its values", () => {
  it.each([
    ["next", (random) => [random.next(), random.next()], [0.63220030861, 0.68716158485]],
    [
      "uniform",
      (random) => [random.uniform(-5, 5), random.uniform(100, 200)],
      [1.322003086098, 168.71615848504],
    ],
    ["integer", (random) => [random.integer(0, 9), random.integer(-1000, 1000)], [6, 375]],
    [
      "gaussian",
      (random) => [random.gaussian(), random.gaussian(200, 30)],
      [-0.544032017314, 147.841420343783],
    ],
    [
      "pick",
      (random) => [random.pick(DIGITS), random.pick(DIGITS), random.pick(DIGITS)],
      [6, 6, 8],
    ],
    [
      "weightedPick",
      (random) => DIGITS.map(() => random.weightedPick([0, 1, 2], [3, 1, 2])),
      [1, 2, 2, 1, 0, 2, 2, 0, 0, 2],
    ],
    ["shuffle", (random) => random.shuffle(DIGITS), [1, 2, 5, 4, 7, 0, 3, 8, 9, 6]],
    [
      "child",
      (random) => [random.child("sky").next(), random.child(4).child("ink").next()],
      [0.100362198893, 0.722790941596],
    ],
  ])("in %s", (_name, draw, released) => {
    expect(draw(createRandom("edition 12"))).toEqual(near(released));
  });

  it.each([
    [0, 2106264222],
    [7, 2128788475],
    [-1, 1055173918],
    [0.5, 1161817048],
    [9007199254740991, 2384843217],
    ["", 3483439874],
    ["Ünï ✓", 720867892],
  ])("when it is %j", (seed, released) => {
    expect(createRandom(seed).uint32()).toBe(released);
  });

  it.each([
    ["2D", createNoise2D, [0.48868380329, -0.388031983287, -0.61067575544]],
    ["3D", createNoise3D, [0.304001543111, -0.154873030478, 0.054656445312]],
  ])("in %s noise", (_name, createNoise, released) => {
    expect(POINTS.map((point) => createNoise(7)(...point))).toEqual(near(released));
  });
});
