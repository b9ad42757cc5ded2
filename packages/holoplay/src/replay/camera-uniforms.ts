import type { Gl } from "../engines/gpu/gpu";
import { factsOf } from "./program-facts";
import type { Pose } from "./recording";
import { multiply, shearProjection, slideEye, type Viewpoint } from "./view-matrices";

/** The public fields of a p5.Camera. */
export type CameraPose = Record<`${"eye" | "center"}${"X" | "Y" | "Z"}`, number>;

/** The sketch's own. p5 does not set a uniform again if it believes it unchanged, so aim here last. */
export const UNMOVED: Viewpoint = { slope: 0, distance: 0 };

const scratch = /* @__PURE__ */ [0, 1, 2].map(() => new Float32Array(16));

/** From the eye to the point that it looks at. */
export function lookingDistanceOf(camera: CameraPose): number {
  const { eyeX, eyeY, eyeZ, centerX, centerY, centerZ } = camera;
  return Math.hypot(eyeX - centerX, eyeY - centerY, eyeZ - centerZ);
}

/** Aims the current program at a view, by resetting its matrices. */
export function aim(gl: Gl, program: WebGLProgram, pose: Pose, viewpoint: Viewpoint): void {
  const facts = factsOf(gl, program);
  // Such a shader does not place its shape by p5's camera.
  if (!(facts.projection ?? facts.combined)) return;
  const [projection, modelView, spare] = scratch;
  shearProjection(projection, pose.projection, viewpoint);
  slideEye(modelView, pose.modelView, viewpoint);
  if (facts.projection) gl.uniformMatrix4fv(facts.projection, false, projection);
  if (facts.modelView) gl.uniformMatrix4fv(facts.modelView, false, modelView);
  if (facts.view) gl.uniformMatrix4fv(facts.view, false, slideEye(spare, pose.view, viewpoint));
  if (facts.combined)
    gl.uniformMatrix4fv(facts.combined, false, multiply(spare, projection, modelView));
}
