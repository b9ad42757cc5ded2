import { requireNumber, warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import { readShare } from "../../api/arguments";
import { DrawingCall } from "../../api/drawing-call";
import { currentState } from "../../api/state";
import { PLAIN_MEDIUM, type Medium } from "../../engine/coverage/medium";
import { grow, intersect } from "../../engine/geometry/bounds";
import { boundsOf, cornersOf } from "../../engine/geometry/rings";
import type { FillMark, Mark, Paper } from "../../engine/marks/types";
import { PAPER_MEDIUM } from "./medium";

/** What the paper is like. */
export interface PaperOptions {
  /** How strongly its grain shows in every medium, from 0 to 1. Default 0.7. */
  tooth?: number;
  /** The size of its bumps, in canvas units. Default 3. */
  grain?: number;
  /** How far fills, ink and watercolour run until `dry` is called, in canvas units. Default 0. */
  spread?: number;
  /** How much markers, tips and fills skip its valleys, from 0 to 1. Default 0. */
  dryness?: number;
  /** Turns the grain into the weave of canvas, from 0 to 1. Default 0. */
  weave?: number;
  /** Shades the bare sheet's bumps now, from 0 to 1. Default 0. */
  relief?: number;
}

const PAPER_OPTIONS: OptionNames<PaperOptions> = {
  tooth: true,
  grain: true,
  spread: true,
  dryness: true,
  weave: true,
  relief: true,
};

/** Only this many of a fill's latest neighbours count as wet, which bounds its cost. */
const MOST_NEIGHBOURS = 4;
const MOST_WET_FILLS = 256;

/** The fills that have not dried, for each medium that `paper` has made. */
const wetFills = new WeakMap<Medium, FillMark[]>();

/** How often `dry` had been called when each paper was laid. */
const laidAt = new WeakMap<Paper, number>();

/** Whether a paper was laid wet and has not dried since. */
export function isSoaked(sheet: Paper, dryings: number): boolean {
  return sheet.spread > 0 && laidAt.get(sheet) === dryings;
}

function areNear(first: FillMark, second: FillMark, gap: number): boolean {
  return intersect(grow(boundsOf(first.rings), gap), boundsOf(second.rings)) !== undefined;
}

/** A fill on wet paper, after whatever seeps into it from its neighbours. */
function layWet(fill: FillMark, paper: Paper, wet: FillMark[]): FillMark[] {
  const neighbours = wet.filter((other) => areNear(fill, other, 2)).slice(-MOST_NEIGHBOURS);
  if (wet.push(fill) > MOST_WET_FILLS) wet.shift();
  if (neighbours.length === 0) return [fill];
  const area = { rings: fill.rings, rule: fill.rule };
  return [
    ...neighbours.map((other) => ({ ...other, paper, wet: [area], seeps: true })),
    { ...fill, wet: neighbours.map(({ rings, rule }) => ({ rings, rule })) },
  ];
}

/**
 * Puts later marks on textured paper. Pencil skips its valleys, and pigment settles in them.
 *
 * @param options.tooth How strongly the grain shows, from 0 to 1. Default 0.7.
 * @param options.grain The size of the bumps, in the canvas's units. Default 3.
 * @param options.dryness How much markers and fills break up, from 0 (the default) to 1.
 * @param options.spread How far wet colours run into each other, in the canvas's units.
 *   Default 0.
 * @param options.weave Turns the grain into the threads of canvas, from 0 (the default) to 1.
 * @param options.relief Shades the bare sheet, from 0 (the default) to 1.
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const tooth = 0.8; // Try 0, 0.3, 0.6 or 1.
 *   const dryness = 0.2; // Try 0, 0.3, 0.6 or 1.
 *   brush.paper({ tooth, dryness });
 *   brush.fill("#1c4fa0", 220);
 *   brush.circle(100, 100, 65);
 *   brush.set("crayon", "#c8452d", 9);
 *   brush.line(200, 30, 250, 170);
 * }
 * ```
 */
export function paper(options: PaperOptions = {}): void {
  const where = "brush.paper";
  warnOfUnknownOptions(where, options, PAPER_OPTIONS);
  const weave = readShare(where, "weave", options.weave ?? 0);
  const sheet: Paper = {
    tooth: readShare(where, "tooth", options.tooth ?? 0.7),
    grain: requireNumber(where, "grain", options.grain ?? 3, { min: 0.1, max: 1000 }),
    spread: requireNumber(where, "spread", options.spread ?? 0, { min: 0, max: 1000 }),
    dryness: readShare(where, "dryness", options.dryness ?? 0),
    ...(weave > 0 && { weave }),
  };
  const relief = readShare(where, "relief", options.relief ?? 0);
  const call = relief > 0 ? new DrawingCall(where) : undefined;
  const state = currentState();
  const wet = wetFills.get(state.medium) ?? [];
  const prepare = (marks: readonly Mark[]): Mark[] =>
    marks.flatMap((mark): Mark[] => {
      if (mark.kind !== "fill" || sheet.spread === 0) return [{ paper: sheet, ...mark }];
      // Standing water leaves hardly any rim.
      return layWet({ ...mark, paper: sheet, border: mark.border / 2 }, sheet, wet);
    });
  state.medium = { ...PAPER_MEDIUM, prepare };
  laidAt.set(sheet, state.dryings);
  wetFills.set(state.medium, wet);
  if (!call) return;
  const rings = [
    cornersOf({ left: 0, top: 0, right: call.target.width, bottom: call.target.height }),
  ];
  const color = [0.3, 0.27, 0.24, 0.3 * Math.sqrt(relief)] as const;
  // A paper object of its own keeps it out of the coat of any wash that follows.
  call.paint([{ kind: "wash", color, rings, rule: "nonzero", relief: true, paper: { ...sheet } }]);
}

/**
 * Puts later marks on a smooth sheet again.
 *
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.fill("#2a7f62", 220);
 *   brush.paper({ tooth: 1, dryness: 0.5 });
 *   brush.circle(85, 100, 55);
 *   brush.noPaper();
 *   brush.circle(215, 100, 55);
 * }
 * ```
 */
export function noPaper(): void {
  currentState().medium = PLAIN_MEDIUM;
}

/**
 * Dries all the paint so far. Later strokes lie over it, and no longer drag it along or run
 * into it.
 *
 * @see set
 * @group Paint and paper
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("oil", "#f2b705", 4);
 *   brush.line(110, 15, 120, 185);
 *   brush.set("oil", "#1c4fa0", 3);
 *   brush.line(25, 60, 275, 55);
 *   brush.dry();
 *   brush.line(25, 145, 275, 140);
 * }
 * ```
 */
export function dry(): void {
  const state = currentState();
  state.dryings++;
  wetFills.get(state.medium)?.splice(0);
}
