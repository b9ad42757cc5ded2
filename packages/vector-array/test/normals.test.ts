import fc from "fast-check";
import * as THREE from "three";
import { describe, expect, it } from "vitest";
import * as V from "../src";
import { expectClose, forAll, samplePacked } from "./helpers";

const meshOf = (geometry) => [geometry.attributes.position.array, geometry.index?.array];
const normalsOf = (positions, ...rest) =>
  V.computeNormals(Array(positions.length), positions, ...rest);
const outwards = (positions) => V.unpackVectors(positions).map((point) => V.normalize(point));

describe("computeNormals", () => {
  const box = new THREE.BoxGeometry(2, 2, 2);

  it("keeps a box's sides apart when flat, which is the default", () => {
    expectClose(normalsOf(...meshOf(box)), box.attributes.normal.array);
    expectClose(normalsOf(...meshOf(box), "flat"), box.attributes.normal.array);
  });

  it("points a smooth box's normals along its diagonals, however its sides are cut", () => {
    expectClose(normalsOf(...meshOf(box), "smooth"), outwards(meshOf(box)[0]), 1e-6);
  });

  it("closes the seam and poles of a smooth sphere", () => {
    const [positions, indices] = meshOf(new THREE.SphereGeometry(50, 48, 32));
    expectClose(normalsOf(positions, indices, "smooth"), outwards(positions), 0.003);
  });

  it("matches three.js on separate and on segmented triangles", () => {
    const knot = new THREE.TorusKnotGeometry(5, 1, 24, 6);
    const facets = knot.toNonIndexed();
    facets.computeVertexNormals();
    const expected = facets.attributes.normal.array;
    expect(V.splitFaces(...meshOf(knot))).toEqual(meshOf(facets)[0]);
    expectClose(normalsOf(meshOf(facets)[0]), expected, 1e-6);
    expectClose(
      V.computeNormals(expected.slice().fill(0), ...meshOf(knot), "segmented"),
      expected,
      1e-6,
    );
  });

  it("weights each face by its angle at the vertex", () => {
    forAll(fc.nat(), (seed) => {
      const positions = samplePacked(6, seed);
      const [hub, ...rim] = V.unpackVectors(positions);
      const expected = [0, 0, 0];
      for (let face = 0; face < 4; face++) {
        const normal = V.calcNormalFromThreePoints([], hub, rim[face], rim[face + 1]);
        V.addScaledVector(expected, normal, V.angleBetweenPoints(rim[face], hub, rim[face + 1]));
      }
      const normals = normalsOf(positions, [0, 1, 2, 3, 0, 2, 3, 4, 0, 0, 4, 5]);
      expectClose(normals.slice(0, 3), V.normalize(expected), 1e-5);
    });
  });

  it("joins vertices that agree to roundToPrecision places, on either side of zero", () => {
    const floorAndWall = [0, 0, 0, 1, 0, 0, 0, 1, 0, -0.0004, 0, 0, 0, 5, 0, 0, 0, 5];
    const first = (options) => normalsOf(floorAndWall, null, "smooth", options).slice(0, 3);
    expectClose(first(), [Math.SQRT1_2, 0, Math.SQRT1_2], 1e-3);
    expectClose(first({ roundToPrecision: 4 }), [0, 0, 1]);
  });

  it("gives +Z, never NaN, to unused vertices and to faces that have no area or cancel", () => {
    const positions = [0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1];
    for (const indices of [
      [],
      [0, 0, 0],
      [0, 1, 1],
      [0, 1, 2],
      [0, 1, 3, 0, 3, 1],
      [0, 2, 3, 3, 2, 0],
    ]) {
      expectClose(normalsOf(positions, indices, "smooth"), Array(4).fill(V.Z_AXIS));
    }
    expect(normalsOf([], [])).toEqual([]);
  });

  it("faces the right way on slivers, specks and giants", () => {
    for (const [length, height] of [
      [1, 2e-6],
      [1e-20, 1e-20],
      [1e20, 1e20],
    ]) {
      const corners = [0, 0, 0, 0, length, 0, 0, length / 2, height];
      expectClose(normalsOf(corners), Array(3).fill(V.X_AXIS));
    }
  });

  it("passes over a triangle that only rounding to 32 bits has opened", () => {
    const positions = Float32Array.of(0, 0, 0, 0.1, 0.2, 0.3, 0.7, 1.4, 2.1, 1, 0, 0);
    const face = V.calcNormalFromThreePoints([], V.ORIGIN, [1, 2, 3], V.X_AXIS);
    expectClose(normalsOf(positions, [0, 1, 3, 0, 1, 2]).slice(3, 6), face, 1e-6);
  });

  it("may write over the positions", () => {
    const [positions, indices] = meshOf(box.clone());
    expect(V.computeNormals(positions, positions, indices)).toBe(positions);
    expectClose(positions, box.attributes.normal.array);
  });

  it("refuses a bad mesh before it writes", () => {
    const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];
    const out = Array(9).fill(7);
    const attempt =
      (...args) =>
      () =>
        V.computeNormals(out, ...args);
    for (const index of [3, -1, 0.5, NaN, undefined, 2 ** 32]) {
      expect(attempt(triangle, [0, 1, 2, 0, 1, index])).toThrow(/face 1 uses .*there are 3/);
    }
    expect(attempt(triangle, [0, 1])).toThrow(/indices has 2 numbers/);
    expect(attempt(triangle, [[0, 1, 2]])).toThrow(/Flatten it/);
    expect(attempt(triangle.slice(3))).toThrow(/not whole triangles/);
    expect(attempt([...triangle, ...triangle])).toThrow(/out must have 18/);
    expect(attempt(triangle.with(4, NaN))).toThrow(/positions\[4\]/);
    expect(attempt(triangle, null, "smoth")).toThrow(/Did you mean "smooth"/);
    expect(attempt(triangle, null, "smooth", 5)).toThrow(/options must be an object/);
    expect(attempt(triangle, null, "smooth", { roundToPrecision: 0.1 })).toThrow(/whole number/);
    expect(out).toEqual(Array(9).fill(7));
  });
});
