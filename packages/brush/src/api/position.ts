import { requireNumber } from "@p5-atelier/core";
import { RADIANS_PER_DEGREE } from "../engine/geometry/numbers";
import { readAngle, readCoordinate } from "./arguments";
import type { Plot } from "./plot";
import { DrawingCall } from "./drawing-call";

const MOST_STEPS = 10_000_000;

/** The field's angle at points measured from the canvas's top-left corner. */
function fieldFromCorner(where: string): (x: number, y: number) => number {
  const call = new DrawingCall(where);
  const current = call.current();
  const { centred, width, height } = call.target;
  const [left, top] = centred ? [width / 2, height / 2] : [0, 0];
  return (x, y) => current?.angleAt(x - left, y - top) ?? 0;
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
      readCoordinate("brush.Position", "x", x),
      readCoordinate("brush.Position", "y", y),
    ];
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
    requireNumber("Position.plotTo", "scale", scale, { above: 0 });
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
    requireNumber(where, "step length", step, { above: 0 });
    const steps = requireNumber(where, "length", length) / step;
    requireNumber(where, "the number of steps", steps, { max: MOST_STEPS });
    const angleAt = fieldFromCorner(where);
    for (let done = 0; done < steps; done++) {
      const radians = (heading() - angleAt(this.x, this.y)) * RADIANS_PER_DEGREE;
      this.x += step * Math.cos(radians);
      this.y -= step * Math.sin(radians);
      this.plotted += step / scale;
    }
  }
}
