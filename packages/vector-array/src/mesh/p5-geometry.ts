import { describeValue, fail } from "@p5-atelier/core";
import { loadFace } from "./faces";
import { borrowWorkspace, type Workspace } from "./workspace";
import type { P5Vector, P5VectorClass } from "../p5/convert";

/** The part of p5.Geometry that normals need. */
export interface P5Geometry {
  vertices: P5Vector[];
  vertexNormals: P5Vector[];
  faces: number[][];
}

const VERTEX_ATTRIBUTES = ["uvs", "vertexColors", "vertexStrokeColors", "vertexTangents"];

function loadVertex(where: string, positions: Float64Array, index: number, vertex: P5Vector): void {
  const x = (positions[index * 3] = vertex?.x);
  const y = (positions[index * 3 + 1] = vertex?.y);
  const z = (positions[index * 3 + 2] = vertex?.z);
  if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z))) {
    fail(where, `vertex ${index} must be a finite p5.Vector; got ${describeValue([x, y, z])}.`);
  }
}

function loadFaces(where: string, mesh: Workspace, faces: number[][]): void {
  for (let index = 0; index < faces.length; index++) {
    const face = faces[index];
    if (face?.length !== 3) {
      fail(where, `face ${index} is not a triangle; got ${describeValue(face)}.`);
    }
    loadFace(where, mesh, index, face[0], face[1], face[2]);
  }
}

/** Checks a geometry's vertices and faces, and copies them into a workspace. */
export function loadGeometry(where: string, { vertices, faces }: P5Geometry): Workspace {
  const mesh = borrowWorkspace(vertices.length, faces.length * 3);
  for (let index = 0; index < vertices.length; index++) {
    loadVertex(where, mesh.positions, index, vertices[index]);
  }
  loadFaces(where, mesh, faces);
  return mesh;
}

/** The p5.Vector constructor, which may be neither global nor imported, from one of its vectors. */
function classOf(vector: P5Vector): P5VectorClass {
  return vector.constructor as P5VectorClass;
}

/** Gives the geometry new normals. The old vectors may be shared, even with its vertices. */
export function storeNormals(geometry: P5Geometry, normals: Float64Array): void {
  const { vertices } = geometry;
  const Vector = vertices[0] && classOf(vertices[0]);
  geometry.vertexNormals = vertices.map(
    (_, index) => new Vector(normals[index * 3], normals[index * 3 + 1], normals[index * 3 + 2]),
  );
}

/** Gives each face vertices of its own. The first face to use a vertex keeps it, so edges hold. */
export function separateFaces(geometry: P5Geometry): void {
  const { vertices } = geometry;
  const count = vertices.length;
  const fields = geometry as unknown as Record<string, unknown[] | undefined>;
  // p5 2 keeps the values of `vertexProperty("name", …)` in `nameSrc`.
  const custom = Object.keys(fields.userVertexProperties ?? {}).map((name) => `${name}Src`);
  const attributes = [...VERTEX_ATTRIBUTES, ...custom]
    .map((name) => fields[name] ?? [])
    .map((values) => ({ values, size: values.length / count }))
    .filter(({ size }) => Number.isInteger(size));

  const isTaken = new Uint8Array(count);
  const claim = (index: number): number => {
    if (!isTaken[index]) {
      isTaken[index] = 1;
      return index;
    }
    for (const { values, size } of attributes) {
      values.push(...values.slice(index * size, (index + 1) * size));
    }
    const { x, y, z } = vertices[index];
    return vertices.push(new (classOf(vertices[index]))(x, y, z)) - 1;
  };
  geometry.faces = geometry.faces.map((face) => face.map(claim));
}
