import {
  removeGraphics,
  rendererOf,
  withoutChecks,
  type Sketch,
  type Support,
} from "@p5-atelier/core";
import { releaseCanvas } from "../canvas";
import type { Size } from "../geometry";

/** Pages are p5.Graphics, whatever the main canvas is. */
export const SUPPORT: Support = { q5: false };

/** The part of a sketch or p5.Graphics that this package calls, on either version of p5. */
export interface Surface extends Readonly<Size> {
  pixelDensity(density: number): void;
  resizeCanvas(width: number, height: number, noRedraw: boolean): void;
  remove(): void;
  resetMatrix(): void;
  push(): void;
  pop(): void;
  translate(x: number, y: number): void;
  scale(x: number, y: number): void;
  background(...color: unknown[]): void;
  fill(...color: unknown[]): void;
  stroke(color: string): void;
  tint(...color: number[]): void;
  noFill(): void;
  noStroke(): void;
  strokeWeight(weight: number): void;
  rectMode(mode: string): void;
  imageMode(mode: string): void;
  rect(x: number, y: number, width: number, height: number): void;
  image(image: Size, x: number, y: number, width: number, height: number): void;
  text(text: string, x: number, y: number, ...box: number[]): void;
  textFont(font: unknown): void;
  textSize(size?: number): number;
  textLeading(leading: number): void;
  textAlign(horizontal?: string): { horizontal: string; vertical: string };
  textWidth(text: string): number;
  textAscent(): number;
  textDescent(): number;
}

/** A p5.MediaElement that plays a video. */
export interface VideoElement extends Readonly<Size> {
  readonly elt: HTMLVideoElement;
  hide(): void;
  remove(): void;
}

/** The part of a sketch that this package calls. */
export interface Host extends Sketch, Surface {
  createGraphics(width: number, height: number): Surface;
  createImage(width: number, height: number): Size;
  createVideo(sources: string[]): VideoElement;
  random(low: number, high: number): number;
  randomSeed(seed: number): void;
  noiseSeed(seed: number): void;
  frameRate(rate: number): void;
  angleMode(mode: string): void;
  isLooping(): boolean;
  redraw(): unknown;
}

/** The element that a sketch or p5.Graphics draws on. */
export function canvasOf(surface: object): HTMLCanvasElement {
  return rendererOf(surface)!.canvas;
}

/** Changes size and density without passing through a canvas larger than either end. */
export function resizeSurface(sketch: Sketch, surface: Surface, size: Size, density: number): void {
  withoutChecks(sketch, () => {
    surface.resizeCanvas(1, 1, true);
    surface.pixelDensity(density);
    surface.resizeCanvas(size.width, size.height, true);
  });
}

/** A p5.Graphics with `density` pixels per unit, whatever the screen has. */
export function createSurface(sketch: Host, size: Size, density: number): Surface {
  const surface = withoutChecks(sketch, () => sketch.createGraphics(1, 1));
  resizeSurface(sketch, surface, size, density);
  return surface;
}

/** Frees a p5.Graphics and its pixels, unless the sketch has removed it already. */
export function removeSurface(surface: Surface): void {
  const canvas = rendererOf(surface)?.canvas;
  if (!canvas) return;
  removeGraphics(surface);
  releaseCanvas(canvas);
}
