import fc from "fast-check";
import { Quaternion, Vector3 } from "three";
import { describe, expect, it } from "vitest";
import { Rotation, Scalar, Vec3 } from "../src/index";
import { between, expectClose, rotations, vectors } from "./helpers";

const usual = ([w, x, y, z]) => new Quaternion(-x, -y, -z, w);

describe("Rotation", () => {
  it("rotates, composes and blends as three.js does with the conjugates", () => {
    fc.assert(
      fc.property(rotations, rotations, vectors(100), between(0, 1), (a, b, vector, t) => {
        const turned = (quaternion) => new Vector3(...vector).applyQuaternion(quaternion).toArray();
        const ours = (rotation) => Rotation.applyToVec3(rotation, vector);
        expectClose(ours(a), turned(usual(a)));
        expectClose(ours(Rotation.applyToRotation(a, b)), turned(usual(a).multiply(usual(b))));
        expectClose(ours(Rotation.slerp(a, b, t)), turned(usual(a).slerp(usual(b), t)), 1e-6);
      }),
    );
  });

  it("keeps a vector's length under a quaternion that is not a unit one", () => {
    expectClose(Rotation.applyToVec3([3, 0, -3, 0], [0, 0, 5]), [5, 0, 0]);
  });

  it("writes into an array that is also an input", () => {
    const rotation = [0.5, -0.5, -0.5, 0.5];
    const expected = Rotation.applyToRotation(rotation, rotation);
    expect(Rotation.applyToRotation(rotation, rotation, rotation)).toBe(rotation);
    expect(rotation).toEqual(expected);
  });

  it("refuses a definition that is no rotation", () => {
    expect(() => Rotation.create({})).toThrow("give { axis, angle }");
    expect(() => Rotation.create({ axis: [0, 0, 0], angle: 1 })).toThrow("all zeros");
  });
});

describe("Vec3 and Scalar", () => {
  it("crosses into one of its inputs", () => {
    const x = [1, 0, 0];
    expect(Vec3.cross(x, [0, 1, 0], x)).toEqual([0, 0, 1]);
  });

  it("finds no angle to a zero vector", () => {
    expect(Vec3.angle([0, 0, 0], [-1, -1, -1])).toBe(0);
  });

  it("has Perlin's smootherstep", () => {
    expect([0, 0.25, 0.5, 1].map(Scalar.smootherstep)).toEqual([0, 0.103515625, 0.5, 1]);
  });
});
