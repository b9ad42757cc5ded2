import { createRandom } from "@p5-atelier/core";
import { afterEach, describe, expect, it } from "vitest";
import * as V from "../src";
import { expectClose, forAll, fraction, nonZero, scalar, vector } from "./helpers";

const { PI, SQRT1_2 } = Math;

/** Each writer's arguments after `out`: v is a vector, n a number, q a quaternion, m a matrix. */
const WRITERS = {
  "": "floor ceil round roundToZero clampToZero validate validateAs2D",
  v: "add sub multiply divide cross copy min max negate normalize reflect rem set",
  n: "addScalar subScalar multiplyScalar divideScalar setLength limit rotate setHeading fromAngle",
  nn: "clampLength clampScalar fromAngles",
  q: "applyQuaternion",
  m: "applyMatrix3 applyMatrix4",
  vn: "addScaledVector multiplyVectorByScalar scale lerp",
  vv: `addVectors subVectors multiplyVectors crossVectors scale clamp minOf maxOf vectorBetween
    normalizedVectorBetween calcNormalFromTwoPoints`,
  vnn: "rotateBySphericalCoordinates",
  vvn: "lerpVectors slerpVectors translateInVectorDirection rotatePointAroundAxis",
  vvv: "calcNormalFromThreePoints crossProductFromThreePoints",
  vnnn: "translateBySphericalCoordinates",
  vvvvn: "bezier",
};
const writers = Object.entries(WRITERS).flatMap(([kinds, names]) =>
  names.split(/\s+/).map((name) => [name, [...kinds]]),
);

describe.each(writers)("%s(out, %j)", (name, kinds) => {
  const random = createRandom(name);
  const numbers = (length) => Array.from({ length }, () => Math.fround(random.uniform(-9, 9)));
  const sizes = { v: 3, q: 4, m: 16 };
  const args = kinds.map((kind) => (kind === "n" ? random.next() : numbers(sizes[kind])));
  const start = numbers(3);

  it("returns `out`, of any kind, and changes nothing else", () => {
    const expected = V[name]([...start], ...args.map((arg) => Object.freeze(structuredClone(arg))));
    for (const Kind of [Array, Float32Array, Float64Array]) {
      const out = Kind.from([...start, 77]);
      expect(V[name](out, ...args.map((arg) => (arg.length ? Kind.from(arg) : arg)))).toBe(out);
      expectClose(out.slice(0, 3), expected, 1e-6);
      expect(out[3]).toBe(77);
    }
  });

  it("lets `out` be any of its inputs, and gives no NaN for zeros", () => {
    kinds.forEach((kind, index) => {
      if (kind !== "v") return;
      const shared = [...args[index]];
      const expected = V[name]([...shared], ...args);
      expect(V[name](shared, ...args.with(index, shared))).toEqual(expected);
    });
    const zeros = args.map((arg) => (arg.length ? arg.map(() => 0) : 0));
    expect(V[name]([0, 0, 0], ...zeros).every(Number.isFinite)).toBe(true);
    const zeroVectors = args.map((arg, index) => (arg.length ? zeros[index] : arg));
    expect(V[name]([0, 0, 0], ...zeroVectors).every(Number.isFinite)).toBe(true);
    expect(V[name]([...start], ...zeroVectors).some(Number.isNaN)).toBe(false);
  });
});

describe("components", () => {
  it("has frozen constants", () => {
    const constants = [V.ORIGIN, V.X_AXIS, V.Y_AXIS, V.Z_AXIS];
    expect(constants.join(" ")).toBe("0,0,0 1,0,0 0,1,0 0,0,1");
    expect(() => V.add(V.ORIGIN, V.X_AXIS)).toThrow(TypeError);
    expect(constants.every(Object.isFrozen)).toBe(true);
  });

  it("creates from numbers, arrays, points or nothing", () => {
    expect(V.create()).toEqual([0, 0, 0]);
    expect(V.create(1, 2)).toEqual([1, 2, 0]);
    expect(V.create([1, 2])).toEqual([1, 2, 0]);
    expect(V.create(Float32Array.of(1, 2, 3))).toEqual([1, 2, 3]);
    expect(V.create({ x: 1, y: 2, z: 3, length: () => 4 })).toEqual([1, 2, 3]);
    expect(V.copyFromPoint([9, 9, 9], { x: 1, y: 2 })).toEqual([1, 2, 0]);
    expect(V.set([9, 9, 9])).toEqual([0, 0, 0]);
  });

  it("clones into the same kind of array", () => {
    const original = Float32Array.of(1, 2, 3);
    expect(V.clone(original)).toEqual(original);
    expect(V.clone(original)).not.toBe(original);
  });

  it("copies at an offset, even within one array, but never off the end", () => {
    const numbers = [1, 2, 3];
    expect(V.copyAtOffset(numbers, numbers, 1)).toEqual([1, 1, 2, 3]);
    expect(() => V.copyAtOffset(new Float32Array(5), numbers, 3)).toThrow(/offset.*most 2; got 3/);
  });

  it("refuses an index or axis that does not exist", () => {
    expect(() => V.getComponent([1, 2, 3], 3)).toThrow(/getComponent: index/);
    expect(() => V.setComponent([1, 2, 3], -1, 0)).toThrow(/setComponent: index/);
    expect(() => V.swapAxis([1, 2, 3], 0)).toThrow(/swapAxis: axis/);
  });

  it("swaps the two components across an axis", () => {
    const swapped = [1, -1, 2, -2, 3, -3].map((axis) => V.swapAxis([1, 2, 3], axis).join(""));
    expect(swapped).toEqual(["132", "132", "321", "321", "213", "213"]);
  });

  it("validates anything", () => {
    expect(V.validate(["1.5", NaN, Infinity])).toEqual([1.5, 0, 0]);
    expect(V.validate([4])).toEqual([4, 0, 0]);
    expect(V.validate(null)).toEqual([0, 0, 0]);
    expect(V.validateAs2D(["1", 2, 3])).toEqual([1, 2, 0]);
    expect(V.validateAs2D([1, undefined], 7)).toEqual([1, 0, 7]);
  });

  it("compares exactly, or within a tolerance", () => {
    expect(V.equals([1, 2, 3], Float32Array.of(1, 2, 3, 4))).toBe(true);
    for (const axis of [0, 1, 2]) {
      const nudged = (amount) => V.setComponent([0, 0, 0], axis, amount);
      expect(V.equals(V.ORIGIN, nudged(1e-9))).toBe(false);
      expect([1e-6, -2e-6, NaN].map((gap) => V.closeTo(V.ORIGIN, nudged(gap)))).toEqual([
        true,
        false,
        false,
      ]);
      expect(V.closeTo(V.ORIGIN, nudged(0.5), 0.5)).toBe(true);
    }
  });
});

describe("known values", () => {
  it("lerp goes along a vector's length, whatever `out` held", () => {
    expect(V.lerp([9, 9, 9], [4, 8, 12], 0.25)).toEqual([1, 2, 3]);
  });

  it("minOf and maxOf ignore what `out` held", () => {
    expect(V.minOf([-9, -9, -9], [1, 5, 3], [2, 4, 6], [3, 6, 0])).toEqual([1, 4, 0]);
    expect(V.maxOf([9, 9, 9], [1, 5, 3], [2, 4, 6], [3, 6, 0])).toEqual([3, 6, 6]);
  });

  it("distances in a plane leave out the third axis, and along a direction have a sign", () => {
    expect(V.distanceXY([1, 1, 1], [4, 5, 99])).toBe(5);
    expect(V.distanceXZ([1, 1, 1], [4, 99, 5])).toBe(5);
    expect(V.distanceYZ([1, 1, 1], [99, 4, 5])).toBe(5);
    expect(V.distanceInVectorDirection([1, 1, 1], V.Y_AXIS, [50, -3, 8])).toBe(-4);
    expectClose(V.normalizedVectorBetween([], [1, 1, 1], [1, 4, 5]), [0, 0.6, 0.8]);
  });

  it("angles", () => {
    expectClose(V.angleBetweenPoints([2, 1, 0], [1, 1, 0], [2, 2, 0]), PI / 4);
    expect(V.angleTo(V.ORIGIN, V.X_AXIS)).toBe(PI / 2);
    expect(V.signedAngleTo(V.Y_AXIS, V.X_AXIS)).toBe(-PI / 2);
    expect(V.signedAngleTo(V.Z_AXIS, V.Y_AXIS, V.X_AXIS)).toBe(-PI / 2);
    expect(V.heading(V.ORIGIN)).toBe(0);
  });

  it("major axes", () => {
    const axes = [V.X_AXIS, V.Y_AXIS, V.Z_AXIS].map((axis) => V.addScalar(V.clone(axis), -0.3));
    expect(axes.map(V.computeMajorAxis)).toEqual([1, 2, 3]);
    expect(axes.map((axis) => V.computeMajorAxis(V.negate(axis)))).toEqual([-1, -2, -3]);
  });

  it("a point with a w of 0 is not divided", () => {
    expect(V.applyMatrix4([1, 2, 3], V.createMatrix4().with(15, 0))).toEqual([1, 2, 3]);
  });

  it("a matrix or quaternion product may overwrite a factor", () => {
    const turn = V.quaternionFromAxisAngle([], [0, 0, 5], PI / 4);
    const matrix = V.composeMatrix4([], V.ORIGIN, turn, 2);
    expectClose(V.applyMatrix4([1, 0, 0], V.multiplyMatrices4(matrix, matrix, matrix)), [0, 4, 0]);
    expectClose(V.applyQuaternion([1, 0, 0], V.multiplyQuaternions(turn, turn, turn)), [0, 1, 0]);
  });

  it("a field of view in degrees is refused", () => {
    expect(() => V.perspectiveMatrix4([], 60, 1, 1, 10)).toThrow(/in radians/);
  });
});

describe("turning", () => {
  it("slerp changes length and angle evenly", () => {
    forAll(nonZero, nonZero, fraction, (a, b, t) => {
      const between = V.slerpVectors([], a, b, t);
      expectClose(V.length(between), V.length(a) * (1 - t) + V.length(b) * t, 1e-7);
      expectClose(V.angleTo(a, between), V.angleTo(a, b) * t, 1e-6);
    });
  });

  it("opposite directions turn through a perpendicular", () => {
    forAll(nonZero, (from) => {
      const to = V.scale([], from, -3);
      const halfway = V.slerpVectors([], from, to, 0.5);
      expectClose([V.angleTo(from, halfway), V.length(halfway)], [PI / 2, 2 * V.length(from)]);
      expectClose(
        V.applyQuaternion([...from], V.quaternionBetween([], from, to)),
        V.negate([], from),
      );
    });
  });

  it("a zero direction gives no turn", () => {
    expect(V.quaternionBetween([], V.ORIGIN, V.X_AXIS)).toEqual([0, 0, 0, 1]);
    expect(V.rotatePointAroundAxis([1, 2, 3], V.ORIGIN, V.ORIGIN, 1)).toEqual([1, 2, 3]);
  });

  it("a closed 2D path turns once, about one of its own points", () => {
    const [first, pivot] = [V.create(2, 0), V.create(1, 0)];
    const path = V.rotatePointsAroundAxis([first, pivot, [1, 1], first], pivot, V.Z_AXIS, PI / 2);
    expectClose(path, [1, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0]);
  });
});

describe("spherical coordinates", () => {
  it("have Z up, and azimuth from X towards Y", () => {
    expectClose(V.toSphericalCoordinates([0, 2, 2]), [PI / 2, PI / 4, Math.sqrt(8)]);
    expectClose(V.polarToCartesian(PI / 2, PI / 4), [0, SQRT1_2, SQRT1_2]);
    expect(V.toSphericalCoordinates(V.ORIGIN)).toEqual([0, 0, 0]);
  });

  it("lead back to the vector, by moving or by turning +X", () => {
    forAll(vector, vector, (offset, start) => {
      const [azimuth, altitude, radius] = V.toSphericalCoordinates(offset);
      const end = V.addVectors([], start, offset);
      expectClose(V.translateBySphericalCoordinates([], start, radius, azimuth, altitude), end);
      const east = V.add([radius, 0, 0], start);
      expectClose(V.rotateBySphericalCoordinates(east, start, azimuth, altitude), end);
    });
  });

  it("turn any point about Y, then about Z", () => {
    forAll(vector, vector, scalar, scalar, (point, about, azimuth, altitude) => {
      const expected = V.rotatePointAroundAxis([...point], about, V.Y_AXIS, -altitude);
      V.rotatePointAroundAxis(expected, about, V.Z_AXIS, azimuth);
      expectClose(V.rotateBySphericalCoordinates([...point], about, azimuth, altitude), expected);
    });
  });

  it("map the zenith to the centre and the horizon to radius 1, and back", () => {
    expectClose([V.polarToStereo(1, PI / 2), V.polarToStereo(PI / 2, 0)], [0, 0, 0, 1]);
    forAll(scalar, fraction, (azimuth, height) => {
      const angles = [azimuth, height * 3 - 1.5];
      expectClose(V.stereoToCartesian(V.polarToStereo(...angles)), V.polarToCartesian(...angles));
    });
  });
});

describe("randomness", () => {
  afterEach(() => V.setRandomSeed());
  const sample = (draw) => {
    V.setRandomSeed(1);
    return Array.from({ length: 4000 }, draw);
  };
  const expectEven = (values, low, high) => {
    const quantiles = values.sort((a, b) => a - b).map((value) => (value - low) / (high - low));
    expectClose(
      quantiles,
      values.map((_, index) => index / values.length),
      0.03,
    );
    expect(values[0] >= low && values.at(-1) <= high).toBe(true);
  };
  const expectEvenAxes = (vectors, low, high) => {
    for (const axis of [0, 1, 2])
      expectEven(
        vectors.map((each) => each[axis]),
        low,
        high,
      );
  };

  it("repeats under a seed, as core's stream does, and not without", () => {
    const { next } = createRandom("seed");
    const expected = [next(), next(), next()];
    expect(V.random([], createRandom("seed"))).toEqual(expected);
    V.setRandomSeed("seed");
    expect(V.random([])).toEqual(expected);
    V.setRandomSeed();
    expect(V.random([])).not.toEqual(V.random([]));
  });

  it("spreads directions evenly over the sphere and the circle", () => {
    const directions = sample(() => V.randomDirection([]));
    expectEvenAxes(directions, -1, 1);
    const flat = sample(() => V.random2D([9, 9, 9]));
    expectEven(flat.map(V.heading), -PI, PI);
    expect([...directions, ...flat].every((each) => Math.abs(V.length(each) - 1) < 1e-12)).toBe(
      true,
    );
  });

  it("jitters by half the spread either way", () => {
    expectEvenAxes(
      sample(() => V.addRandomness([1000, 1000, 1000], 100)),
      950,
      1050,
    );
  });

  it("makes colours lighter or darker", () => {
    expectEvenAxes(
      sample(() => V.randomColor()),
      0,
      1,
    );
    expectEvenAxes(
      sample(() => V.randomColor(0.5)),
      0.5,
      1,
    );
    expectEvenAxes(
      sample(() => V.randomColor(-5)),
      0,
      0.1,
    );
    expect(V.randomColor(0, [0, 0, 0, 0.5])[3]).toBe(0.5);
  });

  it("refuses a seed in place of a source, and leaves `out` as it was", () => {
    const out = [1, 2, 3];
    expect(() => V.randomDirection(out, 7)).toThrow(/source of randomness.*got 7/);
    expect(out).toEqual([1, 2, 3]);
  });
});
