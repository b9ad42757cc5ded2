import type { Clock } from "../clock/clock";
import { Stat } from "./stat";

/** The totals of each stat in a bag, by name. */
export type StatsTable = Record<
  string,
  { time: number; count: number; average: number; hz: number }
>;

/** A bag of named stats, after probe.gl's. */
export class Stats {
  readonly id: string;
  readonly #clock: Clock | undefined;
  readonly #stats = new Map<string, Stat>();

  constructor({ id = "", clock }: { id?: string; clock?: Clock } = {}) {
    this.id = id;
    this.#clock = clock;
  }

  get size(): number {
    return this.#stats.size;
  }

  /** Finds a stat, or makes it. */
  get(name: string, type = "count"): Stat {
    let stat = this.#stats.get(name);
    if (!stat) this.#stats.set(name, (stat = new Stat(name, type, this.#clock)));
    return stat;
  }

  reset(): this {
    this.forEach((stat) => stat.reset());
    return this;
  }

  forEach(callback: (stat: Stat) => unknown): void {
    for (const stat of this.#stats.values()) callback(stat);
  }

  /** For `console.table`. */
  getTable(): StatsTable {
    return Object.fromEntries(
      [...this.#stats].map(([name, stat]) => [
        name,
        { time: stat.time, count: stat.count, average: stat.getAverageTime(), hz: stat.getHz() },
      ]),
    );
  }
}

/** Bags by name, as `luma.stats`. */
export class StatsManager {
  readonly #bags = new Map<string, Stats>();

  /** Finds a bag, or makes it. */
  get(name: string): Stats {
    const id = name === "Resource Counts" ? "GPU Resource Counts" : name;
    let bag = this.#bags.get(id);
    if (!bag) this.#bags.set(id, (bag = new Stats({ id })));
    return bag;
  }

  /** Each bag's table, by name. */
  getTable(): Record<string, StatsTable> {
    return Object.fromEntries([...this.#bags].map(([name, bag]) => [name, bag.getTable()]));
  }
}

/** The bags that running loops fill. */
export const luma = { stats: new StatsManager() };
