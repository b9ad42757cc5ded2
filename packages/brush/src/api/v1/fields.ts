import { RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { BUILT_IN_FIELDS, type FieldPattern, type FieldSource } from "../fields/built-in";
import { patternRecipe, type FieldRecipe } from "../fields/field";
import { currentState } from "../state";

/** From −1 to 1. It is p5's noise where there is one, so `noiseSeed` gives the bends of 1.x. */
function swellOf({ noise }: FieldSource, drift: number): (column: number, row: number) => number {
  const { host } = currentState();
  return (column, row) => {
    const [x, y] = [0.02 * column + drift, 0.02 * row + drift];
    return host.noise ? 2 * host.noise(x, y) - 1 : 0.5 * noise(x, y);
  };
}

function rangeOf({ random }: FieldSource): number {
  return random.pick([-1, 1]) * random.integer(15, 25);
}

const PATTERNS: Record<string, FieldPattern> = {
  curved(source) {
    const range = rangeOf(source);
    const swell = swellOf(source, 0.03 * source.time);
    return (column, row) => 3 * range * swell(column, row);
  },

  truncated(source) {
    const range = rangeOf(source) + 5 * Math.sin(source.time * RADIANS_PER_DEGREE);
    const step = source.random.integer(5, 9);
    const swell = swellOf(source, 0);
    return (column, row) => 4 * step * Math.round((range * swell(column, row)) / step);
  },

  zigzag: BUILT_IN_FIELDS.zigzag,
  waves: BUILT_IN_FIELDS.waves,
  seabed: BUILT_IN_FIELDS.seabed,
};

/** The five fields of 1.x, by name. */
export function builtInFields(): [string, FieldRecipe][] {
  return Object.entries(PATTERNS).map(([name, pattern]) => [name, patternRecipe(pattern)]);
}
