import { Scalar } from "../math/scalar";

/** A rectangle in canvas pixels, from the top left: `[x, y, width, height]`. */
export type Viewport = number[];

/**
 * What a projection shows of the plane through the centre: where the picture's edges lie along
 * the camera's x and y axes, per unit of distance.
 */
export interface Lens {
  isOrthographic: boolean;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** p5's default projection shows one unit per pixel from this far away. */
export const DEFAULT_EYE_DISTANCE = 800;

/** A centred lens. `slope` is the tangent of half the vertical field of view. */
export function centeredLens(slope: number, aspect: number, isOrthographic: boolean): Lens {
  const side = slope * aspect;
  return { isOrthographic, left: -side, right: side, top: -slope, bottom: slope };
}

/**
 * The lens of a column-major projection matrix. An orthographic one is taken to grow with the
 * distance, since zooming would show nothing otherwise.
 */
export function lensOfMatrix(matrix: ArrayLike<number>, flipped: boolean, distance: number): Lens {
  const isOrthographic = matrix[11] === 0;
  const edge = (clip: number, axis: 0 | 1): number =>
    isOrthographic
      ? (clip - matrix[12 + axis]) / matrix[5 * axis] / distance
      : (clip + matrix[8 + axis]) / matrix[5 * axis];
  const up = flipped ? -1 : 1;
  return {
    isOrthographic,
    left: edge(-1, 0),
    right: edge(1, 0),
    top: edge(up, 1),
    bottom: edge(-up, 1),
  };
}

/** Where a pixel of a picture that fills `frame` lies on the lens. */
export function pixelToLens(lens: Lens, frame: Viewport, x: number, y: number): [number, number] {
  return [
    Scalar.mix(lens.left, lens.right, (x - frame[0]) / frame[2]),
    Scalar.mix(lens.top, lens.bottom, (y - frame[1]) / frame[3]),
  ];
}

/** The inverse of `pixelToLens`. */
export function lensToPixel(lens: Lens, frame: Viewport, x: number, y: number): [number, number] {
  return [
    frame[0] + (frame[2] * (x - lens.left)) / (lens.right - lens.left),
    frame[1] + (frame[3] * (y - lens.top)) / (lens.bottom - lens.top),
  ];
}
