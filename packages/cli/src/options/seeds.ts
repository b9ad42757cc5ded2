import { misuse } from "./failure";

const MOST_SEEDS = 100_000;
/** p5 keeps 32 bits of a seed. */
const LARGEST_SEED = 2 ** 32 - 1;

/** One of several parts of an edition, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Reads `3`, `1-500` or `3,7,10-12`. A seed that is given twice counts once. */
export function readSeeds(text: string): number[] {
  const seeds = new Set<number>();
  for (const part of text.split(",")) {
    const [, from, to = from] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first <= last && last <= LARGEST_SEED)) {
      misuse(
        `--seed must be like 3, 1-500 or 3,7,10-12, with numbers up to ${LARGEST_SEED}; got "${text}".`,
      );
    }
    if (seeds.size + last - first >= MOST_SEEDS)
      misuse(`an edition can have at most ${MOST_SEEDS} seeds.`);
    for (let seed = first; seed <= last; seed++) seeds.add(seed);
  }
  return [...seeds];
}

export function readShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  return misuse(`--shard must be like 2/8, for the second of eight parts; got "${text}".`);
}

/** Seeds are dealt out like cards, so that the shards are of one size. */
export function seedsOfShard(seeds: readonly number[], { index, count }: Shard): number[] {
  return seeds.filter((_, place) => place % count === index - 1);
}
