// Marks that look the same from frame to frame, or change at a pace of their own.
import { createRandom, type Random } from "@p5-atelier/core";
import { readAmount } from "./arguments";
import { currentState, type SketchState } from "./state";
import type { Style } from "./style";

/** How many calls each name has had in a frame. */
interface Counts {
  frame: number;
  byName: Map<string, number>;
}

const counts = new WeakMap<SketchState, Counts>();

function countsOf(state: SketchState): Counts {
  const frame = state.host.frame();
  if (counts.get(state)?.frame !== frame) counts.set(state, { frame, byName: new Map() });
  return counts.get(state)!;
}

/** A stream for one call alone, so that a shape which needs more numbers disturbs no other. */
export function steadyRandom(
  state: SketchState,
  { name, frames }: NonNullable<Style["steady"]>,
): Random {
  const { frame, byName } = countsOf(state);
  const index = byName.get(name) ?? 0;
  byName.set(name, index + 1);
  const take = Math.floor(Math.max(0, frame - 1) / frames);
  return createRandom([state.seed ?? state.fallbackSeed, take, index, name].join());
}

function hold(name: string | number, frames: number): void {
  const state = currentState();
  countsOf(state).byName.delete(String(name));
  state.restyle({ steady: { name: String(name), frames } });
}

/**
 * Stops a drawing from shimmering when it is drawn again in every frame. The shapes that
 * follow keep their grain, even as they move.
 *
 * @param name Shapes are told apart by their order. If one comes and goes, give it a name of
 *   its own first.
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#1c4fa0", 200);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   brush.steady();
 *   brush.circle(150 + 70 * sin(frameCount / 40), 100, 55);
 * }
 * ```
 */
export function steady(name: string | number = ""): void {
  hold(name, Infinity);
}

/**
 * Makes a drawing tremble like a hand-drawn cartoon, by changing its grain every few frames.
 *
 * @param frames How long each grain lasts. Default 8.
 * @param name As for `steady`.
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("2B", "#222", 2);
 *   brush.hatch(8, 1, { rand: 0.2 });
 * }
 *
 * function draw() {
 *   background("ivory");
 *   brush.boil(10);
 *   brush.circle(150, 100, 65, 1);
 * }
 * ```
 */
export function boil(frames: number = 8, name: string | number = ""): void {
  hold(name, Math.max(1, readAmount("brush.boil", "frames", frames)));
}

/**
 * Ends `steady` and `boil`, so that every mark is new again.
 *
 * @group Chance and animation
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("charcoal", "#222", 2);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   brush.steady();
 *   brush.circle(85, 100, 50, 2);
 *   brush.noSteady();
 *   brush.circle(215, 100, 50, 2);
 * }
 * ```
 */
export function noSteady(): void {
  currentState().restyle({ steady: undefined });
}
