import type { Sketch } from "@p5-atelier/core";

/** The p5 methods that drawing a palette calls, on a sketch or p5.Graphics. */
export type Surface = Record<
  | "push"
  | "pop"
  | "fill"
  | "noFill"
  | "stroke"
  | "noStroke"
  | "strokeWeight"
  | "rect"
  | "rectMode"
  | "ellipse"
  | "ellipseMode"
  | "line"
  | "text"
  | "textAlign"
  | "textSize",
  (...args: unknown[]) => void
>;

/** The public parts of a p5.Image that recolouring fills in. */
export interface HostImage {
  pixels: Uint8ClampedArray;
  loadPixels(): void;
  updatePixels(): void;
  pixelDensity?(density: number): void;
  resize(width: number, height: number): void;
}

/** A sketch, by the public methods that this package calls. Structural, as p5 1.11 has no types. */
export interface HostSketch extends Sketch, Surface {
  setup?: unknown;
  color(...args: unknown[]): object;
  colorMode(): unknown;
  lerpColor(from: object, to: object, amount: number): object;
  saturation(color: unknown): number;
  random(): number;
  createImage(width: number, height: number): HostImage;
}

/** The sketch that a palette belongs to, or null for one that has none. */
export type Host = HostSketch | null;
