import { modelMatrixOf, viewMatrixOf } from "./matrices";
import { fieldsOf, type CameraFields } from "./private-fields";
import { framebufferOwner } from "./renderer";

/** The sketch or p5.Graphics behind a renderer, p5.Framebuffer or p5.Camera, or itself. */
export function surfaceOf(target: object): object | undefined {
  const { _renderer: renderer, _pInst: owner, _isQ5: isQ5 } = fieldsOf(target);
  if (isQ5) return target;
  return renderer?._pInst ?? framebufferOwner(target) ?? owner;
}

function cameraFieldsOf(target: object): CameraFields | undefined {
  const { _renderer: renderer, defaultCamera } = fieldsOf(target);
  return defaultCamera ?? renderer?.states?.curCamera ?? renderer?._curCamera;
}

/** The active p5.Camera of a sketch or p5.Graphics, or the one a p5.Framebuffer begins with. */
export function cameraOf(target: object): object | undefined {
  return cameraFieldsOf(target);
}

/** The column-major projection of `cameraOf(target)`. Framebuffers draw with y `flipped`. */
export function projectionOf(
  target: object,
): { matrix: ArrayLike<number>; flipped: boolean } | undefined {
  const camera = cameraFieldsOf(target);
  return camera && { matrix: camera.projMatrix.mat4, flipped: camera.yScale < 0 };
}

/**
 * The live, column-major matrices of a WEBGL sketch or p5.Graphics, as its shaders get them.
 * Before p5 1.10, `model` is worked out from the others, and is a copy.
 */
export function matricesOf(
  target: object,
): Record<"model" | "view" | "projection", ArrayLike<number>> | undefined {
  const renderer = fieldsOf(target)._renderer;
  if (!renderer?.isP3D) return undefined;
  return {
    model: modelMatrixOf(renderer),
    view: viewMatrixOf(renderer),
    projection: renderer.uPMatrix.mat4,
  };
}
