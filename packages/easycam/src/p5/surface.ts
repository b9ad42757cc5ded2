import {
  activeFramebufferOf,
  angleModeOf,
  cameraOf,
  framebufferOwner,
  fromRadians,
  globalSketch,
  rendererOf,
  sketchOf,
  surfaceOf,
  withoutChecks,
  type DrawingTarget,
} from "@p5-atelier/core";
import { clippingPlanes, type Projection } from "../model/projection";

/** Anything with p5's nine-argument `camera`. */
export interface Viewer {
  camera(...eyeCenterUp: number[]): unknown;
  perspective?(fov: number, aspect: number, near: number, far: number): unknown;
  ortho?(...sidesAndPlanes: number[]): unknown;
}

/** A sketch or p5.Graphics, as far as the camera uses it. */
export interface Surface extends DrawingTarget {
  push(): unknown;
  pop(): unknown;
  resetMatrix(): unknown;
}

/** The sketch or p5.Graphics behind any p5 object, or behind `window` in global mode. */
export function findSurface(target: unknown): Surface | undefined {
  if (target === globalThis) return globalSketch() as Surface | undefined;
  const isObject = typeof target === "object" && target !== null;
  return isObject ? (surfaceOf(target) as Surface | undefined) : undefined;
}

/** Whether `target` is a p5.Framebuffer. */
export function isFramebuffer(target: unknown): target is DrawingTarget {
  return typeof target === "object" && target !== null && framebufferOwner(target) !== undefined;
}

/** What a surface is drawing into: a framebuffer that has begun, or itself. */
export function drawingTargetOf(surface: Surface): DrawingTarget {
  return (activeFramebufferOf(surface) as DrawingTarget | undefined) ?? surface;
}

/** Who has the camera methods for a surface. On p5 2.4 a p5.Graphics lacks its renderer's. */
export function viewerOf(surface: Surface): Required<Viewer> {
  return ("camera" in surface ? surface : rendererOf(surface)) as unknown as Required<Viewer>;
}

/** Whose `camera` method has to be called to aim `target`. */
export function viewersOf(target: object, surface: Surface | undefined): Viewer[] {
  if (isFramebuffer(target) && surface) {
    // Once a framebuffer has begun, p5 may be drawing with a copy of its camera.
    const ownCamera = cameraOf(target) as Viewer;
    return activeFramebufferOf(surface) === target ? [ownCamera, viewerOf(surface)] : [ownCamera];
  }
  // A renderer stands for its surface, but a p5.Camera stands for itself.
  if (surface && (target === globalThis || "drawingContext" in target)) return [viewerOf(surface)];
  return typeof (target as Partial<Viewer>).camera === "function" ? [target as Viewer] : [];
}

/** Makes calls on a surface without p5's parameter checks. */
export function quietly(surface: Surface | undefined, calls: () => void): void {
  if (surface) withoutChecks(sketchOf(surface), calls);
  else calls();
}

/** Sets a projection that the camera looks after. */
export function project(
  viewer: Viewer,
  surface: Surface | undefined,
  projection: Projection,
  aspect: number,
  distance: number,
): void {
  const [near, far] = clippingPlanes(projection, distance);
  if (projection.isOrthographic) {
    const reach = projection.slope * distance;
    viewer.ortho?.(-reach * aspect, reach * aspect, -reach, reach, near, far);
  } else {
    const fov = fromRadians(2 * Math.atan(projection.slope), angleModeOf(surface ?? viewer));
    viewer.perspective?.(fov, aspect, near, far);
  }
}
