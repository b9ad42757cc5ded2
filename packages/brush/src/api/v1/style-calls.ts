// The 1.x calls that set how things are drawn.
import { toRadians, warnOnce, type Rgba } from "@p5-atelier/core";
import { clamp } from "../../engine/geometry/numbers";
import type { ColorValue } from "../arguments";
import type { HatchOptions } from "../hatch-style";
import { currentState } from "../state";
import type { Pen } from "../style";
import { asColor, asNumbers, numberOr } from "./arguments";
import { scaleBrushes } from "./brushes";
import { currentSettings, type Style } from "./settings";

/** The most that 1.x lets watercolour stray. */
export const MOST_BLEED = 0.6;

function restyle(changes: Partial<Style>): void {
  currentSettings().restyle(changes);
}

function changePen(changes: Partial<Pen>): void {
  restyle({ pen: { ...currentSettings().style.pen, ...changes } });
}

function isBefore(version: string): boolean {
  return currentSettings().version.localeCompare(version, "en", { numeric: true }) < 0;
}

/** A pen. Its brush is looked for only when it draws, and without a colour it keeps the stroke's. */
export function penOf(where: string, name: string, color: unknown, weight: unknown): Pen {
  return {
    name,
    color: color === undefined ? currentSettings().style.pen.color : asColor(where, [color]),
    weight: Math.max(0, numberOr(weight, 1)),
  };
}

/** Chooses a brush, colour and weight, and turns outlines on. */
export function set(brushName: string, color?: ColorValue, weight: number = 1): void {
  restyle({ pen: penOf("brush.set", brushName, color, weight), stroking: true });
}

/** Chooses a brush, and keeps the colour and weight. */
export function pick(brushName: string): void {
  changePen({ name: brushName });
}

/** Sets the stroke's colour, whose alpha is ignored, and turns outlines on. */
export function stroke(color?: ColorValue, ...channels: number[]): void {
  const values = channels.length < 2 ? [color] : [color, ...channels.slice(0, 2)];
  if (color !== undefined) changePen({ color: asColor("brush.stroke", values) });
  restyle({ stroking: true });
}

/** Turns the outlines of shapes off. Lines are still drawn. */
export function noStroke(): void {
  restyle({ stroking: false });
}

/** Spreads a pencil's dots, and adds more. A marker or tip grows wider and paler. */
export function strokeWeight(weight: number): void {
  changePen({ weight: Math.max(0, numberOr(weight, 0)) });
}

/** Keeps strokes and hatching inside `[x1, y1, x2, y2]`. */
export function clip(region: readonly number[]): void {
  restyle({
    clip: asNumbers(
      "brush.clip",
      [0, 1, 2, 3].map((index) => region?.[index]),
    ),
  });
}

/** Ends clipping. */
export function noClip(): void {
  restyle({ clip: undefined });
}

/** Turns watercolour on: `(color, opacity)` or `(r, g, b, opacity)`. It is strongest from 155 up. */
export function fill(color: ColorValue, ...channelsAndOpacity: number[]): void {
  const given = [color, ...channelsAndOpacity];
  const colorLength = given.length < 3 ? 1 : 3;
  restyle({
    filling: true,
    fillColor: asColor("brush.fill", given.slice(0, colorLength)),
    opacity: numberOr(given[colorLength], 0),
  });
}

/** Turns watercolour off. */
export function noFill(): void {
  restyle({ filling: false });
}

/** Sets how far watercolour strays, up to 0.6. Any direction but `"out"` is inwards. */
export function bleed(strength: number, direction?: string): void;
/** The form of p5.brush 1.0.3 and earlier, which also sets what `fillTexture` does. */
export function bleed(strength: number, texture: number, border?: number): void;
export function bleed(strength: number, second?: string | number, border?: number): void {
  const settings = currentSettings();
  restyle({ bleed: clamp(numberOr(strength, 0), 0, MOST_BLEED) });
  const isOldForm = typeof second === "number" || (second === undefined && isBefore("1.0.4"));
  settings.bleedsOutwards = isOldForm || (second ?? "out") === "out";
  if (!isOldForm) return;
  const usual = isBefore("1.0.3") ? 0 : 0.4;
  fillTexture(Number(second ?? usual), border ?? usual);
}

/** Sets how mottled watercolour is and how dark its rim, each from 0 to 1. */
export function fillTexture(texture: number = 0.4, border: number = 0.4): void {
  restyle({ texture: clamp(numberOr(texture, 0), 0, 1), border: clamp(numberOr(border, 0), 0, 1) });
}

/** Does nothing, as in p5.brush 1.1.4. */
export const fillAnimatedMode: (isOn?: boolean) => void = () => undefined;

/** Makes watercolour run from the side of each shape that is nearest this point. */
export function gravity(x: number, y: number): void {
  currentSettings().gravity = asNumbers("brush.gravity", [x, y]);
}

/** Lets watercolour run any way again. */
export function noGravity(): void {
  currentSettings().gravity = undefined;
}

/** The hatching for some arguments. Undefined for a distance that would never end. */
export function hatchOf(
  where: string,
  distance: unknown,
  angle: unknown = 45,
  options?: HatchOptions,
): Style["hatch"] {
  const gap = numberOr(distance, 0);
  if (gap > 0) return { distance: gap, angle: numberOr(angle, 0), options: { ...options } };
  warnOnce(where, "the distance must be above 0, so nothing is hatched.");
  return undefined;
}

/** Turns hatching on. The angle is anticlockwise, in the angle mode in force when a shape is drawn. */
export function hatch(distance: number = 5, angle?: number, options?: HatchOptions): void {
  restyle({ hatch: hatchOf("brush.hatch", distance, angle, options) });
}

/** Gives hatching its own brush. Without one it uses the stroke's. */
export function setHatch(brushName: string, color: ColorValue = "black", weight: number = 1): void {
  restyle({ hatchPen: penOf("brush.setHatch", brushName, color, weight) });
}

/** Turns hatching off, and forgets its brush. */
export function noHatch(): void {
  restyle({ hatch: undefined, hatchPen: undefined });
}

/** A flat colour for covering shapes. */
export function eraserOf(where: string, color: ColorValue = "white", alpha: number = 255): Rgba {
  const [red, green, blue] = asColor(where, [color]);
  return [red, green, blue, clamp(numberOr(alpha, 255) / 255, 0, 1)];
}

/** Covers later shapes with flat colour, after their fill, hatching and outline. */
export function erase(color?: ColorValue, alpha?: number): void {
  currentSettings().eraser = eraserOf("brush.erase", color, alpha);
}

/** Stops covering shapes. */
export function noErase(): void {
  currentSettings().eraser = undefined;
}

/** Saves the field, stroke, clip, hatch, fill and rotation. There is one slot, and no stack. */
export function push(): void {
  const settings = currentSettings();
  settings.savedStyle = settings.style;
}

/** Restores what `push` last saved. */
export function pop(): void {
  const settings = currentSettings();
  settings.style = settings.savedStyle ?? settings.style;
}

/** Sets a turn about the origin: anticlockwise for strokes and, as in 1.x, clockwise for fills. */
export function rotate(angle: number = 0): void {
  restyle({ rotation: toRadians(numberOr(angle, 0), currentState().host.angleMode()) });
}

/** Multiplies the coordinates and sizes of all later marks. Up to 1.0.3 it was `scaleBrushes`. */
export function scale(factor: number): void {
  if (isBefore("1.0.4")) scaleBrushes(factor);
  else currentSettings().zoom *= numberOr(factor, 1);
}
