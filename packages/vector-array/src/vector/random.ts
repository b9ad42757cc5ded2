import { streamFor, type RandomSource } from "../random-source";
import type { Numbers, Vector3 } from "../types";
import { fromAngle } from "./angles";
import { setComponents } from "./components";

const STRONGEST_MODIFIER = 0.9;

/**
 * Sets each component of `out` to a random number from 0 to 1.
 *
 * @group Random vectors
 */
export function random<Out extends Numbers>(out: Out, source?: RandomSource): Out {
  const stream = streamFor("VectorArray.random", source);
  return setComponents(out, stream.next(), stream.next(), stream.next());
}

/**
 * Sets `out` to a unit vector, with every direction equally likely, as p5's `random3D` does.
 *
 * @group Random vectors
 */
export function randomDirection<Out extends Numbers>(out: Out, source?: RandomSource): Out {
  const stream = streamFor("VectorArray.randomDirection", source);
  // Slices of equal height have equal areas on a sphere (Archimedes).
  const z = 2 * stream.next() - 1;
  fromAngle(out, 2 * Math.PI * stream.next(), Math.sqrt(1 - z * z));
  out[2] = z;
  return out;
}

/**
 * Sets `out` to a unit vector in the XY plane, with every heading equally likely.
 *
 * @group Random vectors
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let count = 0; count < 200; count++) {
 *     const [x, y] = V.setLength(V.random2D([]), random(50, 90));
 *     line(150 + x / 2, 100 + y / 2, 150 + x, 100 + y);
 *   }
 * }
 * ```
 */
export function random2D<Out extends Numbers>(out: Out, source?: RandomSource): Out {
  const stream = streamFor("VectorArray.random2D", source);
  return fromAngle(out, 2 * Math.PI * stream.next());
}

/**
 * Moves each component of `out` by up to half of `spread`, either way.
 *
 * @group Random vectors
 */
export function addRandomness<Out extends Numbers>(
  out: Out,
  spread: number,
  source?: RandomSource,
): Out {
  const stream = streamFor("VectorArray.addRandomness", source);
  for (let axis = 0; axis < 3; axis++) {
    const offset = (stream.next() - 0.5) * spread;
    if (axis < out.length) out[axis] += offset;
  }
  return out;
}

/**
 * Red, green and blue from 0 to 1, in `out` or a new array. `modifier`, from −0.9 to 0.9, mixes
 * in that share of black (negative) or white (positive).
 *
 * @group Random vectors
 */
export function randomColor(modifier?: number, out?: undefined, source?: RandomSource): Vector3;
export function randomColor<Out extends Numbers>(
  modifier: number | undefined,
  out: Out,
  source?: RandomSource,
): Out;
export function randomColor(
  modifier = 0,
  out: Numbers = [0, 0, 0],
  source?: RandomSource,
): Numbers {
  const stream = streamFor("VectorArray.randomColor", source);
  const share = Math.min(Math.abs(modifier), STRONGEST_MODIFIER);
  const darkest = modifier > 0 ? share : 0;
  for (let channel = 0; channel < 3; channel++) {
    out[channel] = darkest + stream.next() * (1 - share);
  }
  return out;
}
