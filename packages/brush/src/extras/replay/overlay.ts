import { viewOfPart, type View } from "../../engine/coverage/mask";
import { unite, type Bounds } from "../../engine/geometry/bounds";
import { Easel } from "../../engine/surface/easel";
import { PixelSurface } from "../../engine/surface/pixels";
import type { Surface } from "../../engine/surface/surface";
import { pixelsOf, pixelsOfSteps, type Entry, type Step } from "./entries";
import { copyOf, paintEntry, paintSteps } from "./paint";

const TILE = 128;

/**
 * Shows a coat while it is still growing. Mixing each new piece into the canvas would leave a
 * joint, so the coat is mixed afresh, where it has changed, with a copy of what was under it.
 */
export class Overlay {
  private readonly ground: PixelSurface;
  private readonly easel: Easel;
  private readonly copiedTiles: Set<number> = new Set();
  private dirty?: Bounds;
  private draft?: Entry;

  constructor(
    private readonly surface: Surface,
    private readonly view: View,
  ) {
    this.ground = new PixelSurface(surface.width, surface.height);
    this.easel = new Easel(this.ground);
  }

  /** Whether the surface still has the size that it had at first. */
  get fits(): boolean {
    return this.surface.width === this.ground.width && this.surface.height === this.ground.height;
  }

  paint(entry: Entry): void {
    this.soil(entry);
    paintEntry(this.easel, entry, this.view);
  }

  /** Paints a step at once, and ends its coat. */
  paintWhole(step: Step): void {
    this.soilPixels(pixelsOfSteps([step], this.view, this.ground));
    paintSteps(this.easel, [step], this.view);
  }

  /** Shows an entry over the rest, but only the next time that the surface is brought up to date. */
  sketch(entry: Entry): void {
    this.draft = entry;
    this.soil(entry);
  }

  /** Ends the growing coat. */
  settle(): void {
    this.easel.settle();
  }

  /** Takes the growing coat off again. */
  lift(): void {
    this.easel.flushSettled();
    this.easel.discard();
  }

  /** Brings the surface up to date. */
  show(): void {
    const { dirty, easel, draft } = this;
    this.dirty = this.draft = undefined;
    if (!dirty) return;
    easel.flushSettled();
    this.copyGround(dirty);
    const patch = copyOf(this.ground, dirty);
    easel.preview(dirty, patch);
    if (draft) {
      const above = new Easel(patch);
      paintEntry(above, draft, viewOfPart(this.view, dirty));
      above.flush();
      this.soil(draft);
    }
    this.surface.write(dirty, patch.pixels);
  }

  private soil(entry: Entry): void {
    this.soilPixels(pixelsOf([entry], this.view, this.ground));
  }

  private soilPixels(bounds: Bounds | undefined): void {
    if (!bounds) return;
    this.copyGround(bounds);
    this.dirty = unite(bounds, this.dirty ?? bounds);
  }

  /** Reads each tile once, before anything is written over it. */
  private copyGround({ left, top, right, bottom }: Bounds): void {
    const { width, height } = this.ground;
    for (let y = top - (top % TILE); y < bottom; y += TILE) {
      for (let x = left - (left % TILE); x < right; x += TILE) {
        if (this.copiedTiles.has(y * width + x)) continue;
        this.copiedTiles.add(y * width + x);
        const tile = {
          left: x,
          top: y,
          right: Math.min(width, x + TILE),
          bottom: Math.min(height, y + TILE),
        };
        this.ground.write(tile, this.surface.read(tile));
      }
    }
  }
}
