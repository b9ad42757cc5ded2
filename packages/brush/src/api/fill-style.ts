import { readAngle, readPaint, readShare, type ColorValue } from "./arguments";
import { currentState } from "./state";
import { DEFAULT_STYLE, type Water } from "./style";
import { readChoice } from "./checks/leniency";

/** Whether water carries pigment past a shape's outline, or stops short of it. */
export type BleedDirection = "out" | "in";

export function readBleed(
  where: string,
  strength: number,
  direction: BleedDirection,
  angle?: number | null,
): Pick<Water, "bleed" | "inward" | "angle"> {
  return {
    bleed: readShare(where, "bleed", strength, DEFAULT_STYLE.water.bleed),
    inward: readChoice(where, "direction", direction, ["out", "in"], "in") === "in",
    angle: angle === undefined || angle === null ? undefined : readAngle(where, "angle", angle),
  };
}

export function readTexture(
  where: string,
  texture: number,
  border: number,
  scatter: boolean,
): Pick<Water, "texture" | "border" | "scatter"> {
  return {
    texture: readShare(where, "texture", texture, 0.4),
    border: readShare(where, "border", border, 0.4),
    scatter: Boolean(scatter),
  };
}

function changeWater(changes: Partial<Water>): void {
  currentState().restyle({ water: { ...currentState().style.water, ...changes } });
}

/** Turns watercolour on: `(color, opacity)` or `(r, g, b, opacity)`. Opacity is 150 of 255. */
export function fill(color: ColorValue, ...channelsAndOpacity: number[]): void {
  currentState().restyle({
    fill: readPaint("brush.fill", [color, ...channelsAndOpacity]),
    grading: undefined,
  });
}

/** Turns watercolour off. */
export function noFill(): void {
  currentState().restyle({ fill: undefined });
}

/**
 * Sets how far watercolour strays from its outline, from 0 to 1. The wash thins towards `angle`:
 * 0 runs left to right, and null picks an angle for each shape.
 */
export function fillBleed(
  strength: number,
  direction: BleedDirection = "out",
  angle: number | null = null,
): void {
  changeWater(readBleed("brush.fillBleed", strength, direction, angle));
}

/**
 * Sets how mottled watercolour is and how dark its rim, each from 0 to 1. Without `scatter`, its
 * edge stays crisp all round.
 */
export function fillTexture(
  texture: number = 0.4,
  border: number = 0.4,
  scatter: boolean = true,
): void {
  changeWater(readTexture("brush.fillTexture", texture, border, scatter));
}

/** Turns flat colour on. It takes the same arguments as `fill`. */
export function wash(color: ColorValue, ...channelsAndOpacity: number[]): void {
  currentState().restyle({
    wash: readPaint("brush.wash", [color, ...channelsAndOpacity]),
    grading: undefined,
  });
}

/** Turns flat colour off. */
export function noWash(): void {
  currentState().restyle({ wash: undefined });
}
