// Everyday sums on lanes.
import { add, max, min, multiply, splat, subtract, type Floats } from "./lanes";

export function plus(values: Floats, amount: number): Floats {
  return add(values, splat(amount));
}

export function scale(values: Floats, factor: number): Floats {
  return multiply(values, splat(factor));
}

export function square(values: Floats): Floats {
  return multiply(values, values);
}

/** `whole` less the values. */
export function restOf(whole: number, values: Floats): Floats {
  return subtract(splat(whole), values);
}

/** NaN becomes `low`. */
export function limit(values: Floats, low: number, high: number): Floats {
  return min(max(splat(low), values), splat(high));
}

export function between(from: Floats, to: Floats, share: Floats): Floats {
  return add(from, multiply(subtract(to, from), share));
}

/** `base` plus `factor` times the values. */
export function linear(base: number, factor: number, values: Floats): Floats {
  return plus(scale(values, factor), base);
}

/** `base` plus `factor` times the values, where the base differs from lane to lane. */
export function nudge(base: Floats, factor: number, values: Floats): Floats {
  return add(base, scale(values, factor));
}

/** Eases from 0 to 1 as the shares do. */
export function ease(shares: Floats): Floats {
  const held = limit(shares, 0, 1);
  return multiply(square(held), linear(3, -2, held));
}

/** Eases from 0 at `from` to 1 at `to`. */
export function ramp(from: number, to: number, values: Floats): Floats {
  return ease(scale(plus(values, -from), 1 / (to - from)));
}
