// The things that `drawInstances` can repeat.
import { describeValue, fail } from "@p5-atelier/core";
import earcut from "earcut";
import { packInto } from "../bulk/buffers";
import type { PointLike, ReadonlyNumbers } from "../types";

/** The parts of a p5.Geometry that are drawn. */
export interface InstanceGeometry {
  vertices: readonly PointLike[];
  faces: readonly ReadonlyNumbers[];
  vertexNormals?: readonly PointLike[];
}

/** The corners of a flat outline, a p5.Geometry (WEBGL), or a p5.Image or p5.Graphics (2D). */
export type InstanceShape =
  readonly (ReadonlyNumbers | PointLike)[] | InstanceGeometry | { width: number; height: number };

/** A closed, flat shape. */
export interface Outline {
  kind: "outline";
  corners: number[][];
}

/** A picture, drawn about its centre. */
export interface Sprite {
  kind: "sprite";
  picture: CanvasImageSource;
  width: number;
  height: number;
}

/** Triangles, as x, y and z for each vertex and then for its normal. */
export interface Mesh {
  vertices: Float32Array;
  indices: Uint32Array;
}

function readOutline(where: string, points: readonly (ReadonlyNumbers | PointLike)[]): Outline {
  if (points.length < 3) fail(where, `an outline needs three corners; got ${points.length}.`);
  const packed = packInto<number[]>(where, [], points, 2);
  return {
    kind: "outline",
    corners: points.map((_, index) => packed.slice(2 * index, 2 * index + 2)),
  };
}

/** A shape for a 2D canvas. */
export function readFlatShape(where: string, shape: InstanceShape): Outline | Sprite {
  if (Array.isArray(shape)) return readOutline(where, shape);
  const { canvas, elt, width, height } = Object(shape) as Sprite &
    Partial<Record<"canvas" | "elt", CanvasImageSource>>;
  const picture = canvas ?? elt;
  if (picture) return { kind: "sprite", picture, width, height };
  return fail(
    where,
    `on a 2D canvas, the shape must be a list of corners or an image; got ${describeValue(shape)}.`,
  );
}

/** A shape for WEBGL. */
export function readMesh(where: string, shape: InstanceShape): Mesh {
  if (Array.isArray(shape)) {
    const { corners } = readOutline(where, shape);
    return {
      vertices: Float32Array.from(corners.flatMap(([x, y]) => [x, y, 0, 0, 0, 1])),
      indices: Uint32Array.from(earcut(corners.flat())),
    };
  }
  const { vertices: points, faces, vertexNormals } = Object(shape) as Partial<InstanceGeometry>;
  if (!points || !faces) {
    fail(
      where,
      `in WEBGL, the shape must be a list of corners or a p5.Geometry; got ${describeValue(shape)}.`,
    );
  }
  const vertices = new Float32Array(6 * points.length);
  points.forEach(({ x, y, z = 0 }, index) => {
    const normal = vertexNormals?.[index] ?? { x: 0, y: 0, z: 1 };
    vertices.set([x, y, z, normal.x, normal.y, normal.z ?? 0], 6 * index);
  });
  return { vertices, indices: Uint32Array.from(faces.flatMap((face) => Array.from(face))) };
}
