import type { Affine } from "../types";
import { fieldsOf } from "./private-fields";

/** The public part of p5's renderer, which `createCanvas` also returns. */
export interface Renderer {
  readonly canvas: HTMLCanvasElement;
  readonly drawingContext:
    CanvasRenderingContext2D | WebGLRenderingContext | WebGL2RenderingContext;
  readonly isP3D?: boolean;
}

/** The renderer of a sketch or p5.Graphics. Undefined before there is a canvas. */
export function rendererOf(target: object): Renderer | undefined {
  return fieldsOf(target)._renderer;
}

/** Device pixels per unit of a sketch or p5.Graphics, without the cost of a checked p5 call. */
export function densityOf(target: object): number {
  const fields = fieldsOf(target);
  return fields._renderer?._pixelDensity ?? fields._pixelDensity ?? 1;
}

/** The p5.Framebuffer that a sketch or p5.Graphics is drawing into, if any. */
export function activeFramebufferOf(target: object): object | undefined {
  return fieldsOf(target)._renderer?.activeFramebuffer?.() ?? undefined;
}

/** The sketch or p5.Graphics that made a p5.Framebuffer, or undefined if it is something else. */
export function framebufferOwner(framebuffer: object): object | undefined {
  if (!("begin" in framebuffer)) return undefined;
  const { renderer, target } = fieldsOf(framebuffer);
  return renderer?._pInst ?? target;
}

/**
 * What `translate`, `rotate`, `scale` and their kin have done in the plane, in sketch units.
 * It leaves out pixel density and, in WEBGL, depth and the camera.
 */
export function planeTransformOf(target: object): Affine {
  const renderer = fieldsOf(target)._renderer;
  if (!renderer) return [1, 0, 0, 1, 0, 0];
  if (renderer.isP3D) {
    const { mat4 } = renderer.uModelMatrix;
    return [mat4[0], mat4[1], mat4[4], mat4[5], mat4[12], mat4[13]];
  }
  const { a, b, c, d, e, f } = (renderer.drawingContext as CanvasRenderingContext2D).getTransform();
  const density = densityOf(target);
  return [a / density, b / density, c / density, d / density, e / density, f / density];
}
