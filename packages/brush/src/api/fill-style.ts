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

/**
 * Fills the shapes that follow with watercolour. It is see-through, so colours mix where they
 * overlap, as pigments do.
 *
 * @usage brush.fill(color, [opacity])
 * @usage brush.fill(red, green, blue, [opacity])
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param opacity From 0 (none) to 255 (strong). Default 150.
 * @param red With `green` and `blue`, from 0 to 255 unless `colorMode` says otherwise.
 * @see fillStrength
 * @keywords watercolour, watercolor, aquarelle
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const opacity = 180; // Try 30, 80, 130, 180 or 255.
 *   brush.fill("#fcd300", opacity);
 *   brush.circle(115, 100, 65);
 *   brush.fill("#1c4fa0", opacity);
 *   brush.circle(185, 100, 65);
 * }
 * ```
 */
export function fill(color: ColorValue, ...channelsAndOpacity: number[]): void {
  currentState().restyle({
    fill: readPaint("brush.fill", [color, ...channelsAndOpacity]),
    grading: undefined,
  });
}

/**
 * Stops filling shapes.
 *
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#222", 1.5);
 *   brush.fill("#2a7f62", 180);
 *   brush.circle(85, 100, 50);
 *   brush.noFill();
 *   brush.circle(215, 100, 50);
 * }
 * ```
 */
export function noFill(): void {
  currentState().restyle({ fill: undefined });
}

/**
 * Sets how far a fill runs from its outline, as if the paper were wetter.
 *
 * @param strength From 0 (crisp) to 1 (a puddle). It starts at 0.07.
 * @param direction `"out"`, the default, or `"in"`.
 * @param angle The way that the colour thins: 0 is left to right. By default each shape picks
 *   its own.
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 0.3; // Try 0, 0.1, 0.3, 0.6 or 1.
 *   brush.fill("#c8452d", 200);
 *   brush.fillBleed(strength);
 *   brush.rect(95, 60, 110, 80);
 * }
 * ```
 */
export function fillBleed(
  strength: number,
  direction: BleedDirection = "out",
  angle: number | null = null,
): void {
  changeWater(readBleed("brush.fillBleed", strength, direction, angle));
}

/**
 * Sets how blotchy a fill is, and how dark its rim dries.
 *
 * @param texture From 0 (even) to 1 (mottled). It starts at 0.8.
 * @param border From 0 (no rim) to 1. It starts at 0.5. From about 0.7 the rim goes all round.
 * @param scatter `false` keeps the edge crisp all round. Default `true`.
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const mottling = 0.8; // Try 0, 0.25, 0.5, 0.75 or 1.
 *   const border = 0.5; // Try 0, 0.25, 0.5, 0.75 or 1.
 *   brush.fill("#1c4fa0", 180);
 *   brush.fillTexture(mottling, border);
 *   brush.rect(50, 35, 200, 130);
 * }
 * ```
 */
export function fillTexture(
  texture: number = 0.4,
  border: number = 0.4,
  scatter: boolean = true,
): void {
  changeWater(readTexture("brush.fillTexture", texture, border, scatter));
}

/**
 * Fills the shapes that follow with flat, even colour, which is quicker than `fill`.
 *
 * @usage brush.wash(color, [opacity])
 * @usage brush.wash(red, green, blue, [opacity])
 * @param color A name such as `"navy"`, a hex code such as `"#c8452d"`, or a p5 colour.
 * @param opacity From 0 (none) to 255 (strong). Default 150.
 * @param red With `green` and `blue`, from 0 to 255 unless `colorMode` says otherwise.
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const opacity = 150; // Try 50, 100, 150, 200 or 255.
 *   brush.wash("#fcd300", opacity);
 *   brush.circle(115, 100, 65);
 *   brush.wash("#1c4fa0", opacity);
 *   brush.circle(185, 100, 65);
 * }
 * ```
 */
export function wash(color: ColorValue, ...channelsAndOpacity: number[]): void {
  currentState().restyle({
    wash: readPaint("brush.wash", [color, ...channelsAndOpacity]),
    grading: undefined,
  });
}

/**
 * Stops filling shapes with flat colour.
 *
 * @group Watercolour
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#222", 1.5);
 *   brush.wash("#e9a820");
 *   brush.circle(85, 100, 50);
 *   brush.noWash();
 *   brush.circle(215, 100, 50);
 * }
 * ```
 */
export function noWash(): void {
  currentState().restyle({ wash: undefined });
}
