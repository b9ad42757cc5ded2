import { describeValue, fail, requireNumber, type NumberLimits } from "@p5-atelier/core";
import { requireFinite, requireIndex, requirePoints } from "../checks";
import type { ReadonlyNumbers } from "../types";

/** Receives the index of a point that was found, and the square of its distance. */
export type NeighborVisitor = (index: number, distanceSq: number) => void;

/** Receives the indices of two points, and the square of the distance between them. */
export type PairVisitor = (first: number, second: number, distanceSq: number) => void;

/** Cells further out than this are merged, which keeps their coordinates small integers. */
const FURTHEST_CELL = 500_000_000;
const RADIUS: NumberLimits = { min: 0 };

/** Scatters rows of cells over the table. Cells along a row stay together, and are read as one. */
function hashRow(y: number, z: number): number {
  const mixed = Math.imul(y, 0x9e3779b1) ^ Math.imul(z, 0x7feb352d);
  return Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b) >>> 4;
}

function requireQuery(where: string, radius: number, visit: unknown): void {
  if (radius !== Infinity) requireNumber(where, "radius", radius, RADIUS);
  if (typeof visit !== "function") {
    fail(where, `expected a function to call for each result; got ${describeValue(visit)}.`);
  }
}

/**
 * Finds the points near a place, or near each other, without looking at them all.
 *
 * @param cellSize It is quickest when this is the distance that you search.
 * @returns A grid. Call `update(positions)`, and then `forEachPair(radius, visit)` or
 *   `within(point, radius)`.
 * @group Particles
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const stars = Array.from({ length: 300 }, () => [random(300), random(200)]);
 *   const grid = new V.NeighborGrid(20).update(V.packVectors(stars));
 *   grid.forEachPair(20, (first, second) =>
 *     line(...stars[first], ...stars[second]),
 *   );
 * }
 * ```
 */
export class NeighborGrid {
  private readonly cellSize: number;
  /** The points are sorted by bucket; a point's place in that order is its slot. */
  private bucketStarts = new Int32Array(2);
  private indexOfSlot = new Int32Array(0);
  private slotOfIndex = new Int32Array(0);
  private coordinates = new Float64Array(0);
  /** The y and z of each slot's cell, to tell apart rows that share buckets. */
  private rows = new Int32Array(0);
  /** The lowest x, y and z of any cell in use, then the highest. */
  private readonly extent = new Int32Array(6);

  /** `cellSize` affects only speed, which is best when it equals the usual search radius. */
  constructor(cellSize: number) {
    this.cellSize = requireNumber("VectorArray.NeighborGrid", "cellSize", cellSize, { above: 0 });
  }

  /** Replaces the grid's points with a copy of packed `positions`. Call it after they move. */
  update(positions: ReadonlyNumbers): this {
    const where = "NeighborGrid.update";
    const size = requirePoints(where, "positions", positions);
    const count = positions.length / size;
    requireFinite(where, "positions", positions);
    if (count !== this.indexOfSlot.length) this.resize(count);
    const starts = this.bucketStarts.fill(0);
    const slots = this.slotOfIndex;
    const mask = starts.length - 2;

    // A counting sort. Until the last pass, `slots` holds each point's bucket.
    for (let index = 0; index < count; index++) {
      const row = hashRow(
        this.cellOf(positions[index * size + 1]),
        size === 3 ? this.cellOf(positions[index * 3 + 2]) : 0,
      );
      slots[index] = (row + this.cellOf(positions[index * size])) & mask;
      starts[slots[index]]++;
    }
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    const extent = this.extent.fill(FURTHEST_CELL, 0, 3).fill(-FURTHEST_CELL, 3);
    for (let index = count - 1; index >= 0; index--) {
      const slot = --starts[slots[index]];
      slots[index] = slot;
      this.indexOfSlot[slot] = index;
      for (let axis = 0; axis < 3; axis++) {
        const coordinate = axis < size ? positions[index * size + axis] : 0;
        this.coordinates[slot * 3 + axis] = coordinate;
        const cell = this.cellOf(coordinate);
        if (axis > 0) this.rows[slot * 2 + axis - 1] = cell;
        if (cell < extent[axis]) extent[axis] = cell;
        if (cell > extent[axis + 3]) extent[axis + 3] = cell;
      }
    }
    return this;
  }

  /** A new array of the indices of the points no further than `radius` from `point`. */
  within(point: ReadonlyNumbers, radius: number): number[] {
    const found: number[] = [];
    this.searchAround("NeighborGrid.within", point, radius, (index) => found.push(index));
    return found;
  }

  /** Calls `visit` for each point no further than `radius` from `point`. */
  forEachWithin(point: ReadonlyNumbers, radius: number, visit: NeighborVisitor): void {
    this.searchAround("NeighborGrid.forEachWithin", point, radius, visit);
  }

  /** Calls `visit` for each other point no further than `radius` from point number `index`. */
  forEachNeighbor(index: number, radius: number, visit: NeighborVisitor): void {
    const where = "NeighborGrid.forEachNeighbor";
    requireIndex(where, index, this.indexOfSlot.length);
    requireQuery(where, radius, visit);
    this.searchFromSlot(this.slotOfIndex[index], radius, 0, (_self, other, distanceSq) => {
      if (other !== index) visit(other, distanceSq);
    });
  }

  /** Calls `visit` once for each pair no further than `radius` apart: the fastest way to flock. */
  forEachPair(radius: number, visit: PairVisitor): void {
    requireQuery("NeighborGrid.forEachPair", radius, visit);
    for (let slot = 0; slot < this.indexOfSlot.length; slot++) {
      this.searchFromSlot(slot, radius, slot + 1, visit);
    }
  }

  private resize(count: number): void {
    const buckets = 2 ** Math.ceil(Math.log2(count * 4 + 1));
    this.bucketStarts = new Int32Array(buckets + 1);
    this.indexOfSlot = new Int32Array(count);
    this.slotOfIndex = new Int32Array(count);
    this.coordinates = new Float64Array(count * 3);
    this.rows = new Int32Array(count * 2);
  }

  private cellOf(coordinate: number): number {
    const cell = Math.floor(coordinate / this.cellSize);
    return (
      (cell < -FURTHEST_CELL ? -FURTHEST_CELL : cell > FURTHEST_CELL ? FURTHEST_CELL : cell) | 0
    );
  }

  private searchAround(
    where: string,
    point: ReadonlyNumbers,
    radius: number,
    visit: NeighborVisitor,
  ): void {
    const x = requireNumber(where, "the point's x", point?.[0]);
    const y = requireNumber(where, "the point's y", point[1]);
    const z = requireNumber(where, "the point's z", point[2] ?? 0);
    requireQuery(where, radius, visit);
    this.search(x, y, z, radius, 0, -1, (_self, index, distanceSq) => visit(index, distanceSq));
  }

  private searchFromSlot(
    slot: number,
    radius: number,
    firstSlot: number,
    visit: PairVisitor,
  ): void {
    const coordinates = this.coordinates;
    const at = slot * 3;
    this.search(
      coordinates[at],
      coordinates[at + 1],
      coordinates[at + 2],
      radius,
      firstSlot,
      this.indexOfSlot[slot],
      visit,
    );
  }

  /** Visits `self` with each point in range, from `firstSlot` on. */
  private search(
    x: number,
    y: number,
    z: number,
    radius: number,
    firstSlot: number,
    self: number,
    visit: PairVisitor,
  ): void {
    const extent = this.extent;
    // A little further, or rounding could leave out the cell of a point at exactly the radius.
    const reach = radius * (1 + 1e-12);
    const lowX = Math.max(this.cellOf(x - reach), extent[0]);
    const lowY = Math.max(this.cellOf(y - reach), extent[1]);
    const lowZ = Math.max(this.cellOf(z - reach), extent[2]);
    const width = Math.min(this.cellOf(x + reach), extent[3]) - lowX + 1;
    let highY = Math.min(this.cellOf(y + reach), extent[4]);
    let highZ = Math.min(this.cellOf(z + reach), extent[5]);
    if (width <= 0 || highY < lowY || highZ < lowZ) return;

    const starts = this.bucketStarts;
    const coordinates = this.coordinates;
    const rows = this.rows;
    const indices = this.indexOfSlot;
    const buckets = starts.length - 1;
    // With more cells in reach than points in the grid, one pass over every bucket is quicker.
    const scanAll = width * (highY - lowY + 1) * (highZ - lowZ + 1) > indices.length;
    if (scanAll) {
      highY = lowY;
      highZ = lowZ;
    }

    for (let cellZ = lowZ; cellZ <= highZ; cellZ++) {
      for (let cellY = lowY; cellY <= highY; cellY++) {
        let from = scanAll ? 0 : (hashRow(cellY, cellZ) + lowX) & (buckets - 1);
        // A second round is for a row that runs off the end of the table.
        for (let to = scanAll ? buckets : from + width; to > 0; from = 0, to -= buckets) {
          const end = starts[Math.min(to, buckets)];
          for (let slot = Math.max(starts[from], firstSlot); slot < end; slot++) {
            const gapX = coordinates[slot * 3] - x;
            const gapY = coordinates[slot * 3 + 1] - y;
            const gapZ = coordinates[slot * 3 + 2] - z;
            const distanceSq = gapX * gapX + gapY * gapY + gapZ * gapZ;
            if (distanceSq > radius * radius) continue;
            if (scanAll || (rows[slot * 2] === cellY && rows[slot * 2 + 1] === cellZ)) {
              visit(self, indices[slot], distanceSq);
            }
          }
        }
      }
    }
  }
}
