import { requireName, requireNumber, requireOptions } from "@p5-atelier/core";
import { requireFinite, requireLength } from "../checks";
import { loadGeometry, separateFaces, storeNormals, type P5Geometry } from "./p5-geometry";
import type { Numbers, ReadonlyNumbers } from "../types";
import { gatherCorners, loadMesh, type Indices } from "./faces";
import { writeVertexNormals } from "./vertex-normals";
import { keepApart, weld } from "./weld";
import type { Workspace } from "./workspace";

const WHERE = "VectorArray.computeNormals";
const SHADINGS = ["flat", "smooth", "segmented", "keep_connections"] as const;

/**
 * Which faces a vertex takes its normal from. The values are those of p5's constants.
 * - `"flat"`, which p5 2 calls `"keep_connections"`: the faces that list it.
 * - `"smooth"`: also those that list another vertex at the same position.
 * - `"segmented"`: one face, because each gets vertices of its own.
 */
export type Shading = (typeof SHADINGS)[number];

/** Options of `computeNormals`. */
export interface NormalOptions {
  /** Decimal places to which positions must agree for `"smooth"` to join them. Default 3. */
  roundToPrecision?: number;
}

/** Checks the settings, and records in `mesh` which of its vertices share a normal. */
function joinVertices(mesh: Workspace, shading: Shading, options: NormalOptions = {}): void {
  requireName(WHERE, "shading", shading, SHADINGS);
  requireOptions(WHERE, options, { roundToPrecision: true }, "warn");
  const { roundToPrecision = 3 } = options;
  requireNumber(WHERE, "roundToPrecision", roundToPrecision, { min: -20, max: 20, integer: true });
  if (shading === "smooth") weld(mesh, roundToPrecision);
  else keepApart(mesh);
}

function packedNormals<Out extends Numbers>(
  out: Out,
  positions: ReadonlyNumbers,
  indices?: Indices,
  shading: Shading = "flat",
  options?: NormalOptions,
): Out {
  const mesh = loadMesh(WHERE, positions, indices);
  requireFinite(WHERE, "positions", mesh.positions);
  joinVertices(mesh, shading, options);
  if (shading === "segmented") {
    return packedNormals(out, gatherCorners(new Float64Array(mesh.corners.length * 3), mesh));
  }
  requireLength(WHERE, "out", out, positions.length);
  return writeVertexNormals(out, mesh);
}

function geometryNormals(
  geometry: P5Geometry,
  shading: Shading = "flat",
  options?: NormalOptions,
): P5Geometry {
  // These come first even when the faces are about to be separated, as they check everything.
  const mesh = loadGeometry(WHERE, geometry);
  joinVertices(mesh, shading, options);
  if (shading === "segmented") {
    separateFaces(geometry);
    return geometryNormals(geometry);
  }
  storeNormals(geometry, writeVertexNormals(mesh.positions, mesh));
  return geometry;
}

/**
 * Replaces a p5.Geometry's `vertexNormals`, as its own `computeNormals` does, and returns it. If
 * it has been drawn already, call p5's `freeGeometry` so that they reach the GPU.
 *
 * @group Normals
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200, WEBGL);
 *   background("ivory");
 *   const gem = buildGeometry(() => sphere(80, 7, 5));
 *   VectorArray.computeNormals(gem, "segmented");
 *   noStroke();
 *   lights();
 *   fill("tomato");
 *   model(gem);
 * }
 * ```
 */
export function computeNormals<Geometry extends P5Geometry>(
  geometry: Geometry,
  shading?: Shading,
  options?: NormalOptions,
): Geometry;
/** The same for @types/p5, which declares a p5.Geometry by its methods alone. */
export function computeNormals<Geometry extends { computeFaces(): unknown }>(
  geometry: Geometry,
  shading?: Shading,
  options?: NormalOptions,
): Geometry;
/**
 * Sets `out` to a unit normal for each of the packed `positions`; for `"segmented"`, for each of
 * `indices`, to go with `splitFaces`. A vertex that no face with an area uses gets +Z.
 */
export function computeNormals<Out extends Numbers>(
  out: Out,
  positions: ReadonlyNumbers,
  indices?: Indices,
  shading?: Shading,
  options?: NormalOptions,
): Out;
export function computeNormals(...args: unknown[]): P5Geometry | Numbers {
  return Array.isArray((args[0] as Partial<P5Geometry> | undefined)?.vertices)
    ? geometryNormals(...(args as Parameters<typeof geometryNormals>))
    : packedNormals(...(args as Parameters<typeof packedNormals>));
}
