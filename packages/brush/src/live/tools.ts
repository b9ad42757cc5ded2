import { fail, requireNumber, type Rgba } from "@p5-atelier/core";
import { MOST_WORK } from "../coverage/reach";
import {
  readColor,
  readKnots,
  readShare,
  type ColorValue,
  type PointValue,
} from "../drawing/arguments";
import { Stage } from "../drawing/stage";
import { transformPoints } from "../geometry/affine";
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

function paperColor(stage: Stage, paper: RubOptions["paper"]): Rgba {
  if (paper !== undefined) return paper === null ? [0, 0, 0, 0] : readColor(stage.where, [paper]);
  let background: Rgba | undefined;
  stage.target.use(stage.where, (easel) => {
    background = recordersOn(easel).at(-1)?.history.sheet.background;
  });
  return background ?? cornerColor(stage);
}

/** A rub that has no path yet. */
export function readRub(stage: Stage, kind: Rub["kind"], options: RubOptions): Rub {
  const { where } = stage;
  return {
    kind,
    path: [],
    size: Math.max(
      0.1,
      stage.zoom * requireNumber(where, "size", options.size ?? 24, { above: 0, max: 1e5 }),
    ),
    strength: readShare(where, "strength", options.strength ?? (kind === "erase" ? 1 : 0.8)),
    color: kind === "erase" ? paperColor(stage, options.paper) : [0, 0, 0, 0],
  };
}

function rubAlong(
  where: string,
  kind: Rub["kind"],
  points: readonly PointValue[],
  options: RubOptions,
): void {
  const stage = new Stage(where);
  const { target } = stage;
  const knots = readKnots(where, points);
  if (knots.length < 2) fail(where, `needs at least two points; got ${knots.length}.`);
  const rub = {
    ...readRub(stage, kind, options),
    path: transformPoints(knots.flat(), stage.toSheet, 3),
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
