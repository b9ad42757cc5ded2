// Matrices are column-major, as WebGL takes them.

type Matrix = ArrayLike<number>;

/** A view, relative to the sketch's own camera. */
export interface Viewpoint {
  /** The eye's offset per unit of focal distance. */
  slope: number;
  distance: number;
}

export function multiply(out: Float32Array, left: Matrix, right: Matrix): Float32Array {
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 4; row++) {
      let sum = 0;
      for (let term = 0; term < 4; term++) sum += left[term * 4 + row] * right[column + term];
      out[column + row] = sum;
    }
  }
  return out;
}

/** A view or model-view matrix, with the eye moved along its right axis. */
export function slideEye(out: Float32Array, matrix: Matrix, viewpoint: Viewpoint): Float32Array {
  out.set(matrix);
  const offset = viewpoint.slope * viewpoint.distance;
  for (let column = 0; column < 16; column += 4) out[column] -= offset * matrix[column + 3];
  return out;
}

/**
 * A projection, sheared to undo `slideEye` on the focal plane. That makes a perspective off-axis,
 * and gives an orthographic one parallax in proportion to depth.
 */
export function shearProjection(
  out: Float32Array,
  matrix: Matrix,
  viewpoint: Viewpoint,
): Float32Array {
  out.set(matrix);
  for (let row = 0; row < 4; row++) out[8 + row] -= viewpoint.slope * matrix[row];
  return out;
}
