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
 * Puts later marks on textured paper: pencil skips its valleys, and pigment settles in them. The
 * grain stays in place when the options change.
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

/** Puts later marks on a smooth sheet again. */
export function noPaper(): void {
  currentState().medium = PLAIN_MEDIUM;
}

/** Dries all fills and paint so far, so that later marks lie over them with crisp edges. */
export function dry(): void {
  const state = currentState();
  state.dryings++;
  wetFills.get(state.medium)?.splice(0);
}
