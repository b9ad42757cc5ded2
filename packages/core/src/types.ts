/** Anything that fixes a random sequence. The number 7 and the string "7" are the same seed. */
export type Seed = number | string;

/** Red, green, blue and alpha in sRGB, each from 0 to 1, not premultiplied. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** A 2D transform in canvas order: x′ = a·x + c·y + e, and y′ = b·x + d·y + f. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Something that p5 draws on. Structural, because p5 1.11 ships no types. */
export interface DrawingTarget {
  readonly width: number;
  readonly height: number;
}

/** A p5 instance of either major version. */
export interface Sketch extends DrawingTarget {
  readonly frameCount: number;
}

/** The `p5` constructor of either major version. */
export type P5Class = new (...args: never[]) => unknown;
