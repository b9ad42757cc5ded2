import { requireNumber } from "@p5-atelier/core";
import { RADIANS_PER_DEGREE } from "../engine/geometry/numbers";
import { readAngle, readPositive } from "./arguments";
import type { Plot } from "./plot";
import { DrawingCall } from "./drawing-call";
import { readSetting } from "./checks/leniency";

const MOST_STEPS = 10_000_000;

/** The field's angle at points measured from the canvas's top-left corner. */
function fieldFromCorner(where: string): (x: number, y: number) => number {
  const call = new DrawingCall(where);
  const current = call.current();
  const { centred, width, height } = call.target;
  const [left, top] = centred ? [width / 2, height / 2] : [0, 0];
  return (x, y) => current?.angleAt(x - left, y - top) ?? 0;
}

/** Moves a position in whole steps, each along `heading` as the field turns it. Both are degrees. */
export function drift(
  where: string,
  position: Pick<Position, "x" | "y" | "plotted">,
  heading: () => number,
  fieldAt: (x: number, y: number) => number,
  { length, step, scale }: Record<"length" | "step" | "scale", number>,
): void {
  const steps = requireNumber(where, "the number of steps", length / step, { max: MOST_STEPS });
  for (let done = 0; done < steps; done++) {
    const radians = (heading() - fieldAt(position.x, position.y)) * RADIANS_PER_DEGREE;
    position.x += step * Math.cos(radians);
    position.y -= step * Math.sin(radians);
    position.plotted += step / scale;
  }
}

/**
 * Makes a point that drifts through the field. Read its `x` and `y` as it goes.
 *
 * @param x Across, from the canvas's left edge.
 * @param y Down, from its top edge.
 * @group Positions
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.field("waves");
 *   const boat = new brush.Position(15, 100);
 *   for (let count = 0; count < 28; count++) {
 *     circle(boat.x, boat.y, 7);
 *     boat.moveTo(0, 11, 1);
 *   }
 * }
 * ```
 */
export class Position {
  x: number = 0;
  y: number = 0;
  /** How far it has moved since it was made or reset. */
  plotted: number = 0;

  constructor(x: number, y: number) {
    this.update(x, y);
  }

  /**
   * Puts the point somewhere else.
   *
   * @param x Across, from the canvas's left edge.
   * @param y Down, from its top edge.
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const boat = new brush.Position(70, 130);
   *   circle(boat.x, boat.y, 30);
   *   boat.update(230, 70);
   *   fill("tomato");
   *   circle(boat.x, boat.y, 30);
   * }
   * ```
   */
  update(x: number, y: number): void {
    [this.x, this.y] = [
      readSetting("brush.Position", "x", x, 0),
      readSetting("brush.Position", "y", y, 0),
    ];
  }

  /**
   * Says whether the point is on the canvas, or within half a canvas of it.
   *
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   brush.field("waves");
   *   const boat = new brush.Position(10, 100);
   *   for (let count = 0; count < 99 && boat.isIn(); count++) {
   *     circle(boat.x, boat.y, 8);
   *     boat.moveTo(0, 12, 1);
   *   }
   * }
   * ```
   */
  isIn(): boolean {
    return this.isInCanvas();
  }

  /** The same as `isIn`, as in p5.brush. */
  isInCanvas(): boolean {
    const { width, height } = new DrawingCall("Position.isIn").target;
    return Math.abs(this.x - width / 2) <= width && Math.abs(this.y - height / 2) <= height;
  }

  /**
   * Says which way the field runs where the point is.
   *
   * @returns Degrees, clockwise. 0 without a field.
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   brush.field("curved");
   *   for (let x = 15; x < 300; x += 18) {
   *     for (let y = 15; y < 200; y += 18) {
   *       const way = radians(new brush.Position(x, y).angle());
   *       line(x, y, x + 12 * cos(way), y + 12 * sin(way));
   *     }
   *   }
   * }
   * ```
   */
  angle(): number {
    return fieldFromCorner("Position.angle")(this.x, this.y);
  }

  /**
   * Moves the point in a direction, while the field turns it.
   *
   * @param direction Anticlockwise from the right, in radians unless `angleMode` says otherwise.
   * @param length In the canvas's units.
   * @param stepLength How far each step goes. Shorter steps follow a field more closely.
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   brush.field("curved");
   *   for (let y = 20; y < 200; y += 20) {
   *     const boat = new brush.Position(10, y);
   *     for (let count = 0; count < 30; count++) {
   *       boat.moveTo(0, 10, 1);
   *       circle(boat.x, boat.y, 5);
   *     }
   *   }
   * }
   * ```
   */
  moveTo(direction: number, length: number, stepLength: number = 1): void {
    const heading = readAngle("Position.moveTo", "direction", direction);
    this.advance("Position.moveTo", () => heading, length, stepLength, 1);
  }

  /**
   * Moves the point along a plot, from where it last stopped.
   *
   * @param plot A `brush.Plot`.
   * @param length In the canvas's units.
   * @param stepLength How far each step goes. Shorter steps follow a field more closely.
   * @param scale Enlarges it. Default 1.
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   const ant = new brush.Position(80, 150);
   *   for (let count = 0; count < 36; count++) {
   *     ant.plotTo(leaf, 10, 1);
   *     circle(ant.x, ant.y, 6);
   *   }
   * }
   * ```
   */
  plotTo(plot: Plot, length: number, stepLength: number = 1, scale: number = 1): void {
    this.advance("Position.plotTo", () => plot.angle(this.plotted), length, stepLength, scale);
  }

  /**
   * Makes the point ready to follow a plot from its start again.
   *
   * @group Positions
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const hop = new brush.Plot("curve");
   *   hop.addSegment(1.4, 120, 1);
   *   hop.endPlot(-1.4, 1);
   *   const flea = new brush.Position(20, 130);
   *   for (let count = 1; count <= 36; count++) {
   *     flea.plotTo(hop, 10, 1);
   *     circle(flea.x, flea.y, 6);
   *     if (count % 12 === 0) flea.reset();
   *   }
   * }
   * ```
   */
  reset(): void {
    this.plotted = 0;
  }

  private advance(
    where: string,
    heading: () => number,
    length: number,
    step: number,
    scale: number,
  ): void {
    drift(where, this, heading, fieldFromCorner(where), {
      length: readSetting(where, "length", length, 0),
      step: readPositive(where, "step length", step),
      scale: readPositive(where, "scale", scale),
    });
  }
}
