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
 * Gives the shapes that follow the same grain in every frame, even as they move. They are told
 * apart by their order since this call, so give one that comes and goes a `name` of its own.
 */
export function steady(name: string | number = ""): void {
  hold(name, Infinity);
}

/** Like `steady`, but the grain changes every so many frames, as in a hand-drawn cartoon. */
export function boil(frames: number = 8, name: string | number = ""): void {
  hold(name, Math.max(1, readAmount("brush.boil", "frames", frames)));
}

/** Ends `steady` and `boil`. Every mark is new again. */
export function noSteady(): void {
  currentState().restyle({ steady: undefined });
}
