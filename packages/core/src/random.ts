import { describeValue, fail } from "./errors";
import type { Seed } from "./types";

/** A repeatable stream of random values. Its methods can be passed around unbound. */
export interface Random {
  /** Uniform from 0 up to but not including 1, like `Math.random`. */
  readonly next: () => number;
  /** A uniform unsigned 32-bit integer, which makes a good seed. */
  readonly uint32: () => number;
  /** Uniform from `min` up to but not including `max`. */
  readonly uniform: (min: number, max: number) => number;
  /** A whole number from `min` to `max`, both included. */
  readonly integer: (min: number, max: number) => number;
  /** Normally distributed; by default with mean 0 and standard deviation 1. */
  readonly gaussian: (mean?: number, deviation?: number) => number;
  /** One of `items`, each equally likely. */
  readonly pick: <Item>(items: ArrayLike<Item>) => Item;
  /** One of `items`, in proportion to the weight at the same index. */
  readonly weightedPick: <Item>(items: ArrayLike<Item>, weights: readonly number[]) => Item;
  /** A shuffled copy of `items`. */
  readonly shuffle: <Item>(items: Iterable<Item>) => Item[];
  /** An independent stream, fixed by this stream's seed and `label`, however much either is used. */
  readonly child: (label: Seed) => Random;
}

/** Spreads every bit of a 32-bit integer over all the others (MurmurHash3's finaliser). */
function avalanche(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

/** Each word hashes the text under another salt, so a long seed keeps more than 32 bits. */
function hashText(text: string, salt: number): number {
  let hash = Math.imul(salt, 0x9e3779b9);
  for (let index = 0; index < text.length; index++) {
    hash = avalanche(hash + text.charCodeAt(index)) + salt;
  }
  return avalanche(hash);
}

/**
 * Makes a random stream. One seed gives the same values in every release and on every engine
 * (`gaussian` to within the engine's `Math.log` and `Math.cos`). Without a seed it is arbitrary.
 */
export function createRandom(seed: Seed = Math.random()): Random {
  if (typeof seed !== "string" && !Number.isFinite(seed)) {
    fail("createRandom", `a seed is a finite number or a string; got ${describeValue(seed)}.`);
  }
  const text = String(seed);
  // The generator is Chris Doty-Humphrey's SFC32. A typed array keeps its state unboxed.
  const state = Int32Array.of(hashText(text, 1), hashText(text, 2), hashText(text, 3), 1);

  const uint32 = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  };
  const next = (): number => uint32() / 2 ** 32;
  const integer = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));

  return {
    next,
    uint32,
    integer,
    uniform: (min, max) => min + next() * (max - min),
    // The Box–Muller transform.
    gaussian: (mean = 0, deviation = 1) =>
      mean + deviation * Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
    pick(items) {
      if (items.length === 0) fail("pick", "the list is empty.");
      return items[integer(0, items.length - 1)];
    },
    weightedPick(items, weights) {
      const total = weights.reduce((sum, weight) => sum + (weight >= 0 ? weight : NaN), 0);
      if (weights.length !== items.length || !(Number.isFinite(total) && total > 0)) {
        const expected = "give each item a weight of 0 or more, and one of them more than 0";
        fail("weightedPick", `${expected}; got ${describeValue(weights)}.`);
      }
      const target = next() * total;
      let index = 0;
      for (let reached = weights[0]; reached <= target; reached += weights[index]) index++;
      return items[index];
    },
    shuffle(items) {
      const result = [...items];
      for (let index = result.length - 1; index > 0; index--) {
        const other = integer(0, index);
        [result[index], result[other]] = [result[other], result[index]];
      }
      return result;
    },
    child: (label) => createRandom(`${text}\0${label}`),
  };
}
