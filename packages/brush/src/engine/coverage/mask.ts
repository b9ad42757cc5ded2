import type { Bounds } from "../geometry/bounds";
import { clamp } from "../geometry/numbers";
import { FULL } from "../kernels/cells";
import {
  CELL_COLUMNS,
  CELL_INK,
  CELL_POSITION,
  CELL_VALUES,
  DIRECTORY,
  MASK_CELL_SIZE,
  MASK_END,
  MASK_START,
} from "../kernels/layout";
import type { Kernels } from "../workspace/runner";
import type { Workspace } from "../workspace/workspace";

/** Which part of a sheet the pixels show: pixel = sheet units × `density` − `left` or `top`. */
export interface View {
  readonly density: number;
  readonly left: number;
  readonly top: number;
  /** How many times finer the pixels are than those that the marks were first drawn on. */
  readonly enlargement?: number;
}

/** The view of a rectangle of another view's pixels. */
export function viewOfPart(view: View, { left, top }: Bounds): View {
  return { ...view, left: view.left + left, top: view.top + top };
}

/** How much of one ink lies on each pixel. Kernels add to it. */
export class Mask {
  readonly kernels: Kernels;

  constructor(
    readonly workspace: Workspace,
    readonly width: number,
    readonly height: number,
  ) {
    this.kernels = workspace.kernels;
  }

  /** Gives each inked pixel a new coverage. Both the old and the new run from 0 to 1. */
  reshape(change: (coverage: number, x: number, y: number) => number): void {
    const { workspace } = this;
    const end = workspace.read(MASK_END);
    for (let cell = workspace.read(MASK_START); cell < end; cell += MASK_CELL_SIZE) {
      const position = workspace.read(cell + CELL_POSITION);
      const first = (cell + CELL_VALUES) >>> 1;
      for (let place = 0; place < 64; place++) {
        const value = workspace.memory.shorts[first + place];
        if (value === 0) continue;
        const x = (position & 65535) + (place & 7);
        const y = (position >>> 16) + (place >> 3);
        // The change may take memory for inks, which replaces the arrays.
        const changed = FULL * clamp(change(value / FULL, x, y), 0, 1);
        workspace.memory.shorts[first + place] = changed;
      }
    }
  }

  /**
   * The index in the workspace's `ints` of a pixel's own ink, given the address of its coverage.
   * Once one pixel of a coat has an ink, all that are covered must be given one.
   */
  inkIndex(coverage: number, x: number, y: number): number {
    const place = 8 * (y & 7) + (x & 7);
    const slot = coverage - 2 * place - CELL_VALUES + CELL_INK;
    let inks = this.workspace.read(slot);
    if (inks === 0) this.workspace.write(slot, (inks = this.workspace.takeInks()));
    return (inks >>> 2) + place;
  }

  /** Becomes a copy of part of another mask, which has this one's size. */
  copy({ workspace: source }: Mask, { left, top, right, bottom }: Bounds): void {
    const [directory, columns] = [source.read(DIRECTORY), source.read(CELL_COLUMNS)];
    const { shorts, ints } = source.memory;
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const cell = source.read(directory + 4 * ((y >> 3) * columns + (x >> 3)));
        const place = 8 * (y & 7) + (x & 7);
        const value = cell && shorts[((cell + CELL_VALUES) >>> 1) + place];
        if (value === 0) continue;
        const coverage = this.kernels.coverageAt(x - left, y - top);
        this.workspace.memory.shorts[coverage >>> 1] = value;
        const inks = source.read(cell + CELL_INK);
        if (inks === 0) continue;
        const index = this.inkIndex(coverage, x - left, y - top);
        this.workspace.memory.ints[index] = ints[(inks >>> 2) + place];
      }
    }
  }
}
