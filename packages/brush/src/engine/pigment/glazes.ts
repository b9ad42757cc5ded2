import type { Rgba } from "@p5-atelier/core";
import type { Mask } from "../coverage/mask";
import { COVERS, FILTERS, PILES, PREMULTIPLIED } from "../kernels/glazing";
import { DIRTY_COUNT, DIRTY_TILES, MASK_START, TILE_LISTS, TILE_SIDE } from "../kernels/layout";
import type { Workspace } from "../workspace/workspace";
import { prepareToMix } from "./mix";
import { copyPixels, patchOf, type Patch } from "./patch";
import { runsOf, type Run } from "./tiles";

/** What a mask's coverage becomes a coat of. */
export interface Coat {
  /** 0xBBGGRR. */
  readonly ink: number;
  /** Whether the ink darkens where it lies thick, as a stroke's does. */
  readonly piles: boolean;
  /** Whether the ink lies over the ground by plain alpha. */
  readonly covers: boolean;
  /** Whether the ink only darkens the ground, as a transparent film does. */
  readonly filters: boolean;
  /** Scales the coverage, from 0 to 1. */
  readonly opacity: number;
}

/** A finished coat, whose cells lie between two addresses. */
export interface Glaze {
  readonly coat: Coat;
  readonly start: number;
  readonly end: number;
}

/** A run's pixels once its coats are mixed in. They last until the next run is mixed. */
export interface Mixed extends Patch {
  /** Whether every pixel that took ink is opaque. */
  readonly isOpaque: boolean;
}

export function packInk(color: Rgba): number {
  return (color[0] * 255 + 0.5) | ((color[1] * 255 + 0.5) << 8) | ((color[2] * 255 + 0.5) << 16);
}

/** Coats that wait, in order, to be mixed into a surface. */
export class GlazeStack {
  glazes: Glaze[] = [];
  readonly workspace: Workspace;

  constructor(readonly mask: Mask) {
    this.workspace = prepareToMix(mask.workspace);
  }

  /** Moves the mask's coverage onto the stack, which leaves the mask clean. */
  take(coat: Coat): void {
    const { workspace } = this;
    const start = workspace.read(MASK_START);
    const manner =
      (coat.piles ? PILES : 0) | (coat.covers ? COVERS : 0) | (coat.filters ? FILTERS : 0);
    workspace.kernels.takeCoat(coat.ink, manner, coat.opacity);
    const end = workspace.read(MASK_START);
    if (end > start) this.glazes.push({ coat, start, end });
  }

  /** The tiles that have paint, from the top down. */
  runs(kindOf?: (tile: number) => unknown): Run[] {
    return runsOf(this.dirtyTiles().sort(), this.mask.width, this.mask.height, kindOf);
  }

  /** Mixes the coats, in order, with a run's ground: some pixels, or one flat colour. */
  mix(run: Run, ground: Patch | number, isPremultiplied: boolean): Mixed {
    const { workspace } = this;
    const width = run.right - run.left;
    const count = width * (run.bottom - run.top);
    workspace.clearScratch();
    const address = workspace.scratch(4 * count);
    const pixels = workspace.memory.ints.subarray(address >>> 2, (address >>> 2) + count);
    const patch = patchOf(pixels, run);
    if (typeof ground === "number") pixels.fill(ground);
    else copyPixels(ground, patch, run);

    const manner = isPremultiplied ? PREMULTIPLIED : 0;
    const flat = typeof ground === "number" && ground >>> 24 === 255 ? ground : 0;
    let sharedBits = -1;
    for (let tile = run.firstTile; tile <= run.lastTile; tile++) {
      const corner = address + 4 * TILE_SIDE * (tile - run.firstTile);
      sharedBits &= workspace.kernels.mixTile(tile, corner, 4 * width, manner, flat);
    }
    return { ...patch, isOpaque: sharedBits >>> 24 === 255 };
  }

  /** Mixes the coats into pixels with straight alpha, which hold all the runs. */
  mixInto(patch: Patch): void {
    for (const run of this.runs()) copyPixels(this.mix(run, patch, false), patch, run);
  }

  clear(): void {
    const { workspace } = this;
    const lists = workspace.read(TILE_LISTS);
    for (const tile of this.dirtyTiles()) workspace.write(lists + 8 * tile, 0);
    workspace.write(DIRTY_COUNT, 0);
    this.glazes = [];
  }

  private dirtyTiles(): Int32Array {
    const { workspace } = this;
    const first = workspace.read(DIRTY_TILES) >>> 2;
    return workspace.memory.ints.subarray(first, first + workspace.read(DIRTY_COUNT));
  }
}
