// Limits without branches. On noise, a processor guesses wrong about half of the time, and that
// costs more than the sums. They are for finite numbers of ordinary size.

export function lesser(first: number, second: number): number {
  return 0.5 * (first + second - Math.abs(first - second));
}

export function positive(value: number): number {
  return 0.5 * (value + Math.abs(value));
}

/** Held between 0 and 1. */
export function unit(value: number): number {
  return 0.5 * (1 + Math.abs(value) - Math.abs(value - 1));
}
