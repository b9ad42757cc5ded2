import { createRandom } from "@p5-atelier/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as V from "../src";
import { expectClose, forAll, nonZero, samplePacked, scalar, vector } from "./helpers";

/** `"0 0, 1 0"` is a path of two points. */
const path = (text) =>
  text.split(",").map((point) => V.create(...point.trim().split(" ").map(Number)));
const square = (size, at = 0) =>
  path("0 0, 1 0, 1 1, 0 1").map(([x, y]) => [at + x * size, at + y * size, 0]);
/** Its first corner is concave, and its area is 3. */
const ELL = path("2 1, 1 1, 1 2, 0 2, 0 0, 2 0");

describe("paths", () => {
  const normalsOf = (points) => [
    V.calcNormalFromPath([], points),
    V.calcNormalFromPathNewellMethod([], points),
    V.calcNormalFromIndexedPathNewellMethod(
      [],
      points.map((_, at) => points.length - 1 - at),
      points.toReversed(),
    ),
  ];

  it("keep their area and normal however they are placed, and flip it when reversed", () => {
    forAll(nonZero, scalar, vector, (axis, angle, offset) => {
      const turn = V.quaternionFromAxisAngle([], axis, angle);
      const placed = ELL.map((point) => V.add(V.applyQuaternion([...point], turn), offset));
      const up = V.applyQuaternion([0, 0, 1], turn);
      expectClose(V.computePathArea(placed), 3);
      for (const normal of normalsOf(placed)) expectClose(normal, up);
      for (const normal of normalsOf(placed.toReversed())) expectClose(V.negate(normal), up);
    });
  });

  it("have Newell's normal when they are not flat", () => {
    // A quadrilateral's vector area is half the cross product of its diagonals.
    const expected = [-1, -1, 2].map((value) => value / Math.sqrt(6));
    expectClose(V.calcNormalFromPathNewellMethod([], path("0 0 0, 1 0 0, 1 1 1, 0 1 0")), expected);
  });

  it("keep their precision far from the origin", () => {
    expect(V.computePathArea(square(1, 1e9))).toBe(1);
  });

  it("find a normal through doubled points", () => {
    const doubled = square(1)
      .flatMap((point) => [point, point])
      .reverse();
    for (const normal of normalsOf(doubled)) expectClose(normal, [0, 0, -1]);
  });

  it.each([
    ["no points", []],
    ["one point", path("1 2 3")],
    ["one point repeated", path("1 2 3, 1 2 3, 1 2 3")],
    ["points on a line", path("0.1 0.2 0.3, 0.3 0.6 0.9, 0.7 1.4 2.1")],
  ])("with %s face +Z and have no area", (_name, points) => {
    expectClose(normalsOf(points), [V.Z_AXIS, V.Z_AXIS, V.Z_AXIS], 0);
    expectClose(V.computePathArea(points), 0);
    expect(V.computePathCenter([], points).every(Number.isFinite)).toBe(true);
  });

  it("face +Z when they are invalid", () => {
    expect(V.calcNormalFromPath([], null)).toEqual([0, 0, 1]);
    expect(V.calcNormalFromPath([], path("0 0 0, 0 1 NaN, 0 0 1"))).toEqual([0, 0, 1]);
    expect(V.calcNormalFromIndexedPathNewellMethod([], [2, 1, 0, 9], square(1))).toEqual([0, 0, 1]);
  });

  it("subtract holes and add islands, whichever way they wind", () => {
    const contours = [square(10), square(2, 1), square(3, 5).reverse(), []];
    expect(V.computePathArea(contours)).toBe(87);
    expect(V.computePathArea(contours, false)).toBe(113);
    expect(V.computePathArea(square(2).map((point) => Float32Array.from(point)))).toBe(4);
  });

  it("have their centre at the mean vertex, counting a closing point once", () => {
    const corners = square(2, 1);
    expect(V.computePathCenter([], [...corners, corners[0]])).toEqual([2, 2, 0]);
    expect(V.computePathCenter(corners[0], corners)).toEqual([2, 2, 0]);
  });

  it("are refused when they hold objects or are packed", () => {
    for (const wrong of [[{ x: 1, y: 2, z: 3 }], [1, 2, 3], undefined]) {
      expect(() => V.computePathArea(wrong)).toThrow(/computePathArea: expected a list/);
      expect(() => V.computePathCenter([], wrong)).toThrow(/expected a list/);
      expect(() => V.fitExtentsToPoints([], [], wrong)).toThrow(/expected a list/);
      expect(() => V.rotatePointsAroundAxis(wrong, V.ORIGIN, V.Z_AXIS, 1)).toThrow(
        /expected a list/,
      );
    }
  });
});

describe("triangles and lines", () => {
  const triangle = path("0 0, 4 0, 0 3");

  it("have known areas and normals", () => {
    expect(V.areaOfTriangle(...triangle)).toBe(6);
    expectClose(V.crossProductFromThreePoints([], ...triangle), [0, 0, 12]);
    expectClose(V.calcNormalFromThreePoints([], ...path("0 0, 1 1, 2 2")), [0, 0, 0]);
  });

  it("hold their edges and corners, from either side, unless they have no area", () => {
    for (const normal of path("0 0 1, 0 0 -1")) {
      const holds = (point) => V.isInsideTriangle(point, ...triangle, normal);
      expect(path("1 1, 0 0, 2 1.5, 4 0").every(holds)).toBe(true);
      expect(path("2 1.6, -0.1 1, 1 -0.1, 5 0").some(holds)).toBe(false);
    }
    expect(V.isInsideTriangle(V.ORIGIN, ...path("0 0, 1 1, 2 2"), V.Z_AXIS)).toBe(false);
  });

  it("take a line's normal from a third point along Z, or Y or X if it is steep", () => {
    const lines = [path("30 40 9, 0 0 1"), path("0.1 0.2 0.4, 0 1 0"), path("2 1 9, 1 0 0")];
    for (const [end, axis] of lines) {
      const expected = V.calcNormalFromThreePoints([], V.ORIGIN, end, V.addVectors([], end, axis));
      expectClose(V.calcNormalFromTwoPoints([], V.ORIGIN, end), expected);
    }
  });

  it("cross with z from the second segment", () => {
    const points = path("0 0 50, 4 4 50, 0 2 0, 8 2 40");
    expect(V.intersectLineSegmentsXY(...points)).toBe(true);
    expect(V.intersectLineSegmentsXY(...points, points[2])).toBe(true);
    expect(points[2]).toEqual([2, 2, 10]);
    expect(V.intersectLineSegmentsXY(...path("0 0, 2 0, 2 0, 2 2"))).toBe(true);
  });

  it.each(["0 0, 1 1, 0 4, 4 0", "0 4, 4 0, 0 0, 1 1", "0 0, 1 0, 0 1, 1 1", "1 1, 1 1, 1 1, 1 1"])(
    "do not cross, and leave `out` be: %s",
    (text) => {
      const out = [7, 7, 7];
      expect(V.intersectLineSegmentsXY(...path(text), out)).toBe(false);
      expect(out).toEqual([7, 7, 7]);
    },
  );
});

describe("point clouds", () => {
  const closestPair = (points) =>
    Math.min(...points.flatMap((a, at) => points.slice(0, at).map((b) => V.distanceTo(a, b))));

  it.each([
    ["Fibonacci", [200], 48, 200, 200],
    ["Geodesic", [3], 492, 162, 91],
    ["Random", [200], 48, 200, 200],
    ["LatLong", [4, 10], 242, 72, 41],
  ])("%s has the right number of points, on the sphere", (name, args, usual, whole, half) => {
    const make = V[`pointCloud_${name}`];
    const [sphere, dome] = [make(...args, 5), make(...args, 5, true)];
    expect([make().length, sphere.length, dome.length]).toEqual([usual, whole, half]);
    for (const point of [...sphere, ...dome]) expectClose(V.length(point), 5);
    expect(dome.every(([, , z]) => z >= 0)).toBe(true);
    expect(Math.min(closestPair(sphere), closestPair(dome))).toBeGreaterThan(1e-6);
  });

  it("Fibonacci and geodesic points are evenly spread", () => {
    for (const points of [V.pointCloud_Fibonacci(252), V.pointCloud_Geodesic(4)]) {
      expect(closestPair(points)).toBeGreaterThan(0.85 * Math.sqrt((4 * Math.PI) / 252));
      expectClose(V.computePathCenter([], points), V.ORIGIN, 0.01);
    }
  });

  it("a geodesic sphere of no detail is an icosahedron", () => {
    const corners = V.pointCloud_Geodesic(0);
    const edge = 1 / Math.sin((2 * Math.PI) / 5);
    const degree = (a) => corners.filter((b) => Math.abs(V.distanceTo(a, b) - edge) < 1e-9).length;
    expect(corners.map(degree)).toEqual(Array(12).fill(5));
  });

  it("random points start with an octahedron", () => {
    const corners = V.pointCloud_Random(6, 1, false, createRandom(1));
    expectClose([closestPair(corners), V.computePathCenter([], corners)], [Math.SQRT2, 0, 0, 0]);
  });

  it("rings go out from the equator, north first, and the poles come last", () => {
    const altitudes = (points) =>
      points.map(([, , z]) => Math.round((Math.asin(z) * 180) / Math.PI));
    const rings = (...degrees) => degrees.flatMap((each) => [each, each, each]);
    expect(altitudes(V.pointCloud_LatLong(3, 3))).toEqual([...rings(0, 30, -30, 60, -60), 90, -90]);
    expect(altitudes(V.pointCloud_LatLong(3, 3, 1, true))).toEqual([...rings(0, 30, 60), 90]);
  });

  it.each(["Fibonacci", "Geodesic", "Random"])(
    "polar %s points are the same, in degrees",
    (name) => {
      for (const dome of [false, true]) {
        const polar = V[`polarPoints_${name}`](7, dome, createRandom(1));
        const points = polar.map((angles) =>
          V.polarToCartesian(...angles.map((a) => (a * Math.PI) / 180)),
        );
        expectClose(points, V[`pointCloud_${name}`](7, 1, dome, createRandom(1)));
        expect(polar.every(([azimuth]) => azimuth >= 0 && azimuth < 360)).toBe(true);
      }
    },
  );

  it("drops a fraction from a count, and refuses one that makes no sense", () => {
    expect(V.pointCloud_Fibonacci(10.9)).toHaveLength(10);
    expect(() => V.pointCloud_Fibonacci(1e9)).toThrow(/count .*at most 2000000/);
    expect(() => V.pointCloud_Geodesic(NaN)).toThrow(/detail/);
    expect(() => V.pointCloud_LatLong(8, 2)).toThrow(/lngRings/);
    expect(() => V.pointCloud_Random(48, "big")).toThrow(/radius/);
  });
});

describe("concaveHullXY", () => {
  /** By counting crossings of a ray. */
  const encloses = (outline, point) =>
    outline.includes(point) ||
    outline
      .slice(1)
      .filter((end, at) => V.intersectLineSegmentsXY(outline[at], end, point, [1e4, 1])).length %
      2 ===
      1;
  const cloud = V.unpackVectors(samplePacked(1500, 1)).filter(([x, y]) => x < 0 || y < 0);

  it("follows a notch, encloses every point, and closes", () => {
    const outline = V.concaveHullXY(cloud, 2);
    expect(outline.at(-1)).toBe(outline[0]);
    expect(cloud.every((point) => encloses(outline, point))).toBe(true);
    expect(encloses(outline, [35, 35])).toBe(false);
  });

  it("is convex at infinite concavity, or when no edge is long enough to refine", () => {
    for (const outline of [V.concaveHullXY(cloud, Infinity), V.concaveHullXY(cloud, 1, 1000)]) {
      expect(encloses(outline, [35, 35])).toBe(true);
      expectClose(V.computePathArea(outline.map(([x, y]) => [x, y])), 35_000, 0.04);
    }
  });

  it("copes with few, repeated and collinear points", () => {
    expect(V.concaveHullXY([])).toEqual([]);
    expect(V.concaveHullXY(path("1 2, 1 2, 1 2"))).toEqual(path("1 2, 1 2"));
    expect(V.computePathArea(V.concaveHullXY([...square(2), ...square(2)]))).toBe(4);
    const line = V.concaveHullXY(path("0 0, 1 1, 2 2, 3 3"));
    expect(line).toEqual(expect.arrayContaining(path("0 0, 3 3")));
    expect(line.at(-1)).toBe(line[0]);
  });

  it("names a bad point", () => {
    expect(() => V.concaveHullXY(path("0 0, NaN 1"))).toThrow(/point 1 .*\[NaN, 1, 0\]/);
  });
});

describe("sortSegmentsIntoPaths", () => {
  const segmentsOf = (points) => points.slice(1).map((end, at) => [points[at], end]);

  it("rebuilds shuffled loops and lines from the same arrays, in their own direction", () => {
    const [loop, line] = [[...ELL, ELL[0]], path("5 5, 6 5, 7 6, 8 5")];
    forAll(fc.nat(), (seed) => {
      const segments = createRandom(seed).shuffle([...segmentsOf(loop), ...segmentsOf(line)]);
      const [open, closed, ...others] = V.sortSegmentsIntoPaths(segments);
      expect([open, closed.length, others]).toEqual([line, 7, []]);
      expect(closed.at(-1)).toBe(closed[0]);
      expect(new Set([...closed, ...ELL]).size).toBe(6);
      expectClose(
        V.calcNormalFromPath(
          [],
          closed.map(([x, y]) => [y, x]),
        ),
        [0, 0, -1],
      );
    });
  });

  it("uses each segment once, in any tangle, with no more open paths than it must", () => {
    const point = fc.nat(7).map((x) => [x, 0, 0]);
    const keys = (segments) => segments.map(([a, b]) => [a[0], b[0]].sort().join()).sort();
    forAll(fc.array(fc.tuple(point, point), { maxLength: 20, size: "max" }), (segments) => {
      const paths = V.sortSegmentsIntoPaths(segments);
      expect(keys(paths.flatMap(segmentsOf))).toEqual(
        keys(segments.filter(([a, b]) => a[0] !== b[0])),
      );
      const isOdd = (x) => segments.flat().filter((end) => end[0] === x).length % 2 === 1;
      const open = paths.filter((each) => each[0] !== each.at(-1));
      expect(open.length * 2).toBe([...Array(8).keys()].filter(isOdd).length);
    });
  });

  it("keeps apart two loops that touch", () => {
    const segments = [square(1), square(1, 1)].flatMap((loop) => segmentsOf([...loop, loop[0]]));
    expect(V.sortSegmentsIntoPaths(segments).map((loop) => V.computePathArea(loop))).toEqual([
      1, 1,
    ]);
  });

  it("names a bad segment", () => {
    expect(() => V.sortSegmentsIntoPaths([path("0 0, 1 1"), path("0 0")])).toThrow(/segment 1/);
    expect(() => V.sortSegmentsIntoPaths()).toThrow(/expected a list/);
  });
});
