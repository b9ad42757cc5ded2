import { warnOnce } from "@p5-atelier/core";
import { cornersOf } from "../engine/geometry/rings";
import {
  readBrushName,
  readInk,
  readFactor,
  readCoordinate,
  readPen,
  type ColorValue,
} from "./arguments";
import { DrawingCall } from "./drawing-call";
import { currentState } from "./state";
import type { Pen } from "./style";

function changePen(changes: Partial<Pen>): void {
  currentState().restyle({ pen: { ...currentState().style.pen, ...changes } });
}

/** Chooses a brush, colour and weight, and turns the stroke on. */
export function set(brushName: string, color?: ColorValue, weight: number = 1): void {
  currentState().restyle({ pen: readPen("brush.set", brushName, color, weight), stroking: true });
}

/** Chooses a brush, and keeps the colour and weight. */
export function pick(brushName: string): void {
  changePen({ name: readBrushName("brush.pick", brushName) });
}

/** Sets the stroke's colour, and turns the stroke on. The colour's alpha thins the ink. */
export function stroke(color: ColorValue, ...channels: number[]): void {
  changePen({ color: readInk("brush.stroke", [color, ...channels]) });
  currentState().restyle({ stroking: true });
}

/** Turns the stroke off. */
export function noStroke(): void {
  currentState().restyle({ stroking: false });
}

/** Multiplies the brush's own width and scatter. */
export function strokeWeight(weight: number): void {
  changePen({ weight: readFactor("brush.strokeWeight", "weight", weight) });
}

/** Keeps strokes and hatching inside `[x1, y1, x2, y2]`, under the transform as it is now. */
export function clip(region: readonly number[]): void {
  const where = "brush.clip";
  if (!Array.isArray(region) || [0, 1, 2, 3].some((index) => region[index] === undefined)) {
    warnOnce(where, "expected one array, [x1, y1, x2, y2], so nothing is clipped.");
    return;
  }
  const [left, top, right, bottom] = ["x1", "y1", "x2", "y2"].map((name, index) =>
    readCoordinate(where, name, region[index]),
  );
  currentState().restyle({
    clip: new DrawingCall(where).place(cornersOf({ left, top, right, bottom })),
  });
}

/** Ends clipping. */
export function noClip(): void {
  currentState().restyle({ clip: undefined });
}
