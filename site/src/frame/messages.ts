// What passes between the editor and a sketch's frame, which shares nothing else with it.

/** The name that the sketch's code has in stack traces. */
export const SKETCH_FILE = "sketch.js";

/** Written into the frame's page as JSON, in the element with this id. */
export const SETUP_ID = "atelier-setup";

export interface FrameSetup {
  code: string;
  /** What the sketch's `localStorage` starts with. */
  stored: Record<string, string>;
}

export interface Output {
  level: "log" | "warn" | "error";
  text: string;
  /** A line of the sketch, counted from 1. */
  line?: number;
}

export type FrameMessage =
  | { type: "started" }
  | { type: "output"; output: Output }
  | { type: "size"; width: number; height: number }
  | { type: "stored"; stored: Record<string, string> };

export interface EditorMessage {
  paused: boolean;
}

export function tellEditor(message: FrameMessage): void {
  parent.postMessage(message, "*");
}
