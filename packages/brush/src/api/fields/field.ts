import {
  createNoise2D,
  createRandom,
  describeValue,
  fail,
  toDegrees,
  type AngleMode,
  type Seed,
} from "@p5-atelier/core";
import type { Current } from "../../engine/geometry/route";
import type { FieldPattern } from "./built-in";

/** Angles by column, then row. Cells are 1% of the canvas's width, and cover twice its size. */
export type FieldGrid = Float32Array[];

/** Fills a grid with angles, which turn strokes clockwise, and returns it. */
export type FieldGenerator = (time: number, grid: FieldGrid) => ArrayLike<ArrayLike<number>> | void;

/** Everything that decides a field's angles, apart from the canvas's shape. */
export interface FieldMoment {
  readonly time: number;
  readonly seed: Seed;
  readonly noiseSeed: Seed;
}

/** Writes degrees into a blank grid. */
export type FieldRecipe = (grid: FieldGrid, moment: FieldMoment) => void;

const COLUMNS = 200;
const MOST_ROWS = 40_000;
/** Grids for canvases of different shapes. A window that is being resized makes hundreds. */
const MOST_KEPT = 6;

export function patternRecipe(pattern: FieldPattern): FieldRecipe {
  return (grid, { time, seed, noiseSeed }) => {
    const rows = grid[0].length;
    const random = createRandom(seed);
    const angleAt = pattern({
      time,
      random,
      noise: createNoise2D(noiseSeed),
      columns: COLUMNS,
      rows,
    });
    grid.forEach((angles, column) => {
      for (let row = 0; row < rows; row++) angles[row] = angleAt(column, row);
    });
  };
}

export function customRecipe(
  name: string,
  generator: FieldGenerator,
  unit: AngleMode,
): FieldRecipe {
  return (grid, { time }) => {
    // A copy, because generators may swap in columns of their own.
    const given = grid.slice();
    const result = generator(time, given) ?? given;
    grid.forEach((angles, column) => {
      for (let row = 0; row < angles.length; row++) {
        const cell = result[column]?.[row] ?? 0;
        // As in the grid's own columns, text such as "45" becomes a number.
        const angle = Number(cell);
        if (!Number.isFinite(angle)) {
          const problem = `gave ${describeValue(cell)} for column ${column}, row ${row}`;
          fail("brush.field", `${describeValue(name)} ${problem}. Angles must be finite numbers.`);
        }
        angles[row] = toDegrees(angle, unit);
      }
    });
  };
}

/** A field at one moment, with a grid for each shape of canvas that it is used on. */
export class Field {
  private readonly grids: Map<number, FieldGrid> = new Map();

  constructor(
    private readonly recipe: FieldRecipe,
    private readonly moment: FieldMoment,
  ) {}

  gridFor(width: number, height: number): FieldGrid {
    const rows = Math.max(1, Math.min(Math.round((COLUMNS * height) / width), MOST_ROWS));
    let grid = this.grids.get(rows);
    if (grid) return grid;
    grid = Array.from({ length: COLUMNS }, () => new Float32Array(rows));
    this.recipe(grid, this.moment);
    if (this.grids.size >= MOST_KEPT) this.grids.clear();
    this.grids.set(rows, grid);
    return grid;
  }

  /** The field as strokes feel it, where the drawing's origin is at `x`, `y` on the canvas. */
  currentFor(width: number, height: number, x: number, y: number, strength: number): Current {
    const grid = this.gridFor(width, height);
    const rows = grid[0].length;
    const cell = width / (COLUMNS / 2);
    // Half a cell more, so that truncating finds the nearest one.
    const left = -x - width / 2 - cell / 2;
    const top = -y - height / 2 - cell / 2;
    return {
      step: cell / 5,
      angleAt(pointX, pointY) {
        const column = (pointX - left) / cell;
        const row = (pointY - top) / cell;
        const isInside = column >= 0 && row >= 0 && column < COLUMNS && row < rows;
        return isInside ? strength * grid[column | 0][row | 0] : 0;
      },
      distanceTo: (pointX, pointY) =>
        Math.max(
          0,
          left - pointX,
          top - pointY,
          pointX - left - COLUMNS * cell,
          pointY - top - rows * cell,
        ),
    };
  }
}
