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

/**
 * Picks up a brush, with a colour and a weight. Lines and outlines use it from then on.
 *
 * @param brushName A name from `brush.box()`, such as `"pen"`, `"2B"` or `"marker"`, or a
 *   paint such as `"oil"`.
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param weight Multiplies the brush's own width. Default 1.
 * @keywords pencil, pen, marker, charcoal, crayon, oil, gouache, ink
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const name = "2B"; // Try "pen", "cpencil", "charcoal", "spray", "marker" or "oil".
 *   brush.set(name, "#1c4fa0", 2);
 *   brush.spline(
 *     [
 *       [30, 150],
 *       [100, 40],
 *       [190, 160],
 *       [270, 50],
 *     ],
 *     1,
 *   );
 * }
 * ```
 */
export function set(brushName: string, color?: ColorValue, weight: number = 1): void {
  currentState().restyle({ pen: readPen("brush.set", brushName, color, weight), stroking: true });
}

/**
 * Changes to another brush, and keeps the colour and weight.
 *
 * @param brushName A name from `brush.box()`, such as `"pen"`, `"2B"` or `"marker"`, or a
 *   paint such as `"oil"`.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#c8452d", 2);
 *   brush.line(30, 60, 270, 60);
 *   brush.pick("charcoal");
 *   brush.line(30, 140, 270, 140);
 * }
 * ```
 */
export function pick(brushName: string): void {
  changePen({ name: readBrushName("brush.pick", brushName) });
}

/**
 * Changes the colour of lines and outlines, and turns them on. A see-through colour gives
 * thinner ink.
 *
 * @usage brush.stroke(color)
 * @usage brush.stroke(red, green, blue)
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param red With `green` and `blue`, from 0 to 255 unless `colorMode` says otherwise.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("marker", "#c8452d", 3);
 *   brush.line(30, 60, 270, 60);
 *   brush.stroke(28, 79, 160);
 *   brush.line(30, 140, 270, 140);
 * }
 * ```
 */
export function stroke(color: ColorValue, ...channels: number[]): void {
  changePen({ color: readInk("brush.stroke", [color, ...channels]) });
  currentState().restyle({ stroking: true });
}

/**
 * Turns outlines off, so that shapes have only their fill or hatching.
 *
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#e9a820", 200);
 *   brush.set("pen", "#222", 2);
 *   brush.circle(85, 100, 50);
 *   brush.noStroke();
 *   brush.circle(215, 100, 50);
 * }
 * ```
 */
export function noStroke(): void {
  currentState().restyle({ stroking: false });
}

/**
 * Makes lines wider or narrower.
 *
 * @param weight Multiplies the brush's own width. It starts at 1, and 0 draws nothing.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const weight = 2; // Try 0.5, 1, 2, 4 or 8.
 *   brush.set("2B", "#222");
 *   brush.strokeWeight(weight);
 *   brush.circle(150, 100, 70);
 * }
 * ```
 */
export function strokeWeight(weight: number): void {
  changePen({ weight: readFactor("brush.strokeWeight", "weight", weight) });
}

/**
 * Keeps lines, hatching and shading inside a rectangle. Fills are not clipped.
 *
 * @param region `[left, top, right, bottom]`, under the transform as it is now.
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.clip([60, 40, 240, 160]);
 *   brush.set("cpencil", "#1c4fa0", 1.5);
 *   for (let radius = 8; radius < 120; radius += 8)
 *     brush.circle(150, 100, radius);
 * }
 * ```
 */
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

/**
 * Lets marks go anywhere again, after `clip`.
 *
 * @group Strokes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("marker", "#c8452d", 3);
 *   brush.clip([100, 0, 200, 200]);
 *   brush.line(20, 70, 280, 70);
 *   brush.noClip();
 *   brush.line(20, 130, 280, 130);
 * }
 * ```
 */
export function noClip(): void {
  currentState().restyle({ clip: undefined });
}
