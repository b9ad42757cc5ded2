import { grainSeed } from "../kernels/grains";
import {
  BATCH,
  DOT_COLUMN,
  DOT_OPACITY,
  DOT_RADIUS,
  DOT_ROW,
  DOT_SEEDS,
  DOT_X,
  DOT_Y,
  DOTS,
} from "../kernels/layout";
import type { Memory } from "../kernels/memory";
import type { Mask } from "./mask";

/** Collects dots in a mask's workspace, for a kernel to paint. */
export class DotBatch {
  private readonly memory: Memory;
  private count: number = 0;

  constructor(
    mask: Mask,
    private readonly painter: (count: number) => void,
  ) {
    this.memory = mask.workspace.memory;
  }

  /** For dots that are all alike, and may crumble. */
  seedAll(radius: number, opacity: number): void {
    this.memory.ints.fill(grainSeed(radius, opacity), DOT_SEEDS / 4, DOT_SEEDS / 4 + BATCH);
  }

  add(x: number, y: number, radius: number, opacity: number): void {
    const { floats } = this.memory;
    const dot = DOTS / 4 + this.count;
    floats[dot + DOT_COLUMN / 4] = Math.floor(x);
    floats[dot + DOT_ROW / 4] = Math.floor(y);
    floats[dot + DOT_X / 4] = x - Math.floor(x);
    floats[dot + DOT_Y / 4] = y - Math.floor(y);
    floats[dot + DOT_RADIUS / 4] = radius;
    floats[dot + DOT_OPACITY / 4] = opacity;
    if (++this.count === BATCH) this.paint();
  }

  paint(): void {
    this.painter(this.count);
    this.count = 0;
  }
}
