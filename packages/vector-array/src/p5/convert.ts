import {
  describeValue,
  fail,
  globalP5,
  requireNumber,
  withoutChecks,
  type Sketch,
} from "@p5-atelier/core";
import type { Numbers, PointLike, ReadonlyNumbers } from "../types";
import { copyFromPoint } from "../vector/components";
import { currentSketch } from "../random-source";

/** The part of p5.Vector that is the same in p5 1.11 and 2.x. */
export interface P5Vector {
  x: number;
  y: number;
  z: number;
  set(x: number, y: number, z: number): unknown;
}

/** The p5.Vector constructor. */
export type P5VectorClass = new (x: number, y: number, z: number) => P5Vector;

/** A p5 instance, whose `createVector` makes a `Vector`. */
type VectorMaker<Vector> = Sketch & { createVector(x: number, y: number, z: number): Vector };

/**
 * Copies a p5.Vector into `out`. A 2D vector has a z of 0.
 *
 * @group Making and reading
 */
export function fromP5Vector<Out extends Numbers>(out: Out, vector: PointLike): Out {
  return copyFromPoint(out, vector);
}

/**
 * Turns an array into a 3D p5.Vector. `target` is a p5.Vector to overwrite, or the p5 instance
 * whose `angleMode` a new one follows: by default the running sketch.
 *
 * @group Making and reading
 */
export function toP5Vector<Vector extends P5Vector = P5Vector>(
  vector: ReadonlyNumbers,
  target?: Vector | VectorMaker<Vector>,
): Vector {
  const where = "VectorArray.toP5Vector";
  // p5 2 would silently make an empty vector from a number that is not finite.
  const x = requireNumber(where, "x", vector[0]);
  const y = requireNumber(where, "y", vector[1]);
  const z = requireNumber(where, "z", vector[2] ?? 0);

  const receiver = target ?? (currentSketch() as VectorMaker<Vector> | undefined);
  if (receiver === undefined) {
    const VectorClass = (globalP5() as { Vector?: P5VectorClass } | undefined)?.Vector;
    if (VectorClass) return new VectorClass(x, y, z) as Vector;
  } else if (typeof receiver === "object" && receiver !== null) {
    if ("createVector" in receiver) {
      return withoutChecks(receiver, () => receiver.createVector(x, y, z));
    }
    // On p5 2, assigning to the z of a 2D vector does nothing, whereas `set` makes it 3D.
    if ("x" in receiver && "set" in receiver) {
      receiver.set(x, y, z);
      return receiver;
    }
  }
  return fail(where, `pass a p5 instance or a p5.Vector second; got ${describeValue(target)}.`);
}
