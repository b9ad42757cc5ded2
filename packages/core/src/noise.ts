import { createNoise2D as simplex2D, createNoise3D as simplex3D } from "simplex-noise";
import { createRandom } from "./random";
import type { Seed } from "./types";

/** Smooth noise over the plane, from −1 to 1, with features about one unit across. */
export type Noise2D = (x: number, y: number) => number;

/** Smooth noise in space, or over the plane and time, from −1 to 1. */
export type Noise3D = (x: number, y: number, z: number) => number;

/** Makes seeded 2D simplex noise. Without a seed it is arbitrary. */
export function createNoise2D(seed?: Seed): Noise2D {
  return simplex2D(createRandom(seed).next);
}

/** Makes seeded 3D simplex noise. Without a seed it is arbitrary. */
export function createNoise3D(seed?: Seed): Noise3D {
  return simplex3D(createRandom(seed).next);
}
