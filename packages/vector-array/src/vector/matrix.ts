import { requireNumber } from "@p5-atelier/core";
import type { Numbers, ReadonlyNumbers } from "../types";
import { setComponents } from "./components";
import { flatZ } from "./flat";
import { scratchVector } from "./scratch";
import { applyQuaternion } from "./transform";

const basis = /* @__PURE__ */ scratchVector();
const product = /* @__PURE__ */ createMatrix4();

/**
 * A new 3×3 identity matrix.
 *
 * @group Transforms
 */
export function createMatrix3(): number[] {
  return [1, 0, 0, 0, 1, 0, 0, 0, 1];
}

/**
 * A new 4×4 identity matrix.
 *
 * @group Transforms
 */
export function createMatrix4(): number[] {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
}

/**
 * Sets `out` to the 4×4 matrix that scales, then turns by the unit quaternion `rotation`, then
 * moves by `translation`. `scale` is one factor, by default 1, or a factor for each axis.
 *
 * @group Transforms
 */
export function composeMatrix4<Out extends Numbers>(
  out: Out,
  translation: ReadonlyNumbers,
  rotation: ReadonlyNumbers,
  scale: number | ReadonlyNumbers = 1,
): Out {
  // Each column is where one axis ends up.
  for (let axis = 0; axis < 3; axis++) {
    setComponents(basis, 0, 0, 0);
    basis[axis] = typeof scale === "number" ? scale : (scale[axis] ?? flatZ(scale, 1));
    applyQuaternion(basis, rotation);
    for (let row = 0; row < 3; row++) out[axis * 4 + row] = basis[row];
    out[axis * 4 + 3] = 0;
  }
  for (let row = 0; row < 3; row++) out[12 + row] = translation[row] ?? flatZ(translation);
  out[15] = 1;
  return out;
}

/**
 * Sets `out` to the projection of a camera that looks down −Z. `fieldOfView` is vertical, in
 * radians. After `applyMatrix4`, what the camera sees lies between −1 and 1 on every axis.
 *
 * @group Transforms
 */
export function perspectiveMatrix4<Out extends Numbers>(
  out: Out,
  fieldOfView: number,
  aspect: number,
  near: number,
  far: number,
): Out {
  const where = "VectorArray.perspectiveMatrix4";
  requireNumber(where, "fieldOfView, in radians,", fieldOfView, { above: 0, max: Math.PI });
  requireNumber(where, "aspect", aspect, { above: 0 });
  requireNumber(where, "near", near, { above: 0 });
  requireNumber(where, "far", far, { above: near });
  for (let index = 0; index < 16; index++) out[index] = 0;
  const focalLength = 1 / Math.tan(fieldOfView / 2);
  out[0] = focalLength / aspect;
  out[5] = focalLength;
  out[10] = (far + near) / (near - far);
  out[11] = -1;
  out[14] = (2 * far * near) / (near - far);
  return out;
}

/**
 * Sets `out` to the 4×4 product `a` × `b`: the transform `b`, followed by `a`.
 *
 * @group Transforms
 */
export function multiplyMatrices4<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
): Out {
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 4; row++) {
      let sum = 0;
      for (let step = 0; step < 4; step++) sum += a[step * 4 + row] * b[column + step];
      product[column + row] = sum;
    }
  }
  for (let index = 0; index < 16; index++) out[index] = product[index];
  return out;
}

/**
 * Sets `out` to the 3×3 part of a 4×4 matrix, which turns and scales but does not move.
 *
 * @group Transforms
 */
export function matrix3FromMatrix4<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out {
  for (let column = 0; column < 3; column++) {
    for (let row = 0; row < 3; row++) out[column * 3 + row] = matrix[column * 4 + row];
  }
  return out;
}
