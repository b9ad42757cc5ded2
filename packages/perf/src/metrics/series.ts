/** Statistics of the recent values of a measurement. Percentiles are by nearest rank. */
export interface Summary {
  last: number;
  mean: number;
  min: number;
  max: number;
  p50: number;
  p95: number;
  p99: number;
}

/** The latest values of a measurement. Adding one allocates nothing. */
export class Series {
  /** How many values are held. */
  length = 0;
  private next = 0;
  private readonly values: Float64Array;

  constructor(readonly capacity: number) {
    this.values = new Float64Array(capacity);
  }

  push(value: number): void {
    this.values[this.next] = value;
    if (++this.next === this.capacity) this.next = 0;
    if (this.length < this.capacity) this.length++;
  }

  /** The value pushed `age` values ago. The newest has age 0. */
  back(age: number): number {
    const index = this.next - 1 - age;
    return this.values[index < 0 ? index + this.capacity : index];
  }

  /** Of the newest `count` values. 0 when empty. */
  mean(count = this.length): number {
    const used = Math.min(count, this.length);
    let sum = 0;
    for (let age = 0; age < used; age++) sum += this.back(age);
    return used > 0 ? sum / used : 0;
  }

  /** The largest value, or 0 if that is larger. */
  peak(): number {
    let peak = 0;
    for (let index = 0; index < this.length; index++) peak = Math.max(peak, this.values[index]);
    return peak;
  }

  /** Null when empty. */
  summary(): Summary | null {
    const { length } = this;
    if (length === 0) return null;
    const sorted = this.values.slice(0, length).sort();
    const rank = (percent: number): number => sorted[Math.ceil((percent * length) / 100) - 1];
    return {
      last: this.back(0),
      mean: this.mean(),
      min: sorted[0],
      max: sorted[length - 1],
      p50: rank(50),
      p95: rank(95),
      p99: rank(99),
    };
  }

  /** Oldest first. */
  toArray(): number[] {
    return Array.from({ length: this.length }, (_, index) => this.back(this.length - 1 - index));
  }

  clear(): void {
    this.length = this.next = 0;
  }
}
