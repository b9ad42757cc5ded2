import type { Affine, AngleMode, Rgba } from "@p5-atelier/core";
import type { Mark, Tip } from "../marks/types";

/** A canvas or buffer as it is at this moment. Lengths are in its own units, not pixels. */
export interface Target {
  readonly width: number;
  readonly height: number;
  readonly density: number;
  /** Whether the origin starts in the middle, rather than the top-left corner. */
  readonly centred: boolean;
  readonly transform: Affine;
  paint(where: string, marks: readonly Mark[]): void;
}

/** What drawing needs from its surroundings: a p5 sketch, a bare canvas, or Node. */
export interface Host {
  /** Undefined while there is no canvas. */
  target(): Target | undefined;
  angleMode(): AngleMode;
  /** A colour from numbers or text, or undefined if it is none. */
  color(value: string | readonly number[]): Rgba | undefined;
  /** Runs a custom tip's function. Undefined if that cannot be done yet. */
  drawTip(draw: (surface: never) => void): Tip | undefined;
  loadTip(source: string): Promise<Tip>;
  /** Puts waiting paint on the canvas. */
  flush(): void;
}
