import { describeValue, fail, warnOnce, type Seed } from "@p5-atelier/core";
import { currentState } from "./state";
import { readSetting } from "./checks/leniency";

export function isSeed(value: unknown): value is Seed {
  return typeof value === "string" || Number.isFinite(value);
}

function readSeed(where: string, value: unknown): Seed {
  if (isSeed(value)) return value;
  if (typeof value === "number") fail(where, `a seed is a number or text; got ${value}.`);
  warnOnce(where, "a seed is a number or text, so this one is read as text.");
  return describeValue(value);
}

/**
 * Makes the marks that follow come out the same every time. p5's `randomSeed` does this too.
 *
 * @param value Any number or text.
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#c8452d", 200);
 *   brush.fillBleed(0.3);
 *   for (const x of [80, 220]) {
 *     brush.seed(7);
 *     brush.circle(x, 100, 45);
 *   }
 * }
 * ```
 */
export function seed(value: Seed): void {
  currentState().reseed(readSeed("brush.seed", value));
}

/**
 * Makes fields that use noise come out the same every time. p5's `noiseSeed` does this too.
 *
 * @param value Any number or text.
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const value = 1; // Try 1, 2, 3 or 4.
 *   brush.noiseSeed(value);
 *   brush.field("curved");
 *   brush.set("pen", "#2a7f62", 1.2);
 *   for (let y = 5; y < 200; y += 8) brush.flowLine(0, y, 330, 0);
 * }
 * ```
 */
export function noiseSeed(value: Seed): void {
  currentState().noiseSeed = readSeed("brush.noiseSeed", value);
}

/**
 * Picks one of several choices at random, some more often than others.
 *
 * @param weights An object. Its keys are the choices, and its values say how likely each is.
 * @returns One of the keys. A key that is a number comes back as a number.
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   for (let x = 20; x <= 280; x += 10) {
 *     brush.set("marker", brush.wRand({ navy: 5, tomato: 1 }), 1.5);
 *     brush.line(x, 30, x, 170);
 *   }
 * }
 * ```
 */
export function wRand(weights: Record<string, number>): string | number {
  const where = "brush.wRand";
  const entries = Object.entries(weights ?? {});
  const values = entries.map(([, weight]) =>
    Math.max(0, readSetting(where, "a weight", weight, 0)),
  );
  if (!values.some(Boolean)) {
    warnOnce(where, "expected an object with a weight above 0, such as { red: 1, blue: 3 }.");
    values.fill(1);
  }
  // Like p5.brush, which also has nothing to give here.
  if (entries.length === 0) return undefined as never;
  const [key] = currentState().userRandom.weightedPick(entries, values);
  return String(Number(key)) === key ? Number(key) : key;
}
