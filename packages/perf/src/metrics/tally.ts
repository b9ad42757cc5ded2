/** The count, sum and extremes of any number of values, in constant memory. */
export class Tally {
  count = 0;
  total = 0;
  min = Infinity;
  max = -Infinity;

  add(value: number): void {
    this.count++;
    this.total += value;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  /** 0 when empty. */
  get mean(): number {
    return this.count > 0 ? this.total / this.count : 0;
  }

  clear(): void {
    this.count = this.total = 0;
    this.min = Infinity;
    this.max = -Infinity;
  }
}
