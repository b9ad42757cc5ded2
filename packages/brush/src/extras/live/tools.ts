import {
  fail,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
  type Rgba,
} from "@p5-atelier/core";
import { MOST_WORK } from "../../engine/coverage/reach";
import {
  readColor,
  readKnots,
  readShare,
  type ColorValue,
  type PointValue,
} from "../../api/arguments";
import { DrawingCall } from "../../api/drawing-call";
import { transformPoints } from "../../engine/geometry/affine";
import { cornerColor, recordersOn } from "../record/recorder";
import type { Rub } from "../replay/entries";
import { paintEntry } from "../replay/paint";
import { workOfRub } from "../replay/rub";

/** How to erase or smudge. */
export interface RubOptions {
  /** The tool's width. Default 24. */
  size?: number;
  /** From 0 to 1. Default 1 for the eraser and 0.8 for smudging. */
  strength?: number;
  /**
   * What the eraser uncovers, or null to make pixels transparent. Default: the background of
   * the recording that is running, or else the canvas's top-left pixel.
   */
  paper?: ColorValue | null;
}

export const RUB_OPTIONS: OptionNames<RubOptions> = { size: true, strength: true, paper: true };

function paperColor(call: DrawingCall, paper: RubOptions["paper"]): Rgba {
  if (paper !== undefined) return paper === null ? [0, 0, 0, 0] : readColor(call.where, [paper]);
  let background: Rgba | undefined;
  call.target.use(call.where, (easel) => {
    background = recordersOn(easel).at(-1)?.history.sheet.background;
  });
  return background ?? cornerColor(call);
}

/** A rub that has no path yet. */
export function readRub(call: DrawingCall, kind: Rub["kind"], options: RubOptions): Rub {
  const { where } = call;
  return {
    kind,
    path: [],
    size: Math.max(
      0.1,
      call.zoom * requireNumber(where, "size", options.size ?? 24, { above: 0, max: 1e5 }),
    ),
    strength: readShare(where, "strength", options.strength ?? (kind === "erase" ? 1 : 0.8)),
    color: kind === "erase" ? paperColor(call, options.paper) : [0, 0, 0, 0],
  };
}

function rubAlong(
  where: string,
  kind: Rub["kind"],
  points: readonly PointValue[],
  options: RubOptions,
): void {
  warnOfUnknownOptions(where, options, RUB_OPTIONS);
  const call = new DrawingCall(where);
  const { target } = call;
  const knots = readKnots(where, points);
  if (knots.length < 2) fail(where, `needs at least two points; got ${knots.length}.`);
  const rub = {
    ...readRub(call, kind, options),
    path: transformPoints(knots.flat(), call.toSheet, 3),
  };
  if (!(workOfRub(rub, target.width, target.height, target.density) <= MOST_WORK)) {
    fail(where, "this would take minutes. Use a shorter path or a smaller size.");
  }
  target.use(where, (easel, view) => {
    for (const recorder of recordersOn(easel)) recorder.add([rub], easel);
    paintEntry(easel, rub, view);
  });
}

/** Erases along points, each `[x, y]` or `[x, y, pressure]`. It lifts native p5 drawing too. */
export function erase(points: readonly PointValue[], options: RubOptions = {}): void {
  rubAlong("brush.erase", "erase", points, options);
}

/** Drags colour along points, each `[x, y]` or `[x, y, pressure]`, and mixes it as pigment. */
export function smudge(points: readonly PointValue[], options: RubOptions = {}): void {
  rubAlong("brush.smudge", "smudge", points, options);
}
