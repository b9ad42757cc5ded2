import type { Sketch } from "@p5-atelier/core";

/** The public parts of a p5 instance that this package uses, on either major version. */
export interface Host extends Sketch {
  preload?: () => void;
  setup?: () => unknown;
  draw?: () => unknown;
  readonly mouseX: number;
  createCanvas(width: number, height: number, renderer: string): object;
  resizeCanvas(width: number, height: number, noRedraw: boolean): void;
  createGraphics(width: number, height: number): object;
  pixelDensity(density: number): unknown;
  push(): void;
  pop(): void;
  translate(x: number, y: number): void;
  scale(factor: number): void;
  resetMatrix(): void;
  noLights(): void;
  clear(): void;
  millis(): number;
  isLooping(): boolean;
  redraw(): unknown;
  remove(): unknown;
}
