import type { Affine } from "../types";
import { modelMatrixOf } from "./matrices";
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
  const { _renderer: renderer, _isQ5: isQ5 } = fieldsOf(target);
  if (!isQ5) return renderer;
  // A q5 sketch is its own renderer.
  return (target as Partial<Renderer>).drawingContext ? (target as Renderer) : undefined;
}

/** Device pixels per unit of a sketch or p5.Graphics, without the cost of a checked p5 call. */
export function densityOf(target: object): number {
  const fields = fieldsOf(target);
  return fields._renderer?._pixelDensity ?? fields._pixelDensity ?? 1;
}

/** The p5.Framebuffer that a sketch or p5.Graphics is drawing into, if any. */
export function activeFramebufferOf(target: object): object | undefined {
  const renderer = fieldsOf(target)._renderer;
  // 1.7 keeps no record, but a framebuffer begins by selecting its own camera.
  if (!renderer?.activeFramebuffer) return renderer?._curCamera?.fbo;
  return renderer.activeFramebuffer() ?? undefined;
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
  if (renderer?.isP3D) {
    const mat4 = modelMatrixOf(renderer);
    return [mat4[0], mat4[1], mat4[4], mat4[5], mat4[12], mat4[13]];
  }
  const context = rendererOf(target)?.drawingContext as CanvasRenderingContext2D | undefined;
  if (!context?.getTransform) return [1, 0, 0, 1, 0, 0];
  const { a, b, c, d, e, f } = context.getTransform();
  const density = densityOf(target);
  return [a / density, b / density, c / density, d / density, e / density, f / density];
}
