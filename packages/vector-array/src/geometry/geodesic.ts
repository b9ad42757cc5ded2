import type { Vector3 } from "../types";
import { addScaledVector } from "../vector/arithmetic";
import { normalize } from "../vector/length";
import { polarToCartesian } from "../vector/spherical";

/** The corners and faces of an icosahedron with a corner at each pole. */
function icosahedron(): { corners: Vector3[]; faces: number[][] } {
  // Ten corners zigzag round the equator, and the poles come after them.
  const [north, south] = [10, 11];
  const corners: Vector3[] = [];
  const faces: number[][] = [];
  for (let index = 0; index < 10; index++) {
    const isUpper = index % 2 === 0;
    corners.push(polarToCartesian((index * Math.PI) / 5, Math.atan(isUpper ? 0.5 : -0.5)));
    const next = (index + 2) % 10;
    faces.push([index, (index + 1) % 10, next], [isUpper ? north : south, next, index]);
  }
  corners.push([0, 0, 1], [0, 0, -1]);
  return { corners, faces };
}

/** The 10 × `frequency`² + 2 unit vectors of an icosahedron with each edge cut into that many. */
export function geodesicDirections(frequency: number): Vector3[] {
  const { corners, faces } = icosahedron();
  const directions = [...corners];
  const addBlend = (indices: number[], weights: number[]): void => {
    const point: Vector3 = [0, 0, 0];
    indices.forEach((index, place) => addScaledVector(point, corners[index], weights[place]));
    directions.push(normalize(point));
  };

  const edges = new Set<string>();
  for (const face of faces) {
    for (let side = 0; side < 3; side++) {
      const edge = [face[side], face[(side + 1) % 3]].sort();
      if (edges.has(edge.join())) continue;
      edges.add(edge.join());
      for (let step = 1; step < frequency; step++) addBlend(edge, [step, frequency - step]);
    }
    for (let row = 1; row < frequency; row++) {
      for (let column = 1; row + column < frequency; column++) {
        addBlend(face, [row, column, frequency - row - column]);
      }
    }
  }
  return directions;
}
