// Paint mixes with what is under it, and reading that back from a canvas is the slowest thing that
// the brush does. Often there is no need: it is a flat background, or the brush's own last result.
import type { GlazeStack, Mixed } from "../pigment/glazes";
import { copyPixels, type Patch } from "../pigment/patch";
import type { Run } from "../pigment/tiles";

/** A canvas, for the length of one flush. */
export interface Exchange {
  /** Whether the pixels are premultiplied. Otherwise the canvas rounds translucent ones. */
  readonly isPremultiplied: boolean;
  /** Pixels for each of the runs. */
  read(runs: readonly Run[]): Patch[];
  write(run: Run, pixels: Int32Array): void;
}

type Source = "flat" | "copy" | "canvas";

/** What is known of a canvas's pixels. Whoever watches the canvas says when that no longer holds. */
export class KnownGround {
  /** The colour of the tiles that have not been painted since, or a way to find it. */
  private flat?: () => number | undefined;
  /** The tiles that have been painted since, and whether `copy` has them. */
  private readonly painted: Map<number, boolean> = new Map();
  private copy?: Patch;
  private isWriting: boolean = false;

  /** Something else has changed the canvas. `flat` gives its one colour, if it now has only one. */
  forget(flat?: () => number | undefined): void {
    if (this.isWriting) return;
    this.flat = flat;
    if (this.painted.size > 0) this.painted.clear();
  }

  /** Whether a stack can be mixed in without reading the canvas. */
  knows(stack: GlazeStack): boolean {
    if (!this.flat && this.painted.size === 0) return false;
    const sourceOf = this.sources(this.flat?.());
    return stack.runs(sourceOf).every(({ firstTile }) => sourceOf(firstTile) !== "canvas");
  }

  /** Mixes a stack into the canvas, and reads only the tiles that are not known. */
  mix(stack: GlazeStack, canvas: Exchange): void {
    const flat = this.flat?.();
    const sourceOf = this.sources(flat);
    const runs = stack.runs(sourceOf);
    const unknown = runs.filter(({ firstTile }) => sourceOf(firstTile) === "canvas");
    const patches = unknown.length > 0 ? canvas.read(unknown) : [];
    const copy = this.copyFor(stack);
    let next = 0;
    for (const run of runs) {
      const source = sourceOf(run.firstTile);
      const ground = source === "canvas" ? patches[next++] : source === "copy" ? copy! : flat!;
      const mixed: Mixed = stack.mix(run, ground, canvas.isPremultiplied);
      const isKept = copy !== undefined && (mixed.isOpaque || canvas.isPremultiplied);
      if (isKept) copyPixels(mixed, copy, run);
      for (let tile = run.firstTile; tile <= run.lastTile; tile++) this.painted.set(tile, isKept);
      this.writing(() => canvas.write(run, mixed.pixels));
    }
  }

  /** Runs calls that change the canvas only in ways that are known already. */
  writing(work: () => void): void {
    this.isWriting = true;
    try {
      work();
    } finally {
      this.isWriting = false;
    }
  }

  private sources(flat: number | undefined): (tile: number) => Source {
    return (tile) => {
      const isCopied = this.painted.get(tile);
      if (isCopied) return "copy";
      return isCopied === undefined && flat !== undefined ? "flat" : "canvas";
    };
  }

  /** A copy costs memory, so there is none until the brush paints twice with nothing between. */
  private copyFor({ mask: { width, height } }: GlazeStack): Patch | undefined {
    if (this.copy?.stride !== width || this.copy.pixels.length !== width * height) {
      const pixels = this.painted.size > 0 ? new Int32Array(width * height) : undefined;
      this.copy = pixels && { pixels, origin: 0, stride: width };
    }
    return this.copy;
  }
}
