// Z is up. Azimuth runs from +X towards +Y, and altitude from the XY plane towards +Z.
import type { Numbers, ReadonlyNumbers, Vector3 } from "../types";
import { flatZ, setResult } from "./flat";

/**
 * A new `[azimuth, altitude, radius]` for `vector`, in radians. Azimuth is from −π to π.
 *
 * @group Spheres and point clouds
 */
export function toSphericalCoordinates(
  vector: ReadonlyNumbers,
): [azimuth: number, altitude: number, radius: number] {
  const { 0: x, 1: y, 2: z = flatZ(vector) } = vector;
  const ringSq = x * x + y * y;
  return [Math.atan2(y, x), Math.atan2(z, Math.sqrt(ringSq)), Math.sqrt(ringSq + z * z)];
}

/**
 * Sets `out` to the point `radius` from `start`, at an azimuth and altitude in radians.
 *
 * @group Spheres and point clouds
 */
export function translateBySphericalCoordinates<Out extends Numbers>(
  out: Out,
  start: ReadonlyNumbers,
  radius: number,
  azimuth: number,
  altitude: number,
): Out {
  const ring = radius * Math.cos(altitude);
  return setResult(
    out,
    start[0] + ring * Math.cos(azimuth),
    start[1] + ring * Math.sin(azimuth),
    (start[2] ?? flatZ(start)) + radius * Math.sin(altitude),
  );
}

/**
 * Turns the point `out` around `about`: by `altitude` from +X towards +Z, then by `azimuth`.
 *
 * @group Spheres and point clouds
 */
export function rotateBySphericalCoordinates<Out extends Numbers>(
  out: Out,
  about: ReadonlyNumbers,
  azimuth: number,
  altitude: number,
): Out {
  const x = out[0] - about[0];
  const y = out[1] - about[1];
  const z = (out[2] ?? flatZ(out)) - (about[2] ?? flatZ(about));
  const tiltCosine = Math.cos(altitude);
  const tiltSine = Math.sin(altitude);
  const forward = x * tiltCosine - z * tiltSine;
  const cosine = Math.cos(azimuth);
  const sine = Math.sin(azimuth);
  return setResult(
    out,
    about[0] + forward * cosine - y * sine,
    about[1] + forward * sine + y * cosine,
    (about[2] ?? flatZ(about)) + x * tiltSine + z * tiltCosine,
  );
}

/**
 * A new unit vector at an azimuth and altitude in radians.
 *
 * @group Spheres and point clouds
 * @example
 * ```js
 * const V = VectorArray;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   for (let turn = 0; turn < 1; turn += 0.002) {
 *     const [x, , z] = V.polarToCartesian(60 * turn, PI * (turn - 0.5));
 *     circle(150 + 90 * x, 100 - 90 * z, 3);
 *   }
 * }
 * ```
 */
export function polarToCartesian(azimuth: number, altitude: number): Vector3 {
  const point: Vector3 = [0, 0, 0];
  return translateBySphericalCoordinates(point, point, 1, azimuth, altitude);
}

/**
 * A new `[x, y]` on a stereographic sky map: the zenith is its centre, the horizon at radius 1.
 *
 * @group Spheres and point clouds
 */
export function polarToStereo(azimuth: number, altitude: number): [x: number, y: number] {
  const radius = Math.tan(Math.PI / 4 - altitude / 2);
  return [radius * Math.cos(azimuth), radius * Math.sin(azimuth)];
}

/**
 * A new unit vector for an `[x, y]` on the map that `polarToStereo` draws.
 *
 * @group Spheres and point clouds
 */
export function stereoToCartesian(stereo: ReadonlyNumbers): Vector3 {
  const { 0: x, 1: y } = stereo;
  const factor = 2 / (1 + x * x + y * y);
  return [x * factor, y * factor, factor - 1];
}
