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

/** A point that drifts through the active field. It counts from the canvas's top-left corner. */
export class Position {
  x: number = 0;
  y: number = 0;
  /** How far it has moved since it was made or reset. */
  plotted: number = 0;

  constructor(x: number, y: number) {
    this.update(x, y);
  }

  /** Puts it somewhere else. */
  update(x: number, y: number): void {
    [this.x, this.y] = [
      readSetting("brush.Position", "x", x, 0),
      readSetting("brush.Position", "y", y, 0),
    ];
  }

  /** Whether it is where a field has cells: on the canvas, or within half a canvas of it. */
  isIn(): boolean {
    return this.isInCanvas();
  }

  /** The same as `isIn`, as in p5.brush. */
  isInCanvas(): boolean {
    const { width, height } = new DrawingCall("Position.isIn").target;
    return Math.abs(this.x - width / 2) <= width && Math.abs(this.y - height / 2) <= height;
  }

  /** The field's angle here, in degrees clockwise. 0 without a field. */
  angle(): number {
    return fieldFromCorner("Position.angle")(this.x, this.y);
  }

  /** Moves in a direction, in whole steps that the field turns. */
  moveTo(direction: number, length: number, stepLength: number = 1): void {
    const heading = readAngle("Position.moveTo", "direction", direction);
    this.advance("Position.moveTo", () => heading, length, stepLength, 1);
  }

  /** Moves along a plot, enlarged by `scale`, from `plotted` onwards. */
  plotTo(plot: Plot, length: number, stepLength: number = 1, scale: number = 1): void {
    this.advance("Position.plotTo", () => plot.angle(this.plotted), length, stepLength, scale);
  }

  /** Sets `plotted` to 0, ready for another plot. */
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
