import type { Affine, AngleMode, Rgba } from "@p5-atelier/core";
import type { View } from "../engine/coverage/mask";
import type { Tip } from "../engine/marks/types";
import type { Easel } from "../engine/surface/easel";

/** A canvas or buffer as it is at this moment. Lengths are in its own units, not pixels. */
export interface Target {
  readonly width: number;
  readonly height: number;
  readonly density: number;
  /** Whether the origin starts in the middle, rather than the top-left corner. */
  readonly centred: boolean;
  readonly transform: Affine;
  /** Hands over its easel. What `work` leaves waiting there is flushed in due course. */
  use(where: string, work: (easel: Easel, view: View) => void): void;
}

/** The little that browsers' and Node's workers have in common. */
export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** A way to run scripts on other threads. */
export interface Threads {
  cores(): number;
  start(script: string, onMessage: (message: never) => void, onError: () => void): Thread;
}

/** What drawing needs from its surroundings: a p5 sketch, a bare canvas, or Node. */
export interface Host {
  /** Undefined while there is no canvas. Throws if there is one that cannot be painted on. */
  target(where: string): Target | undefined;
  angleMode(): AngleMode;
  /** The number of the frame that is being drawn. */
  frame(): number;
  /** p5's `noise`, from 0 to 1, where there is a sketch. */
  noise?(x: number, y: number): number;
  /** A colour from numbers or text, or undefined if it is none. */
  color(value: string | readonly number[]): Rgba | undefined;
  /** Runs a custom tip's function. Undefined if that cannot be done yet. */
  drawTip(draw: (surface: never) => void): Tip | undefined;
  loadTip(source: string): Promise<Tip>;
  /** Puts waiting paint on the canvas. */
  flush(): void;
  /** Hears of calls that came here only because this host was the last to be entered. */
  onUnboundCall?(): void;
  /** Default: the browser's workers. */
  readonly threads?: Threads;
}
