// The eye slides along its right axis and never turns. Angles here are in degrees.

const RADIANS_PER_DEGREE = Math.PI / 180;

/** The vertical field of view that Looking Glass recommends. */
const RECOMMENDED_FIELD_OF_VIEW = 14;

/** How far p5's default camera stands from the origin. */
const P5_EYE_DISTANCE = 800;

/** How far the eye must be from a focal plane of that height, for it to fill the view. */
export function focalDistance(height: number, fieldOfView = RECOMMENDED_FIELD_OF_VIEW): number {
  return height / (2 * Math.tan((fieldOfView * RADIANS_PER_DEGREE) / 2));
}

/** The direction from which a view looks at the focal plane. Negative is from the left. */
export function viewAngle(view: number, views: number, cone: number): number {
  return cone * ((view + 0.5) / views - 0.5);
}

/** The eye's offset per unit of focal distance. */
export function viewSlope(view: number, views: number, cone: number): number {
  return Math.tan(viewAngle(view, views, cone) * RADIANS_PER_DEGREE);
}

/** The same for p5-holoplay's `depth` option, which spreads the eyes over 4 × `depth` units. */
export function depthSlope(view: number, views: number, depth: number): number {
  return (4 * depth * (view / views - 0.5)) / P5_EYE_DISTANCE;
}

/** How far a point `depth` behind the focal plane seems to move when the eye does. */
export function parallax(depth: number, eyeOffset: number, distance: number): number {
  return (eyeOffset * depth) / (distance + depth);
}

/** One view of a scene. */
export interface ViewOptions {
  view: number;
  views: number;
  /** Degrees from the leftmost view to the rightmost. */
  cone: number;
  /** Of the focal plane, in scene units. */
  height: number;
  aspect: number;
  /** Vertical, in degrees. Default 14. */
  fieldOfView?: number;
  /** Distance of the near plane. Default 1. */
  near?: number;
}

/** Where the eye stands, and the edges of its frustum on the near plane, as p5 takes them. */
export interface OffAxisView {
  distance: number;
  eyeOffset: number;
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** The camera for one view, such that every view frames the same piece of the focal plane. */
export function offAxisView(options: ViewOptions): OffAxisView {
  const { view, views, cone, height, aspect, fieldOfView, near = 1 } = options;
  const distance = focalDistance(height, fieldOfView);
  const slope = viewSlope(view, views, cone);
  const top = (near * height) / (2 * distance);
  return {
    distance,
    eyeOffset: distance * slope,
    left: -near * slope - aspect * top,
    right: -near * slope + aspect * top,
    bottom: -top,
    top,
  };
}

/** Whether all of a canvas shows on the display, or all of the display is filled. */
export type Fit = "contain" | "cover";

/** The size of a picture in a frame of another shape, as shares of the frame's width and height. */
export function fitScale(pictureAspect: number, frameAspect: number, fit: Fit): [number, number] {
  const ratio = pictureAspect / frameAspect;
  return ratio > 1 === (fit === "contain") ? [1, 1 / ratio] : [ratio, 1];
}
