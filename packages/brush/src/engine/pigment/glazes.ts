import type { Rgba } from "@p5-atelier/core";
import { FULL, type Mask } from "../coverage/mask";
import { unite, type Bounds } from "../geometry/bounds";
import { insideConvex } from "../geometry/rings";
import type { Ring } from "../marks/types";

/** One coat of one ink: entries `start` up to `end` of a stack's positions and levels. */
export interface Glaze {
  /** 0xBBGGRR. */
  readonly ink: number;
  /** Whether the ink darkens where it lies thick, as a stroke's does. */
  readonly piles: boolean;
  /** Whether the ink lies over the ground by plain alpha. */
  readonly covers: boolean;
  readonly start: number;
  readonly end: number;
  readonly bounds: Bounds;
}

/** What a mask's coverage becomes a coat of. */
export interface Coat {
  readonly ink: number;
  readonly piles: boolean;
  readonly covers: boolean;
  /** Scales the coverage, from 0 to 1. */
  readonly opacity: number;
  /** A convex outline in pixels. Coverage outside it is dropped. */
  readonly clip?: Ring;
}

export function packInk(color: Rgba): number {
  return (color[0] * 255 + 0.5) | ((color[1] * 255 + 0.5) << 8) | ((color[2] * 255 + 0.5) << 16);
}

/** Coats that wait, in order, to be mixed into a surface. Only inked pixels are stored. */
export class GlazeStack {
  glazes: Glaze[] = [];
  /** y × 65536 + x. */
  positions: Int32Array = new Int32Array(0);
  /** Coverage from 1 to 255. */
  levels: Uint8Array = new Uint8Array(0);
  count: number = 0;

  /** Moves a mask's coverage onto the stack, which leaves the mask clean. */
  take(mask: Mask, { ink, piles, covers, opacity, clip }: Coat): void {
    this.reserve(mask.count);
    const { values, touched, width } = mask;
    const { positions, levels, count: start } = this;
    const toLevel = (255 * opacity) / FULL;
    let end = start;
    let left = width;
    let right = 0;
    let top = mask.height;
    let bottom = 0;
    for (let index = 0; index < mask.count; index++) {
      const position = touched[index];
      const x = position & 65535;
      const y = position >>> 16;
      const level = (values[y * width + x] * toLevel + 0.5) | 0;
      values[y * width + x] = 0;
      if (level === 0 || (clip && !insideConvex(clip, x + 0.5, y + 0.5))) continue;
      positions[end] = position;
      levels[end++] = level;
      if (x < left) left = x;
      if (x >= right) right = x + 1;
      if (y < top) top = y;
      if (y >= bottom) bottom = y + 1;
    }
    mask.count = 0;
    this.count = end;
    if (end > start)
      this.glazes.push({ ink, piles, covers, start, end, bounds: { left, top, right, bottom } });
  }

  /** The rectangle that holds every coat. */
  bounds(): Bounds {
    return this.glazes.map(({ bounds }) => bounds).reduce(unite);
  }

  clear(): void {
    this.glazes = [];
    this.count = 0;
  }

  private reserve(extra: number): void {
    if (this.count + extra <= this.positions.length) return;
    const { positions, levels } = this;
    this.positions = new Int32Array(2 * (this.count + extra));
    this.levels = new Uint8Array(this.positions.length);
    this.positions.set(positions.subarray(0, this.count));
    this.levels.set(levels.subarray(0, this.count));
  }
}
