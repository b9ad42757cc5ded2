import { RADIANS, requireNumber, toDegrees } from "@p5-atelier/core";
import { streamFor, type RandomSource } from "../random-source";
import type { Vector3 } from "../types";
import { fromAngle, setPerpendicular } from "../vector/angles";
import { crossVectors, multiplyScalar, negate } from "../vector/arithmetic";
import { create, setZ } from "../vector/components";
import { randomDirection } from "../vector/random";
import { polarToCartesian, toSphericalCoordinates } from "../vector/spherical";
import { rotatePointAroundAxis } from "../vector/transform";
import { geodesicDirections } from "./geodesic";

/** In degrees: azimuth from 0 up to 360, and altitude from −90 to 90. */
export type PolarPoint = [azimuth: number, altitude: number];

const MOST_POINTS = 2_000_000;
const MOST_DETAIL = 400;
const MOST_RINGS = 1000;

/** Counts often come from a slider or from `map`, so a fraction is dropped rather than refused. */
function requireCount(
  where: string,
  name: string,
  value: number,
  min: number,
  max: number,
): number {
  return Math.floor(requireNumber(where, name, value, { min, max }));
}

function fibonacci(where: string, count: number, dome: boolean): Vector3[] {
  const length = requireCount(where, "count", count, 4, MOST_POINTS);
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return Array.from({ length }, (_, index) => {
    const z = 1 - ((index + 0.5) / length) * (dome ? 1 : 2);
    return setZ(fromAngle(create(), index * goldenAngle, Math.sqrt(1 - z * z)), z);
  });
}

function geodesic(where: string, detail: number, dome: boolean): Vector3[] {
  const directions = geodesicDirections(requireCount(where, "detail", detail, 0, MOST_DETAIL) + 1);
  if (!dome) return directions;
  // Points on the equator belong to the dome, whichever side rounding left them.
  return directions
    .filter(([, , z]) => z > -1e-9)
    .map((point) => setZ(point, Math.max(point[2], 0)));
}

function scattered(where: string, count: number, dome: boolean, source?: RandomSource): Vector3[] {
  const length = requireCount(where, "count", count, 6, MOST_POINTS);
  const stream = streamFor(where, source);
  // The corners of an octahedron, turned at random, make sure that no side is left empty.
  const first = randomDirection(create(), stream);
  const second = setPerpendicular(create(), first);
  rotatePointAroundAxis(second, create(), first, 2 * Math.PI * stream.next());
  const axes = [first, second, crossVectors(create(), first, second)];
  const directions = axes.flatMap((axis) => [axis, negate(create(), axis)]);
  while (directions.length < length) directions.push(randomDirection(create(), stream));
  return dome ? directions.map((point) => setZ(point, Math.abs(point[2]))) : directions;
}

function withRadius(where: string, radius: number, makeDirections: () => Vector3[]): Vector3[] {
  // Checked first, so that a failed call uses up no random numbers.
  requireNumber(where, "radius", radius);
  return makeDirections().map((direction) => multiplyScalar(direction, radius));
}

function toPolar(direction: Vector3): PolarPoint {
  const [azimuth, altitude] = toSphericalCoordinates(direction);
  return [(toDegrees(azimuth, RADIANS) + 360) % 360, toDegrees(altitude, RADIANS)];
}

/**
 * `count` points, 4 or more, spread evenly along a Fibonacci spiral from the north pole down.
 *
 * @group Spheres and point clouds
 */
export function pointCloud_Fibonacci(count = 48, radius = 1, dome = false): Vector3[] {
  const where = "VectorArray.pointCloud_Fibonacci";
  return withRadius(where, radius, () => fibonacci(where, count, dome));
}

/**
 * The 10 × (`detail` + 1)² + 2 points of a geodesic sphere. A dome keeps those with z ≥ 0.
 *
 * @group Spheres and point clouds
 */
export function pointCloud_Geodesic(detail = 6, radius = 1, dome = false): Vector3[] {
  const where = "VectorArray.pointCloud_Geodesic";
  return withRadius(where, radius, () => geodesic(where, detail, dome));
}

/**
 * `count` random points, 6 or more. The first six are an octahedron, which a dome folds up.
 *
 * @group Spheres and point clouds
 */
export function pointCloud_Random(
  count = 48,
  radius = 1,
  dome = false,
  source?: RandomSource,
): Vector3[] {
  const where = "VectorArray.pointCloud_Random";
  return withRadius(where, radius, () => scattered(where, count, dome, source));
}

/**
 * Rings of `lngRings` points, `latRings` of them from the equator towards each pole. The equator
 * comes first, then northern and southern rings in turn, then the north and south poles.
 *
 * @group Spheres and point clouds
 */
export function pointCloud_LatLong(
  latRings = 8,
  lngRings = 16,
  radius = 1,
  dome = false,
): Vector3[] {
  const where = "VectorArray.pointCloud_LatLong";
  const rings = requireCount(where, "latRings", latRings, 1, MOST_RINGS);
  const meridians = requireCount(where, "lngRings", lngRings, 3, MOST_RINGS);
  const hemispheres = dome ? [1] : [1, -1];
  return withRadius(where, radius, () => {
    const directions: Vector3[] = [];
    for (let ring = 0; ring < rings; ring++) {
      for (const side of ring === 0 ? [1] : hemispheres) {
        const altitude = (side * ring * Math.PI) / 2 / rings;
        for (let meridian = 0; meridian < meridians; meridian++) {
          directions.push(polarToCartesian((2 * Math.PI * meridian) / meridians, altitude));
        }
      }
    }
    return directions.concat(hemispheres.map((side) => create(0, 0, side)));
  });
}

/**
 * The points of `pointCloud_Fibonacci` as `[azimuth, altitude]`, in degrees.
 *
 * @group Spheres and point clouds
 */
export function polarPoints_Fibonacci(count = 48, dome = false): PolarPoint[] {
  return fibonacci("VectorArray.polarPoints_Fibonacci", count, dome).map(toPolar);
}

/**
 * The points of `pointCloud_Geodesic` as `[azimuth, altitude]`, in degrees.
 *
 * @group Spheres and point clouds
 */
export function polarPoints_Geodesic(detail = 6, dome = false): PolarPoint[] {
  return geodesic("VectorArray.polarPoints_Geodesic", detail, dome).map(toPolar);
}

/**
 * The points of `pointCloud_Random` as `[azimuth, altitude]`, in degrees.
 *
 * @group Spheres and point clouds
 */
export function polarPoints_Random(count = 48, dome = false, source?: RandomSource): PolarPoint[] {
  return scattered("VectorArray.polarPoints_Random", count, dome, source).map(toPolar);
}
