import fc from "fast-check";
import { vec2 } from "gl-matrix";
import { describe, expect, it, vi } from "vitest";
import * as V from "../src";
import { expectClose, samplePacked } from "./helpers";

const turn = V.quaternionFromAxisAngle([], [0, 0, 1], 0.7);
const matrix = V.composeMatrix4([], [5, -3], turn, [2, 3]);
const LETTERS = { n: () => 0.37, q: () => turn, M: () => matrix, m: () => V.createMatrix3() };

/** Each function's arguments: `v` is a vector, and the other letters are in `LETTERS`. */
const SIGNATURES = {
  v: "length lengthSq manhattanLength normalize negate floor ceil round roundToZero clampToZero heading computeMajorAxis toSphericalCoordinates",
  vn: "multiplyScalar divideScalar setLength limit rem rotate setHeading",
  vnn: "clampLength",
  vv: "add sub multiply copy min max dot cross distanceTo distanceXZ distanceYZ manhattanDistanceTo angleTo signedAngleTo reflect equals closeTo sphericalInterpolate",
  vvn: "addScaledVector multiplyVectorByScalar lerp scale quaternionFromAxisAngle",
  vvv: "addVectors subVectors multiplyVectors crossVectors minOf maxOf clamp vectorBetween normalizedVectorBetween angleBetweenPoints distanceInVectorDirection areaOfTriangle calcNormalFromTwoPoints quaternionBetween",
  vvvn: "lerpVectors slerpVectors translateInVectorDirection rotatePointAroundAxis",
  vvnn: "rotateBySphericalCoordinates",
  vvnnn: "translateBySphericalCoordinates",
  vvvvvn: "bezier",
  vq: "applyQuaternion",
  vm: "applyMatrix3",
  vM: "applyMatrix4",
};
const CALLS = Object.entries(SIGNATURES).flatMap(([letters, names]) =>
  names.split(" ").map((name) => [name, letters]),
);
const coordinate = fc.integer({ min: -9999, max: 9999 }).map((whole) => whole / 100);
const pairs = fc.array(fc.tuple(coordinate, coordinate), { minLength: 5, maxLength: 5 });

describe("[x, y]", () => {
  it.each(CALLS)("gives %s the result of [x, y, 0]", (name, letters) => {
    const call = (vectors) => {
      const args = [...letters].map((letter, index) => LETTERS[letter]?.() ?? [...vectors[index]]);
      const result = [V[name](...args)].flat();
      return [0, 1, 2, 3].map((index) => Number(result[index] ?? 0) + 0);
    };
    const property = fc.property(pairs, (flat) => {
      expect(call(flat)).toEqual(call(flat.map(([x, y]) => [x, y, 0])));
      expect(call(flat)).not.toContain(NaN);
    });
    fc.assert(property, { numRuns: 20 });
  });

  it("stays two numbers long until it leaves the plane", () => {
    expect(V.limit([30, 40], 5)).toEqual([3, 4]);
    expect(V.addScalar([1, 2], 1)).toEqual([2, 3]);
    expect(V.addRandomness([1, 2], 0)).toEqual([1, 2]);
    expect(V.cross([1, 0], [0, 1])).toEqual([0, 0, 1]);
  });

  it("leaves z alone as a list of factors", () => {
    expect(V.divide([2, 4, 6], [2, 2])).toEqual([1, 2, 6]);
    expect([...V.bulkScale(V.createBuffer(1), [2, 4, 6], [2, 2])]).toEqual([4, 8, 6]);
  });

  it("is told from a p5.Vector, before anything is written", () => {
    const out = [1, 2, 3];
    expect(() => V.add(out, { x: 1, y: 2, z: 3 })).toThrow(/Use create/);
    expect(out).toEqual([1, 2, 3]);
  });

  it("goes into a 3D buffer with a z of 0", () => {
    expect([...V.setVector(V.createBuffer(1).fill(7), 0, [10, 20])]).toEqual([10, 20, 0]);
  });
});

describe("a buffer of size 2", () => {
  const flatOf = (count) => V.packVectors(V.unpackVectors(samplePacked(count, 1)), 2);

  it.each([
    ["bulkNormalize", [], (a) => vec2.normalize([], a)],
    ["bulkLimit", [50], (a) => vec2.scale([], a, Math.min(1, 50 / vec2.length(a)))],
    ["bulkTranslate", [[1, 2]], (a) => vec2.add([], a, [1, 2])],
    ["bulkScale", [[2, 3, 0]], (a) => vec2.multiply([], a, [2, 3])],
    ["bulkApplyMatrix4", [matrix], (a) => vec2.transformMat4([], a, matrix)],
    ["bulkApplyQuaternion", [turn], (a) => vec2.rotate([], a, [0, 0], 0.7)],
  ])("matches gl-matrix in %s", (name, args, expectedFor) => {
    for (const count of [0, 1, 3, 7, 100, 4099]) {
      const flat = flatOf(count);
      const expected = V.unpackVectors(flat).map(expectedFor);
      expectClose(V[name](flat, flat, ...args), expected, 1e-6);
    }
  });

  it("has sums, lengths, bounds and neighbours", () => {
    const flat = V.packVectors(
      [
        [3, 4],
        [6, 8],
        [-5, 12],
        [0, -1],
      ],
      2,
    );
    expect([...V.bulkAdd(V.createBuffer(4, 2), flat, flat)]).toEqual([
      6, 8, 12, 16, -10, 24, 0, -2,
    ]);
    expect([...V.bulkLengths(V.createBuffer(4, 1), flat)]).toEqual([5, 10, 13, 1]);
    const corners = [[], []];
    V.bulkBounds(...corners, flat);
    expect(corners).toEqual([
      [-5, -1],
      [6, 12],
    ]);
    expect(new V.NeighborGrid(5).update(flat).within([3, 4], 5).sort()).toEqual([0, 1]);
  });

  it("is still flat in part", () => {
    const flat = V.createBuffer(6, 2).fill(1);
    expect(V.unpackVectors(flat.subarray(0, 6))).toHaveLength(3);
    expect(V.getVector([0, 0], flat.slice(6), 2)).toEqual([1, 1]);
  });

  it("is refused where it makes no sense, as is size 4", () => {
    const [flat, colors] = [V.createBuffer(6, 2), V.createBuffer(3, 4)];
    expect(() => V.computeNormals(V.createBuffer(4), flat, [0, 1, 2])).toThrow(/size 3, not 2/);
    expect(() => V.bulkNormalize(colors)).toThrow(/size 3, not 4/);
    expect(() => V.bulkAdd(flat, flat, colors)).toThrow(/size 2, not 4/);
  });
});

describe("memory", () => {
  it("is not held by small buffers, and buffers made over and over get one warning", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(V.createBuffer(10).buffer.byteLength).toBe(120);
    expect(V.createBuffer(5000).buffer).not.toBe(V.createBuffer(100_000).buffer);
    expect(warn).not.toHaveBeenCalled();
    for (let frame = 0; frame < 300; frame++) V.createBuffer(100_000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("every frame")]]);
    warn.mockRestore();
  });
});
