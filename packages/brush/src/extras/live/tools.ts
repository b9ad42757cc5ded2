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

/**
 * Rubs out along a line. It lifts p5's own drawing too.
 *
 * @param points Each is `[x, y]` or `[x, y, pressure]`.
 * @param options.size The eraser's width. Default 24.
 * @param options.strength From 0 to 1. Default 1.
 * @group Drawing by hand
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 1; // Try 0.2, 0.5, 0.8 or 1.
 *   brush.wash("#1c4fa0", 230);
 *   brush.rect(40, 30, 220, 140);
 *   brush.erase(
 *     [
 *       [30, 160],
 *       [150, 60],
 *       [270, 140],
 *     ],
 *     { size: 30, strength },
 *   );
 * }
 * ```
 */
export function erase(points: readonly PointValue[], options: RubOptions = {}): void {
  rubAlong("brush.erase", "erase", points, options);
}

/**
 * Drags colour along a line, as a finger would, and mixes it.
 *
 * @param points Each is `[x, y]` or `[x, y, pressure]`.
 * @param options.size The finger's width. Default 24.
 * @param options.strength How far colour is carried, from 0 to 1. Default 0.8.
 * @group Drawing by hand
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 0.8; // Try 0.2, 0.5, 0.8 or 1.
 *   brush.wash("#1c4fa0", 255);
 *   brush.rect(50, 30, 70, 140);
 *   brush.wash("#fcd300", 255);
 *   brush.rect(120, 30, 130, 140);
 *   brush.smudge(
 *     [
 *       [70, 100],
 *       [270, 100],
 *     ],
 *     { size: 50, strength },
 *   );
 * }
 * ```
 */
export function smudge(points: readonly PointValue[], options: RubOptions = {}): void {
  rubAlong("brush.smudge", "smudge", points, options);
}
