import fc from "fast-check";
import { mat3, mat4, quat, vec3 } from "gl-matrix";
import { afterEach, describe, expect, it, vi } from "vitest";
import * as V from "../src";
import { expectClose, samplePacked } from "./helpers";

const turn = quat.setAxisAngle([], [0.6, 0, 0.8], 0.7);
const affine = mat4.fromRotationTranslationScale([], turn, [5, -3, -900], [1, 2, 3]);
const perspective = mat4.multiply([], mat4.perspective([], 1, 1.5, 1, 2000), affine);
const linear = mat3.fromMat4([], affine);
const shortened = (a, longest) => vec3.scale([], a, Math.min(1, longest / vec3.length(a)));

/** Function, arguments after the packed ones, what it should do to one vector, and input count. */
const CASES = [
  ["bulkAdd", [], (a, b) => vec3.add([], a, b), 2],
  ["bulkAddScaled", [0.3], (a, b) => vec3.scaleAndAdd([], a, b, 0.3), 2],
  ["bulkLerp", [0.3], (a, b) => vec3.lerp([], a, b, 0.3), 2],
  ["bulkTranslate", [[1.1, 2, 3]], (a) => vec3.add([], a, [1.1, 2, 3])],
  ["bulkScale", [0.3], (a) => vec3.scale([], a, 0.3)],
  ["bulkScale", [[1.1, 2, 3]], (a) => vec3.multiply([], a, [1.1, 2, 3])],
  ["bulkLimit", [90.1], (a) => shortened(a, 90.1)],
  ["bulkLimit", [0], () => [0, 0, 0]],
  ["bulkLimit", [Infinity], (a) => a],
  ["bulkNormalize", [], (a) => vec3.normalize([], a)],
  ["bulkLengths", [], (a) => vec3.length(a)],
  ["bulkApplyMatrix3", [linear], (a) => vec3.transformMat3([], a, linear)],
  ["bulkApplyMatrix4", [affine], (a) => vec3.transformMat4([], a, affine)],
  ["bulkApplyMatrix4", [perspective], (a) => vec3.transformMat4([], a, perspective)],
  ["bulkApplyMatrix4", [affine.with(15, 0)], (a) => vec3.transformMat4([], a, affine)],
  ["bulkApplyQuaternion", [turn], (a) => vec3.transformQuat([], a, turn)],
];

function toBuffer(numbers, library = V) {
  const buffer = library.createBuffer(numbers.length, 1);
  buffer.set(numbers);
  return buffer;
}

/** In WebAssembly memory, copied through it, and two kinds that only JavaScript handles. */
const KINDS = [toBuffer, (n) => Float32Array.from(n), (n) => Float64Array.from(n), (n) => [...n]];

/** Any 32-bit floats, with NaN, infinities and −0, or ordinary ones. */
const anyPacked = fc
  .array(
    fc.oneof(
      fc.float(),
      fc.integer().map((n) => Math.fround(n / 1e7)),
    ),
    { maxLength: 60, size: "max" },
  )
  .map((numbers) => numbers.slice(numbers.length % 3));

/** Like toEqual, which is slow on long arrays. */
function expectSame(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, index) => !Object.is(value, expected[index]))).toBe(-1);
}

/** A copy of the package that has not yet looked for WebAssembly, and finds `replacement`. */
function importWith(replacement) {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", replacement);
  return import("../src");
}

afterEach(() => vi.unstubAllGlobals());

describe.each(CASES)("%s, case %#", (name, args, expectedFor, inputCount = 1) => {
  const outLength = (a) => (name === "bulkLengths" ? a.length / 3 : a.length);
  const call = (out, a, b) => V[name](out, ...[a, b].slice(0, inputCount), ...args);
  const callAs = (kind, a, b) => call(kind(Array(outLength(a)).fill(7)), kind(a), kind(b));

  it("matches gl-matrix, with the same bits for every kind of array", () => {
    // Around a block of four, the least that is copied, and the most copied at once.
    for (const count of [0, 1, 3, 4, 5, 63, 64, 67, 4099]) {
      const [a, b] = [samplePacked(count, 1).fill(0, 3, 6), samplePacked(count, 2)];
      const [first, ...others] = KINDS.map((kind) => callAs(kind, a, b));
      const seconds = V.unpackVectors(b);
      expectClose(
        first,
        V.unpackVectors(a).map((each, at) => expectedFor(each, seconds[at])),
        1e-6,
      );
      for (const other of others) expectSame(other, first);
    }
  });

  it("gives the same bits on both paths for any numbers", () => {
    const property = fc.property(anyPacked, (a) => {
      expectSame(callAs(toBuffer, a, a.toReversed()), callAs(KINDS[3], a, a.toReversed()));
    });
    fc.assert(property);
    const precise = Array.from({ length: 24 }, (_, index) => 100 / (index + 3));
    expectSame(callAs(toBuffer, precise, precise), callAs(KINDS[3], precise, precise));
  });

  it("lets `out` be an input or overlap one, and writes nothing outside it", () => {
    const [a, b] = [samplePacked(70, 1), samplePacked(70, 2)];
    const expected = callAs(KINDS[3], a, b);
    for (const kind of KINDS.slice(0, 3)) {
      for (const start of [0, 1, 3, 105, 210]) {
        const whole = kind([...a, ...b, 5]);
        const wanted = whole.slice();
        wanted.set(expected, start);
        call(
          whole.subarray(start, start + outLength(a)),
          whole.subarray(0, 210),
          whole.subarray(210, 420),
        );
        expectSame(whole, wanted);
      }
    }
    if (name === "bulkLengths") return;
    for (const kind of KINDS) {
      const [first, second] = [kind(a), kind(b)];
      expectSame(call(first, first, kind(b)), expected);
      expectSame(call(second, kind(a), second), expected);
    }
  });

  it("refuses mismatched lengths before it writes", () => {
    const [a, short] = [toBuffer(samplePacked(8, 1)), V.createBuffer(7)];
    const out = V.createBuffer(outLength(a), 1);
    expect(() => call(out, short, short)).toThrow(`VectorArray.${name}: out must have`);
    expect(() => call(out, a.subarray(1), a)).toThrow(/23 numbers, which is not a multiple of 3/);
    expect(() => call(out, V.unpackVectors(a), a)).toThrow(/use packVectors/);
    if (inputCount === 2) expect(() => call(out, a, short)).toThrow(/have 24 numbers; it has 21/);
    expect(out.some(Boolean)).toBe(false);
  });
});

describe("bulk arguments", () => {
  it("must be finite and of the right size", () => {
    const a = V.createBuffer(4);
    expect(() => V.bulkAddScaled(a, a, a)).toThrow(/factor .*got undefined/);
    expect(() => V.bulkLerp(a, a, a, NaN)).toThrow(/t must/);
    expect(() => V.bulkLimit(a, a, -1)).toThrow(/longest/);
    expect(() => V.bulkScale(a, a, [1, 2, 3, 4])).toThrow(/factor must have 3/);
    expect(() => V.bulkTranslate(a, a, [1, NaN, 2])).toThrow(/offset\[1\]/);
    expect(() => V.bulkApplyMatrix4(a, a, linear)).toThrow(/matrix must have 16/);
    expect(() => V.bulkApplyQuaternion(a, a, [0, 0, 1])).toThrow(/quaternion must have 4/);
    expect(() => V.bulkBounds(new Float32Array(2), [], a)).toThrow(/low must have 3/);
  });
});

describe("bulkBounds", () => {
  it("finds the least and greatest of each axis on every path, passing over NaN", () => {
    const check = (numbers) => {
      const axes = [0, 1, 2].map((axis) =>
        numbers.filter((n, at) => at % 3 === axis && !Number.isNaN(n)),
      );
      const expected = [Math.min, Math.max].map((pick) =>
        axes.map((values) => pick(...values) + 0),
      );
      for (const kind of KINDS) {
        const corners = [[], []];
        V.bulkBounds(...corners, kind(numbers));
        expect(corners).toEqual(expected);
      }
    };
    fc.assert(fc.property(anyPacked, check), { examples: [[[]], [[...samplePacked(5001, 1)]]] });
  });
});

describe("buffers", () => {
  it("stay valid, separate and usable together however much more is allocated", () => {
    const early = toBuffer(samplePacked(100, 1));
    const large = Array.from({ length: 8 }, () => V.createBuffer(3_000_000).fill(9, 0, 300));
    const late = toBuffer(samplePacked(100, 2));
    expect(late.buffer).not.toBe(early.buffer);
    expectSame(early, samplePacked(100, 1));
    expect(
      large.every((each) => each.length === 9_000_000 && each[0] === 9 && each.at(-1) === 0),
    ).toBe(true);
    expectSame(V.bulkAdd(early, early, late), V.bulkAdd(Array(300), samplePacked(100, 1), late));
  });

  it("pack arrays and points, and unpack them", () => {
    const packed = V.packVectors([[1, 2, 3], [4, 5], { x: 7, y: 8, z: 9 }]);
    expect(V.unpackVectors(packed).join(" ")).toBe("1,2,3 4,5,0 7,8,9");
    expect(V.getVector([], V.setVector(packed, 2, [0, -1, -2]), 2)).toEqual([0, -1, -2]);
    expect(() => V.packVectors([1, 2, 3])).toThrow(/item 0/);
    expect(() => V.packVectors([[1, NaN, 3]])).toThrow(/item 0/);
  });

  it.each([-1, 2, 0.5, NaN, "0"])("have no vector at %j", (index) => {
    expect(() => V.getVector([], V.createBuffer(2), index)).toThrow(/no vector at index/);
    expect(() => V.setVector(Array(6).fill(0), index, V.ORIGIN)).toThrow(/there are 2/);
  });

  it.each([-1, 1.5, 1e12, undefined])("cannot hold %j vectors", (count) => {
    expect(() => V.createBuffer(count)).toThrow(/createBuffer: count/);
  });
});

describe("the path taken", () => {
  const { Module, Memory, Instance } = WebAssembly;

  it("is SIMD for Float32Arrays, in place for those from createBuffer", async () => {
    const counts = [];
    class Counting {
      constructor(...args) {
        const { normalize } = new Instance(...args).exports;
        this.exports = { normalize: (...params) => (counts.push(params[3]), normalize(...params)) };
      }
    }
    const library = await importWith({ Module, Memory, Instance: Counting });
    expect(library.isSimdAvailable()).toBe(true);
    library.bulkNormalize(library.createBuffer(3001));
    library.bulkNormalize(new Float32Array(3001 * 3));
    library.bulkNormalize(new Float64Array(3001 * 3));
    expect(counts).toEqual([3000, 2048, 952]);
  });

  class OutOfMemory {
    constructor() {
      throw new RangeError("Out of memory");
    }
  }

  it.each([
    ["WebAssembly is absent", undefined],
    ["its memory is refused", { Module, Instance, Memory: OutOfMemory }],
  ])("is JavaScript, with the same results, when %s", async (_name, replacement) => {
    const points = samplePacked(101, 1);
    const expected = V.bulkApplyMatrix4(V.createBuffer(101), toBuffer(points), perspective);
    const library = await importWith(replacement);
    const buffer = toBuffer(points, library);
    expect(buffer.buffer.byteLength).toBe(points.byteLength);
    expectSame(library.bulkApplyMatrix4(buffer, buffer, perspective), expected);
  });
});
