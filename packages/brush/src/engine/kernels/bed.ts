// What both dialects' fills know of a row of their grid. coverage/bed.ts writes it down as doubles.
import { linear, nudge } from "./arithmetic";
import { countFrom, splat, type Floats } from "./lanes";
import { CLOUDS, SPARE_LISTS } from "./layout";
import { readDouble, type Int } from "./memory";
import { sampleTiling } from "./sampling";

/** Sheet units per cell. */
export const PITCH: Int = SPARE_LISTS;
/** The first column's number on the lattice, and how far right of the shape's centre 0 lies. */
export const FIRST_COLUMN: Int = PITCH + 8;
export const LATTICE_X: Int = PITCH + 16;
/** Noise is read at a shift plus the offset from the centre, turned and scaled. */
export const NOISE_COS: Int = PITCH + 24;
export const NOISE_SIN: Int = PITCH + 32;
export const SHIFT_U: Int = PITCH + 40;
export const SHIFT_V: Int = PITCH + 48;
/** The way that the wash runs, divided by the distance from the centre to where it ends. */
export const RUN_X: Int = PITCH + 56;
export const RUN_Y: Int = PITCH + 64;

/** How far some cells lie to the right of the shape's centre. */
export function offsetsOf(column: Int): Floats {
  const onLattice = nudge(splat(readDouble(FIRST_COLUMN)), 1, countFrom(column));
  return linear(readDouble(LATTICE_X), readDouble(PITCH), onLattice);
}

export function noiseU(x: Floats, y: number): Floats {
  return linear(readDouble(SHIFT_U) + y * readDouble(NOISE_SIN), readDouble(NOISE_COS), x);
}

export function noiseV(x: Floats, y: number): Floats {
  return linear(readDouble(SHIFT_V) + y * readDouble(NOISE_COS), -readDouble(NOISE_SIN), x);
}

/** From −1 where the brush came down to 1 where the wash ran out. */
export function flowAt(x: Floats, y: number): Floats {
  return linear(y * readDouble(RUN_Y), readDouble(RUN_X), x);
}

/** Reads a texture at points that are scaled by `zoom` and then moved. */
export function noiseAt(
  texture: Int,
  zoom: number,
  u: Floats,
  v: Floats,
  moveU: number,
  moveV: number,
): Floats {
  return sampleTiling(texture, linear(moveU, zoom, u), linear(moveV, zoom, v));
}

/** How wet the paper was. */
export function waterAt(u: Floats, v: Floats): Floats {
  return noiseAt(CLOUDS, 0.55, u, v, 0, 0);
}
