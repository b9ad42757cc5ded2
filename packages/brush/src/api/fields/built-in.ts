import type { Noise2D, Random } from "@p5-atelier/core";
import { FULL_TURN, RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";

/** What a built-in field is made from. */
export interface FieldSource {
  readonly time: number;
  readonly random: Random;
  readonly noise: Noise2D;
  readonly columns: number;
  readonly rows: number;
}

/** Picks a field's constants, and returns each cell's angle in degrees clockwise. */
export type FieldPattern = (source: FieldSource) => (column: number, row: number) => number;

const eitherWay = (random: Random): number => random.pick([-1, 1]);

export const BUILT_IN_FIELDS: Record<string, FieldPattern> = {
  hand({ random }) {
    const peak = random.uniform(3, 7);
    return () => peak * (random.next() - random.next());
  },

  curved({ time, random, noise }) {
    const peak = eitherWay(random) * random.uniform(10, 80);
    const drift = 0.03 * time;
    return (column, row) => peak * (0.35 + 0.65 * noise(column / 50 + drift, row / 50 + drift));
  },

  zigzag({ time, random }) {
    const angle = eitherWay(random) * random.uniform(15, 30) + Math.sin(time);
    return (column, row) => angle * ((column + row) % 2);
  },

  waves({ time, random, columns, rows }) {
    const height = random.uniform(20, 35);
    const period = random.uniform(26, 36);
    const reversal = random.uniform(22, 30);
    // An animation asks for every cell in every frame.
    const across = Array.from(
      { length: columns },
      (_, column) => height * Math.sin((FULL_TURN * column) / period + time),
    );
    const down = Array.from({ length: rows }, (_, row) => Math.cos((Math.PI * row) / reversal));
    return (column, row) => across[column] * down[row];
  },

  seabed({ time, random }) {
    const height = random.uniform(20, 28);
    const tightness = random.uniform(0.007, 0.014);
    return (column, row) => height * Math.sin(tightness * column * row + time);
  },

  spiral({ time, random, columns, rows }) {
    const handedness = eitherWay(random);
    const vortices = Array.from({ length: random.integer(5, 9) }, () => ({
      x: columns * random.uniform(0.15, 0.85),
      y: rows * random.uniform(0.15, 0.85),
    }));
    // A little more than a right angle from straight out, so that strokes wind inwards.
    const swirl = handedness * (108 + 6 * Math.sin(time));
    return (column, row) => {
      let outX = 0;
      let outY = 0;
      for (const { x, y } of vortices) {
        const pull = 1 / ((column - x) ** 2 + (row - y) ** 2 + 1) ** 2;
        outX += (column - x) * pull;
        outY += (row - y) * pull;
      }
      return Math.atan2(outY, outX) / RADIANS_PER_DEGREE + swirl;
    };
  },

  columns({ time, random }) {
    const height = random.uniform(25, 45);
    const period = random.uniform(51, 120);
    return (column) => height * Math.sin((FULL_TURN * column) / period + time);
  },
};
