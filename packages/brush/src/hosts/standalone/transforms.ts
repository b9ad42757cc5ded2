// What p5 would provide: a transform stack and an angle mode. Nothing resets between frames.
import {
  DEGREES,
  RADIANS,
  requireName,
  toRadians,
  type Affine,
  type AngleMode,
} from "@p5-atelier/core";
import { readCoordinate } from "../../api/arguments";
import { multiply } from "../../engine/geometry/affine";
import { enterStandalone, standaloneHost } from "./host";

function apply(transform: Affine): void {
  const host = standaloneHost();
  host.transform = multiply(host.transform, transform);
}

/** Saves the transform and the whole brush style. */
export function push(): void {
  const host = enterStandalone();
  host.savedTransforms.push(host.transform);
  host.state.push();
}

/** Restores what `push` saved. One too many does nothing. */
export function pop(): void {
  const host = enterStandalone();
  host.transform = host.savedTransforms.pop() ?? host.transform;
  host.state.pop();
}

/** Moves the origin. */
export function translate(x: number, y: number): void {
  apply([
    1,
    0,
    0,
    1,
    readCoordinate("brush.translate", "x", x),
    readCoordinate("brush.translate", "y", y),
  ]);
}

/** Turns the drawing clockwise about the origin. */
export function rotate(angle: number): void {
  const radians = toRadians(
    readCoordinate("brush.rotate", "angle", angle),
    standaloneHost().angleUnit,
  );
  apply([Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0]);
}

/** Enlarges the drawing, brushes included, about the origin. */
export function scale(x: number, y: number = x): void {
  apply([readCoordinate("brush.scale", "x", x), 0, 0, readCoordinate("brush.scale", "y", y), 0, 0]);
}

/** Sets the unit of angles: `DEGREES`, or `RADIANS`, which is the default. */
export function angleMode(mode: AngleMode): void {
  standaloneHost().angleUnit = requireName("brush.angleMode", "angle mode", mode, [
    DEGREES,
    RADIANS,
  ]);
}

/** The unit of angles. */
export function getAngleMode(): AngleMode {
  return standaloneHost().angleUnit;
}
