// Noise that is long in the direction of a stroke: the streaks that bristles leave.
import { clamp, lerp } from "../../engine/geometry/numbers";
import { hash, normal } from "../../engine/kernels/chance";

const STEPS = 16;
const LENGTH = 512 * STEPS;

let shared: Float32Array | undefined;

/** Smooth noise with `STEPS` values to a cell, and a standard deviation of about 1. */
function table(): Float32Array {
  if (shared) return shared;
  const knotAt = (cell: number): number => normal(hash(41, cell & (LENGTH / STEPS - 1)));
  return (shared = Float32Array.from({ length: LENGTH + 1 }, (_, index) => {
    const cell = Math.floor(index / STEPS);
    const share = index / STEPS - cell;
    const [before, from, to, after] = [-1, 0, 1, 2].map((step) => knotAt(cell + step));
    // A Catmull–Rom curve.
    const bend = lerp(2 * from - before - to, 2 * to - from - after, share);
    return 1.1 * (lerp(from, to, share) + 0.5 * share * (1 - share) * bend);
  }));
}

/** Smooth noise along a line, with one cell to the unit. */
export function waver(seed: number, place: number): number {
  const values = table();
  const steps = place * STEPS;
  const whole = Math.floor(steps);
  const index = (whole + seed) & (LENGTH - 1);
  return values[index] + (values[index + 1] - values[index]) * (steps - whole);
}

/** Streaks of one size. */
export class Strands {
  /** The noise in the last row that was filled. */
  readonly values: Float32Array;
  /** Streaks that are too fine for the pixels fade out, so that they cannot sparkle. */
  private readonly strength: number;

  /** There are `count` across a stroke that is `pixels` wide, and each lasts `life` widths. */
  constructor(
    private readonly seed: number,
    private readonly count: number,
    private readonly life: number,
    pixels: number,
    columns: number,
  ) {
    this.values = new Float32Array(columns);
    this.strength = clamp((pixels / count - 0.55) / 0.9, 0, 1);
  }

  /** `places` run from −1 to 1 across the head, and `distance` is in widths. */
  fill(places: Float32Array, start: number, end: number, distance: number): void {
    const { values, seed, strength } = this;
    if (strength === 0) return;
    const noise = table();
    // One set of streaks fades into the next.
    const age = distance / this.life + (seed & 255) / 256;
    const turn = Math.floor(age);
    const share = (age - turn) * (age - turn) * (3 - 2 * (age - turn));
    const scale = strength / Math.sqrt(share * share + (1 - share) * (1 - share));
    const [oldWeight, newWeight] = [scale * (1 - share), scale * share];
    const [oldShift, newShift] = [hash(seed, turn) >> 8, hash(seed, turn + 1) >> 8];
    const steps = (STEPS * this.count) / 2;
    for (let column = start; column < end; column++) {
      const place = places[column] * steps;
      const whole = Math.floor(place);
      const rest = place - whole;
      const old = (whole + oldShift) & (LENGTH - 1);
      const next = (whole + newShift) & (LENGTH - 1);
      values[column] =
        oldWeight * (noise[old] + (noise[old + 1] - noise[old]) * rest) +
        newWeight * (noise[next] + (noise[next + 1] - noise[next]) * rest);
    }
  }
}
