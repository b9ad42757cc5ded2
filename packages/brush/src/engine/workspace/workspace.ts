import * as layout from "../kernels/layout";
import type { Memory } from "../kernels/memory";
import { createRunner, type Kernels, type Runner } from "./runner";

/** Finished coats beyond this many bytes are mixed in early, which bounds memory. */
const COAT_BYTES = 20 << 20;
/** The same for inks that vary from pixel to pixel. */
const INK_BYTES = 4 << 20;
/** Enough for the widest row of tiles. */
const USUAL_SCRATCH_BYTES = 5 << 20;
/** The cells of 2,048 × 2,048 pixels, so that one workspace serves all ordinary canvases. */
const LEAST_CELLS = 1 << 16;
/** One for a canvas, and two more for the live stroke on it. */
const MOST_SPARES = 3;

const spares: Workspace[] = [];

/**
 * Memory for the paint that waits on one canvas, and the kernels that work on it. It is borrowed
 * only while paint waits, so a sketch's many layers share one.
 */
export class Workspace {
  readonly kernels: Kernels;
  /** The address of the first finished coat. */
  readonly coatStart: number;
  private readonly scratchStart: number;
  /** Inks lie at the start of the scratch memory. */
  private inkEnd: number;
  private scratchEnd: number;
  private readonly runner: Runner;
  /** The table that was last copied to each address. */
  private readonly tables: Map<number, Float32Array> = new Map();

  /** `capacity` is the most cells that a mask can have. */
  constructor(private readonly capacity: number) {
    const tileLists = layout.FIXED_END + 4 * capacity;
    const dirtyTiles = tileLists + 8 * capacity;
    this.coatStart = dirtyTiles + 4 * capacity;
    this.scratchStart = this.coatStart + COAT_BYTES + layout.MASK_CELL_SIZE * capacity;
    this.scratchEnd = this.inkEnd = this.scratchStart;
    this.runner = createRunner(this.scratchStart + USUAL_SCRATCH_BYTES);
    this.kernels = this.runner.kernels;
    this.write(layout.DIRECTORY, layout.FIXED_END);
    this.write(layout.TILE_LISTS, tileLists);
    this.write(layout.DIRTY_TILES, dirtyTiles);
  }

  /** A workspace with a clean mask of this size, and no coats. */
  static borrow(width: number, height: number): Workspace {
    const columns = Math.ceil(width / 8);
    const cells = columns * Math.ceil(height / 8);
    let workspace = spares.pop();
    if (!workspace || workspace.capacity < cells) {
      workspace = new Workspace(Math.ceil(cells / LEAST_CELLS) * LEAST_CELLS);
    }
    workspace.write(layout.WIDTH, width);
    workspace.write(layout.HEIGHT, height);
    workspace.write(layout.CELL_COLUMNS, columns);
    workspace.write(layout.TILE_COLUMNS, Math.ceil(width / layout.TILE_SIDE));
    workspace.write(layout.MASK_START, workspace.coatStart);
    workspace.write(layout.MASK_END, workspace.coatStart);
    return workspace;
  }

  /** Its mask and its tiles' lists must be clean again. */
  giveBack(): void {
    this.inkEnd = this.scratchStart;
    if (spares.length < MOST_SPARES) spares.push(this);
  }

  /** `scratch` may replace it, so its arrays must not be kept. */
  get memory(): Memory {
    return this.runner.memory;
  }

  /** Whether the finished coats have used up their room. */
  get isFull(): boolean {
    const coatBytes = this.read(layout.MASK_START) - this.coatStart;
    return coatBytes > COAT_BYTES || this.inkEnd - this.scratchStart > INK_BYTES;
  }

  /** Whether any coat has an ink for each pixel. */
  get holdsInks(): boolean {
    return this.inkEnd > this.scratchStart;
  }

  /** The address of room for one cell's inks, which lasts until the flush. Frees all scratch. */
  takeInks(): number {
    this.clearScratch();
    const address = this.scratch(4 * 64);
    this.inkEnd = this.scratchEnd;
    return address;
  }

  /** Reads an address or a count. */
  read(address: number): number {
    return this.memory.ints[address >>> 2] >>> 0;
  }

  write(address: number, value: number): void {
    this.memory.ints[address >>> 2] = value;
  }

  /** Copies a table to its fixed address, unless it is there already. */
  hold(address: number, table: Float32Array): void {
    if (this.tables.get(address) === table) return;
    this.tables.set(address, table);
    this.memory.floats.set(table, address >>> 2);
  }

  /** The address of memory with arbitrary contents, which lasts until `clearScratch`. */
  scratch(bytes: number): number {
    const address = this.scratchEnd;
    // Lanes read a little past the end of a row.
    const end = address + 16 * Math.ceil(bytes / 16) + 16;
    const missing = end - this.memory.bytes.length;
    if (missing > 0) this.runner.grow(missing + (end - this.scratchStart) / 2);
    this.scratchEnd = end;
    return address;
  }

  /** The same, as floats that all have one value. */
  scratchFloats(count: number, value: number = 0): number {
    const address = this.scratch(4 * count);
    this.floatsAt(address, count).fill(value);
    return address;
  }

  floatsAt(address: number, count: number): Float32Array {
    return this.memory.floats.subarray(address / 4, address / 4 + count);
  }

  /** Frees all scratch memory from this address on. */
  clearScratch(from: number = this.inkEnd): void {
    this.scratchEnd = from;
  }
}

let maskless: Workspace | undefined;

/** A workspace for sums that need no mask. Each call frees its scratch memory. */
export function masklessWorkspace(): Workspace {
  maskless ??= new Workspace(0);
  maskless.clearScratch();
  return maskless;
}
