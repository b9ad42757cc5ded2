import { Series } from "../metrics/series";

/** Something is growing if it has risen this many times running, a second apart. */
const RISES = 3;
const LEAST_LENGTH = 100;
const LEAST_HEAP_RISE = 10 * 2 ** 20;
/** The heap saws up and down, so each of its readings is the lowest of this many. */
const HEAP_WINDOW = 6;

function hasRisen(values: Series, by: number): boolean {
  if (values.length <= RISES || values.back(0) - values.back(RISES) < by) return false;
  return Array.from({ length: RISES }, (_, age) => values.back(age) > values.back(age + 1)).every(
    Boolean,
  );
}

/** Watches for arrays, and a heap, that only ever grow. */
export class Growth {
  private lengths: Map<string, Series> = new Map();
  private readonly heapFloors: Series = new Series(RISES + 1);
  private heapReadings: number[] = [];

  /** The longest array that keeps growing. */
  get array(): { name: string; length: number } | undefined {
    return [...this.lengths]
      .filter(([, lengths]) => hasRisen(lengths, LEAST_LENGTH))
      .map(([name, lengths]) => ({ name, length: lengths.back(0) }))
      .sort((first, second) => second.length - first.length)[0];
  }

  get isHeapGrowing(): boolean {
    return hasRisen(this.heapFloors, LEAST_HEAP_RISE);
  }

  noteArrays(arrays: ReadonlyMap<string, unknown[]>): void {
    const before = this.lengths;
    this.lengths = new Map();
    for (const [name, { length }] of arrays) {
      const lengths = before.get(name) ?? new Series(RISES + 1);
      lengths.push(length);
      this.lengths.set(name, lengths);
    }
  }

  noteHeap(bytes: number): void {
    if (this.heapReadings.push(bytes) < HEAP_WINDOW) return;
    this.heapFloors.push(Math.min(...this.heapReadings.splice(0)));
  }

  clear(): void {
    this.lengths.clear();
    this.heapFloors.clear();
    this.heapReadings = [];
  }
}
