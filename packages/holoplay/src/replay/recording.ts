// What a sketch has asked of WebGL, as data that can be played again from other viewpoints.

/** Stands for the canvas, among the textures and renderbuffers that steps read and write. */
export const CANVAS: object = {};

/** The matrices that p5 drew a shape with, and how far its camera was from what it looks at. */
export interface Pose {
  view: Float32Array;
  modelView: Float32Array;
  projection: Float32Array;
  distance: number;
}

/** What is known of a draw call. */
export interface Shape {
  program: WebGLProgram;
  pose: Pose;
  /** Whether it lies flat on the picture, as when a layer or a filter's result is put down. */
  isSheet: boolean;
  /** Why it would come out wrong in a tile, if it would. */
  needsCanvas?: string;
  /** Some libraries switch this past any wrapper. */
  hasStencil: boolean;
  /** Its vertices, three numbers each, if they are known. */
  positions?: Float32Array;
}

/** A call that changes pixels. */
export interface Step {
  /** A wipe clears all colour. Any other clearing counts as a patch. */
  kind: "draw" | "wipe" | "patch" | "copy" | "upload";
  reads: readonly object[];
  writes: readonly object[];
  shape?: Shape;
}

/** A call of the context's method. */
export interface Command {
  name: string;
  args: unknown[];
  step?: Step;
}

export interface Recording {
  /** Puts the context back as it was when the commands began. */
  prelude: Command[];
  commands: Command[];
  /** Those of the commands that change pixels. */
  steps: Required<Command>[];
}
