import type { RendererFields } from "./private-fields";

/** The column-major model matrix of a WEBGL renderer. */
export function modelMatrixOf(renderer: RendererFields): ArrayLike<number> {
  if (renderer.uModelMatrix) return renderer.uModelMatrix.mat4;
  // Before 1.10 there is only view × model. A camera turns and moves but never stretches, so
  // transposing its rotation undoes it.
  const view = viewMatrixOf(renderer);
  const both = renderer.uMVMatrix.mat4;
  return Array.from({ length: 16 }, (_, index) => {
    const [row, column] = [index % 4, index - (index % 4)];
    const weight = both[column + 3];
    if (row === 3) return weight;
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      sum += view[4 * row + axis] * (both[column + axis] - view[12 + axis] * weight);
    }
    return sum;
  });
}

/** The column-major view matrix of a WEBGL renderer. */
export function viewMatrixOf(renderer: RendererFields): ArrayLike<number> {
  return (renderer.uViewMatrix ?? renderer._curCamera!.cameraMatrix).mat4;
}
