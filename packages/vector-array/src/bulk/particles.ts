import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";
import { requireIndex } from "../checks";
import type { PointLike, ReadonlyNumbers } from "../types";
import { allocateFloats } from "./arena";
import { MOST_VECTORS, requireSize } from "./buffers";
import { viewAs, type VectorSize } from "../vector-size";

type Floats = Float32Array<ArrayBuffer>;

/** A field of one particle: an array, a p5.Vector, or one number for all its components. */
export type FieldValue = number | ReadonlyNumbers | PointLike;

/** What new particles start with. A function is called for each, and what is left out is 0. */
export type ParticleValues<Name extends string> = Partial<
  Record<Name, FieldValue | ((index: number) => FieldValue)>
>;

/** What `createParticles` makes, besides its buffers. */
export interface ParticleList<Name extends string> {
  /** How many particles there are. */
  readonly count: number;
  /** Adds `count` particles at the end, by default one. */
  add(values?: ParticleValues<Name>, count?: number): void;
  /** Removes one particle. Those after it move up. */
  remove(index: number): void;
  /** Removes each particle whose index `test` accepts. The rest keep their order. */
  removeWhere(test: (index: number) => unknown): void;
  /** Removes them all. */
  clear(): void;
}

/** Buffers that grow and shrink together. Each is replaced when they do, so do not keep one. */
export type Particles<Name extends string> = ParticleList<Name> & Readonly<Record<Name, Floats>>;

interface Field {
  name: string;
  size: VectorSize;
  /** Room for `capacity` particles. */
  store: Floats;
  /** The part of it in use, made when it is asked for. */
  view?: Floats;
}

const LEAST_CAPACITY = 64;

function writeValue(
  where: string,
  { name, size, store }: Field,
  index: number,
  value: unknown,
): void {
  const given = value as Partial<PointLike & ReadonlyNumbers> | undefined;
  const parts = given?.x === undefined ? given : [given.x, given.y, given.z];
  for (let axis = 0; axis < size; axis++) {
    const part = typeof value === "number" ? value : (parts?.[axis] ?? (axis === 2 ? 0 : NaN));
    if (!Number.isFinite(part)) {
      fail(where, `${name} must be a number, or ${size} of them; got ${describeValue(value)}.`);
    }
    store[index * size + axis] = part;
  }
}

class GrowingBuffers<Name extends string> implements ParticleList<Name> {
  private used = 0;
  private reserved = 0;
  private readonly columns: Field[];

  constructor(fields: Field[]) {
    this.columns = fields;
    for (const field of fields) {
      if (field.name in this)
        fail("VectorArray.createParticles", `a field cannot be named "${field.name}".`);
      Object.defineProperty(this, field.name, {
        enumerable: true,
        get: () => (field.view ??= viewAs(field.store, field.size, this.used)),
      });
    }
  }

  get count(): number {
    return this.used;
  }

  add(values: ParticleValues<Name> = {}, count = 1): void {
    const where = "Particles.add";
    const [fields, start] = [this.columns, this.used];
    requireNumber(where, "count", count, { min: 0, max: MOST_VECTORS - start });
    if (typeof values !== "object" || values === null) {
      fail(where, `expected an object of fields; got ${describeValue(values)}.`);
    }
    const names = fields.map(({ name }) => name);
    for (const name of Object.keys(values)) requireName(where, "field", name, names);
    const end = start + Math.floor(count);
    if (end > this.reserved) this.reserve(Math.max(end, 2 * this.reserved));
    for (let index = start; index < end; index++) {
      for (const field of fields) {
        const value = values[field.name as Name] ?? 0;
        writeValue(where, field, index, typeof value === "function" ? value(index) : value);
      }
    }
    this.setCount(end);
  }

  remove(index: number): void {
    requireIndex("Particles.remove", index, this.used);
    for (const { store, size } of this.columns) {
      store.copyWithin(index * size, (index + 1) * size, this.used * size);
    }
    this.setCount(this.used - 1);
  }

  removeWhere(test: (index: number) => unknown): void {
    if (typeof test !== "function") {
      fail("Particles.removeWhere", `expected a function; got ${describeValue(test)}.`);
    }
    // Every test comes before any move, so a test may look at other particles, or add some.
    const isGone = new Uint8Array(this.used).map((_, index) => (test(index) ? 1 : 0));
    let kept = 0;
    for (const { store, size } of this.columns) {
      kept = 0;
      for (let index = 0; index < this.used; index++) {
        if (index < isGone.length && isGone[index]) continue;
        for (let axis = 0; axis < size; axis++)
          store[kept * size + axis] = store[index * size + axis];
        kept++;
      }
    }
    this.setCount(kept);
  }

  clear(): void {
    this.setCount(0);
  }

  private setCount(count: number): void {
    this.used = count;
    for (const field of this.columns) field.view = undefined;
    // Halving at most, so that a list that is emptied and refilled does not start from nothing.
    if (count < this.reserved / 8) this.reserve(Math.ceil(this.reserved / 2));
  }

  private reserve(wanted: number): void {
    const capacity = Math.max(LEAST_CAPACITY, wanted);
    if (capacity === this.reserved) return;
    this.reserved = capacity;
    for (const field of this.columns) {
      const store = allocateFloats(capacity * field.size);
      store.set(field.store.subarray(0, this.used * field.size));
      [field.store, field.view] = [store, undefined];
    }
  }
}

/**
 * Makes buffers that grow and shrink together, for sparks, rain or a flock.
 *
 * @param sizes A name for each buffer, and how many numbers a particle has in it, from 1 to 4.
 * @returns An object with those buffers, and `add(values, count)`, `remove(index)`,
 *   `removeWhere(test)`, `clear()` and `count`.
 * @group Particles
 * @example
 * ```js
 * const V = VectorArray;
 * const sparks = V.createParticles({ position: 2, velocity: 2 });
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   strokeWeight(2);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   sparks.add(
 *     { position: [150, 60], velocity: () => V.addRandomness([0, -2], 4) },
 *     40,
 *   );
 *   V.bulkTranslate(sparks.velocity, sparks.velocity, [0, 0.2]);
 *   V.bulkAdd(sparks.position, sparks.position, sparks.velocity);
 *   sparks.removeWhere((index) => sparks.position[2 * index + 1] > 200);
 *   drawPoints(sparks.position);
 * }
 * ```
 */
export function createParticles<Name extends string>(sizes: Record<Name, number>): Particles<Name> {
  const where = "VectorArray.createParticles";
  const entries = Object.entries<number>(sizes ?? {});
  if (entries.length === 0 || typeof sizes !== "object") {
    fail(where, `expected sizes such as { position: 2, life: 1 }; got ${describeValue(sizes)}.`);
  }
  const fields = entries.map(([name, size]): Field => {
    return { name, size: requireSize(where, name, size), store: new Float32Array(0) };
  });
  return new GrowingBuffers<Name>(fields) as unknown as Particles<Name>;
}
