import fc from "fast-check";
import { mat3, mat4, quat, vec3 } from "gl-matrix";
import * as THREE from "three";
import { describe, it } from "vitest";
import * as V from "../src";
import { expectClose, forAll, fraction, nonZero, scalar, vector } from "./helpers";

const three = (array) => new THREE.Vector3(...array);
const plain = (result) => result?.toArray?.() ?? (typeof result === "boolean" ? +result : result);
const numbers = (length) => fc.array(scalar, { minLength: length, maxLength: length });
const divisor = scalar.filter((value) => value !== 0);
const divisors = fc.tuple(divisor, divisor, divisor);
const positive = scalar.map(Math.abs);
const axisIndex = fc.integer({ min: 0, max: 2 });
const unit = nonZero.map((array) => vec3.normalize([], array));
const turn = fc.tuple(unit, scalar).map(([axis, angle]) => quat.setAxisAngle([], axis, angle));
/** Its w stays away from 0, where the peers disagree with each other. */
const matrix4 = numbers(16).map((matrix) => matrix.with(15, 40_000));
/** The arccosine loses half its digits near 0 and π. */
const ANGLE_TOLERANCE = 1e-7;

describe("three.js's Vector3 method of the same name", () => {
  const cases = {
    add: [vector],
    addScalar: [scalar],
    addScaledVector: [vector, scalar],
    addVectors: [vector, vector],
    angleTo: [vector],
    ceil: [],
    clamp: [vector.map((v) => v.map((x) => -Math.abs(x))), vector.map((v) => v.map(Math.abs))],
    clampLength: [positive, positive.map((value) => value + 100)],
    clampScalar: [positive.map((value) => -value), positive],
    clone: [],
    copy: [vector],
    cross: [vector],
    crossVectors: [vector, vector],
    distanceTo: [vector],
    distanceToSquared: [vector],
    divide: [divisors],
    divideScalar: [divisor],
    dot: [vector],
    equals: [vector],
    floor: [],
    getComponent: [axisIndex],
    length: [],
    lengthSq: [],
    lerpVectors: [vector, vector, scalar],
    manhattanDistanceTo: [vector],
    manhattanLength: [],
    max: [vector],
    min: [vector],
    multiply: [vector],
    multiplyScalar: [scalar],
    multiplyVectors: [vector, vector],
    negate: [],
    normalize: [],
    reflect: [unit],
    round: [],
    roundToZero: [],
    set: [scalar, scalar, scalar],
    setComponent: [axisIndex, scalar],
    setLength: [scalar],
    setScalar: [scalar],
    setX: [scalar],
    setY: [scalar],
    setZ: [scalar],
    sub: [vector],
    subScalar: [scalar],
    subVectors: [vector, vector],
    applyMatrix3: [numbers(9)],
    applyMatrix4: [matrix4],
    applyQuaternion: [turn],
  };
  const classes = { 3: "Vector3", 4: "Quaternion", 9: "Matrix3", 16: "Matrix4" };
  const convert = (arg) => (arg.length ? new THREE[classes[arg.length]]().fromArray(arg) : arg);

  it.each(Object.entries(cases))("%s", (name, arbitraries) => {
    forAll(vector, ...arbitraries, (self, ...args) => {
      const expected = plain(three(self)[name](...args.map(convert)));
      const tolerance = name === "angleTo" ? ANGLE_TOLERANCE : undefined;
      expectClose(plain(V[name]([...self], ...args)), expected, tolerance);
    });
  });
});

describe("other parts of three.js", () => {
  it("agree on triangles", () => {
    forAll(vector, vector, vector, (a, b, c) => {
      const triangle = new THREE.Triangle(three(a), three(b), three(c));
      expectClose(V.areaOfTriangle(a, b, c), triangle.getArea());
      fc.pre(triangle.getArea() > 1e-3);
      expectClose(V.calcNormalFromThreePoints([], a, b, c), triangle.getNormal(three([])), 1e-7);
    });
  });

  it("agree on which points a triangle holds", () => {
    forAll(vector, vector, vector, vector, (point, a, b, c) => {
      const triangle = new THREE.Triangle(three(a), three(b), three(c));
      const weights = triangle.getBarycoord(three(point), three([]))?.toArray();
      fc.pre(triangle.getArea() > 1 && weights.every((weight) => Math.abs(weight) > 1e-6));
      const normal = triangle.getNormal(three([])).toArray();
      expectClose(
        +V.isInsideTriangle(point, a, b, c, normal),
        +triangle.containsPoint(three(point)),
      );
    });
  });

  it("agree on the area of any polygon", () => {
    forAll(fc.array(fc.tuple(scalar, scalar)), (path) => {
      const area = THREE.ShapeUtils.area(path.map(([x, y]) => ({ x, y })));
      expectClose(V.computePathArea(path), Math.abs(area), 1e-8);
    });
  });

  it("agree on extents", () => {
    forAll(fc.array(vector), vector, positive, (points, center, radius) => {
      const [low, high] = [V.setScalar([], Infinity), V.setScalar([], -Infinity)];
      V.fitExtentsToPoints(low, high, points);
      V.fitExtentsToSphere(low, high, center, radius);
      const ball = new THREE.Sphere(three(center), radius).getBoundingBox(new THREE.Box3());
      const box = new THREE.Box3().setFromPoints(points.map(three)).union(ball);
      expectClose([low, high], [box.min, box.max]);
    });
  });

  it("agree on turning about an axis through any point", () => {
    forAll(vector, vector, nonZero, scalar, (point, origin, axis, angle) => {
      const arm = three(point).sub(three(origin)).applyAxisAngle(three(axis).normalize(), angle);
      const expected = arm.add(three(origin));
      expectClose(V.rotatePointAroundAxis([...point], origin, axis, angle), expected);
      expectClose(V.rotatePointsAroundAxis([[...point]], origin, axis, angle), expected);
    });
  });

  it("agree on the turn between two directions", () => {
    forAll(unit, unit, (from, to) => {
      fc.pre(vec3.dot(from, to) > -0.999);
      const expected = new THREE.Quaternion().setFromUnitVectors(three(from), three(to));
      expectClose(V.quaternionBetween([], from, to), expected);
    });
  });
});

describe("gl-matrix, writing into a new array", () => {
  const inPlace = (name) => (_out, start, argument) => V[name]([...start], argument);
  const cases = [
    ["add", V.addVectors, vec3.add, vector, vector],
    ["subtract", V.subVectors, vec3.subtract, vector, vector],
    ["vectorBetween", (out, a, b) => V.vectorBetween(out, b, a), vec3.subtract, vector, vector],
    ["multiply", V.multiplyVectors, vec3.multiply, vector, vector],
    ["scale by a vector", V.scale, vec3.multiply, vector, vector],
    ["scale", V.scale, vec3.scale, vector, scalar],
    ["multiplyVectorByScalar", V.multiplyVectorByScalar, vec3.scale, vector, scalar],
    ["scaleAndAdd", V.translateInVectorDirection, vec3.scaleAndAdd, vector, vector, scalar],
    ["set", V.setComponents, vec3.set, scalar, scalar, scalar],
    ["copy", V.copy, vec3.copy, vector],
    ["divide", inPlace("divide"), vec3.divide, vector, divisors],
    ["floor", inPlace("floor"), vec3.floor, vector],
    ["ceil", inPlace("ceil"), vec3.ceil, vector],
    ["min", V.minOf, vec3.min, vector, vector],
    ["max", V.maxOf, vec3.max, vector, vector],
    ["negate", V.negate, vec3.negate, vector],
    ["normalize", V.normalize, vec3.normalize, vector],
    ["cross", V.crossVectors, vec3.cross, vector, vector],
    ["lerp", V.lerpVectors, vec3.lerp, vector, vector, scalar],
    ["bezier", V.bezier, vec3.bezier, vector, vector, vector, vector, fraction],
    ["transformMat3", inPlace("applyMatrix3"), vec3.transformMat3, vector, numbers(9)],
    ["transformMat4", inPlace("applyMatrix4"), vec3.transformMat4, vector, matrix4],
    ["transformQuat", inPlace("applyQuaternion"), vec3.transformQuat, vector, turn],
    ["rotateZ", inPlace("rotate"), (o, a, t) => vec3.rotateZ(o, a, [0, 0, 0], t), vector, scalar],
    ["quat.setAxisAngle", V.quaternionFromAxisAngle, quat.setAxisAngle, unit, scalar],
    ["quat.multiply", V.multiplyQuaternions, quat.multiply, turn, turn],
    ["mat4.multiply", V.multiplyMatrices4, mat4.multiply, numbers(16), numbers(16)],
    ["mat3.fromMat4", V.matrix3FromMatrix4, mat3.fromMat4, numbers(16)],
    [
      "mat4.fromRotationTranslationScale",
      (out, rotation, translation, scale) => V.composeMatrix4(out, translation, rotation, scale),
      mat4.fromRotationTranslationScale,
      turn,
      vector,
      vector,
    ],
    [
      "mat4.perspective",
      V.perspectiveMatrix4,
      mat4.perspective,
      ...[0.1, 0.5, 1, 10].map((least) => fraction.map((extra) => least + extra)),
    ],
  ];

  it.each(cases)("%s", (_name, ours, theirs, ...arbitraries) => {
    forAll(...arbitraries, (...args) => expectClose(ours([], ...args), theirs([], ...args)));
  });

  it("measures", () => {
    forAll(nonZero, nonZero, (a, b) => {
      expectClose(
        [V.dot(a, b), V.length(a), V.lengthSq(a), V.distanceTo(a, b), V.distanceToSquared(a, b)],
        [vec3.dot(a, b), vec3.len(a), vec3.sqrLen(a), vec3.dist(a, b), vec3.sqrDist(a, b)],
      );
      expectClose(V.angleBetweenVectors(a, b), vec3.angle(a, b), ANGLE_TOLERANCE);
    });
  });

  it("slerp, on unit vectors", () => {
    forAll(unit, unit, fraction, (a, b, t) => {
      fc.pre(Math.abs(vec3.dot(a, b)) < 0.9999);
      expectClose(V.slerpVectors([], a, b, t), vec3.slerp([], a, b, t), 1e-9);
      expectClose(V.sphericalInterpolate(a, b), vec3.slerp([], a, b, 0.5), 1e-9);
    });
  });

  it("identities", () => {
    expectClose(
      [V.createMatrix3(), V.createMatrix4(), V.createQuaternion()],
      [mat3.create(), mat4.create(), quat.create()],
    );
  });
});
