import { createNoise2D, type Noise2D, type Seed } from "@p5-atelier/core";
import { currentState } from "../../api/state";

/** A number from 0 up to 1, up to `max`, or from `min` up to `max`. It follows `seed`. */
export function random(minOrMax?: number, max?: number): number;
/** One of `items`. It follows `seed`. */
export function random<Item>(items: readonly Item[]): Item;
export function random<Item>(first: number | readonly Item[] = 1, max?: number): number | Item {
  const stream = currentState().userRandom;
  if (typeof first !== "number") return stream.pick(first);
  return max === undefined ? stream.uniform(0, first) : stream.uniform(first, max);
}

let made: { seed: Seed; noise: Noise2D } | undefined;

/** Simplex noise from −1 to 1. It follows `noiseSeed`. */
export function noise(x: number, y: number = 0): number {
  const seed = currentState().noiseSeed;
  if (made?.seed !== seed) made = { seed, noise: createNoise2D(seed) };
  return made.noise(x, y);
}
