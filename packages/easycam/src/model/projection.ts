import {
  fail,
  requireName,
  requireNumber,
  requireOptions,
  toRadians,
  type AngleMode,
} from "@p5-atelier/core";

/** The two kinds of projection. */
export type ProjectionType = "perspective" | "orthographic";

/** The details of a projection that the camera looks after. */
export interface ProjectionOptions {
  /** The vertical field of view, in the sketch's angle mode. Default: as it is now. */
  fov?: number;
  /** The near clipping plane. By default it follows the distance. */
  near?: number;
  /** The far clipping plane. By default it follows the distance. */
  far?: number;
}

/** A checked projection. */
export interface Projection extends Pick<ProjectionOptions, "near" | "far"> {
  isOrthographic: boolean;
  /** The tangent of half the vertical field of view. */
  slope: number;
}

/** p5 complains of a near plane at half of this. */
const NEAREST_PLANE = 0.0002;
/** The clipping planes lie this many times nearer and farther than the centre. */
const DEPTH_RATIO = 100;
/** Zooming right in should not clip a scene of ordinary size. */
const LEAST_FAR_PLANE = 10_000;

export function readProjection(
  type: ProjectionType,
  options: ProjectionOptions,
  currentSlope: number,
  mode: AngleMode,
): Projection {
  const where = "easycam.setProjection";
  requireName(where, "projection", type, ["perspective", "orthographic"]);
  const isOrthographic = type === "orthographic";
  const { fov, near, far } = requireOptions(where, options, { fov: true, near: true, far: true });
  if (near !== undefined) {
    requireNumber(where, "near", near, isOrthographic ? {} : { min: NEAREST_PLANE });
  }
  if (far !== undefined) requireNumber(where, "far", far, { above: near ?? NEAREST_PLANE });
  if (fov === undefined) return { isOrthographic, slope: currentSlope, near, far };
  const radians = toRadians(requireNumber(where, "fov", fov, { above: 0 }), mode);
  if (radians >= Math.PI) fail(where, `fov ${fov} ${mode} is too wide. Check angleMode().`);
  return { isOrthographic, slope: Math.tan(radians / 2), near, far };
}

/** The near and far planes for a camera at `distance` from its centre. */
export function clippingPlanes(projection: Projection, distance: number): [number, number] {
  const reach = Math.max(DEPTH_RATIO * distance, LEAST_FAR_PLANE);
  const far = projection.far ?? reach + Math.max(0, projection.near ?? 0);
  // Without perspective the eye's place means nothing, so what is behind it shows too.
  if (projection.isOrthographic) return [projection.near ?? -reach, far];
  return [projection.near ?? Math.max(Math.min(distance, far) / DEPTH_RATIO, NEAREST_PLANE), far];
}
