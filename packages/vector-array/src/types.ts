/** Numbers that a function writes: a plain array or any typed array. A vector is `[x, y, z]` or `[x, y]`. */
export interface Numbers {
  [index: number]: number;
  readonly length: number;
}

/** Numbers that a function only reads. */
export type ReadonlyNumbers = ArrayLike<number>;

/** A vector that this package made. */
export type Vector3 = [x: number, y: number, z: number];

/** A list of points. Each is `[x, y, z]`, or `[x, y]` with z taken as 0. */
export type Path = readonly ReadonlyNumbers[];

/** An object with coordinates, such as a p5.Vector or a THREE.Vector3. */
export interface PointLike {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** An axis and its sense: ±1 is X, ±2 is Y and ±3 is Z. */
export type Axis = 1 | 2 | 3 | -1 | -2 | -3;
