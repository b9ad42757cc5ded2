import { wrap } from "../geometry/numbers";
import type { Workspace } from "../workspace/workspace";

/** A coarse picture of floats, which repeats to either side. */
export interface CoarsePicture {
  /** Each row is this many lists of `columns` floats. */
  readonly channels: number;
  readonly columns: number;
  /** Where in it the pixel with this index lies. */
  columnAt(index: number): number;
  /** The address of one of its rows. */
  rowAt(row: number): number;
}

/** The two rows of a coarse picture that a row of pixels lies between, with a float for each. */
export class StretchedRows {
  /** Addresses. Each has one channel after another. */
  above: number;
  below: number;
  private readonly plan: number;
  private row: number = NaN;

  /** `count` is a multiple of four. */
  constructor(
    private readonly workspace: Workspace,
    private readonly count: number,
    private readonly picture: CoarsePicture,
  ) {
    const { channels, columns } = picture;
    this.plan = workspace.scratch(12 * count);
    this.above = workspace.scratch(4 * count * channels);
    this.below = workspace.scratch(4 * count * channels);
    const { ints, floats } = workspace.memory;
    for (let index = 0, place = this.plan / 4; index < count; index++, place++) {
      const across = picture.columnAt(index);
      const column = Math.floor(across);
      ints[place] = wrap(column, columns);
      ints[place + count] = wrap(column + 1, columns);
      floats[place + 2 * count] = across - column;
    }
  }

  /** Prepares the rows on either side of `down`, and returns how far it is from one to the other. */
  moveTo(down: number): number {
    const row = Math.floor(down);
    if (row !== this.row) {
      if (row === this.row + 1) [this.above, this.below] = [this.below, this.above];
      else this.stretch(row, this.above);
      this.stretch(row + 1, this.below);
      this.row = row;
    }
    return down - row;
  }

  private stretch(row: number, target: number): void {
    const source = this.picture.rowAt(row);
    const length = 4 * this.count;
    for (let channel = 0; channel < this.picture.channels; channel++) {
      this.workspace.kernels.stretchRow(
        source + 4 * channel * this.picture.columns,
        this.plan,
        target + channel * length,
        length,
      );
    }
  }
}
