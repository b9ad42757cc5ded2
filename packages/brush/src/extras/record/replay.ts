import { fail, requireNumber, warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import type { View } from "../../engine/coverage/mask";
import { pathLength } from "../../engine/coverage/walk";
import { readCoordinate } from "../../api/arguments";
import { DrawingCall } from "../../api/drawing-call";
import { perimeterOf } from "../../engine/geometry/rings";
import type { Entry, Score, Step } from "../replay/entries";
import { Overlay } from "../replay/overlay";
import { paintSteps } from "../replay/paint";
import { endsOf, pieceOf, slicePath } from "../replay/pieces";
import { scoreOf, type Drawing } from "./drawing";
import { noteReplay } from "./recorder";

/** Where a drawing goes on the canvas. The transform is ignored. */
export interface ReplayOptions {
  /** Its left edge, from the canvas's. Default: centred. */
  x?: number;
  /** Its top edge, from the canvas's. Default: centred. */
  y?: number;
  /** Default: as large as fits. */
  scale?: number;
}

const REPLAY_OPTIONS: OptionNames<ReplayOptions> = { x: true, y: true, scale: true };

/** A drawing that is drawing itself. */
export interface Playback {
  /** How much has been drawn, from 0 to 1. */
  readonly progress: number;
  /** Whether all of it has been drawn. */
  readonly isDone: boolean;
  /** Draws this much more of the whole: 1 / 300 in every frame takes five seconds. */
  advance(share: number): void;
}

/** A line that runs far off the sheet takes no longer to play than this many sheet widths. */
const LONGEST_PLAYED = 20;

/** p5's own shapes, and marks under its clips, appear whole after the time of a line this long. */
const SUDDEN_STEP = 40;

interface Move {
  readonly subject: Entry | Step;
  readonly length: number;
  readonly duration: number;
  readonly onDry: boolean;
}

function viewFor({ where, target }: DrawingCall, score: Score, options: ReplayOptions): View {
  warnOfUnknownOptions(where, options, REPLAY_OPTIONS);
  const fit = Math.min(target.width / score.width, target.height / score.height);
  const scale = requireNumber(where, "scale", options.scale ?? fit, { min: 1e-3, max: 1e3 });
  const x = readCoordinate(where, "x", options.x ?? (target.width - scale * score.width) / 2);
  const y = readCoordinate(where, "y", options.y ?? (target.height - scale * score.height) / 2);
  const density = target.density * scale;
  return {
    density,
    left: -x * target.density,
    top: -y * target.density,
    enlargement: density / score.density,
  };
}

/**
 * Paints a recorded drawing again, anywhere and at any size. Its background is left to you.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param options.x With `y`, where its top left corner goes.
 * @param options.scale 1 is its own size. By default it is as large as fits.
 * @group Recording and printing
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.fill("#2a7f62", 200);
 *   brush.set("2B", "#222", 2);
 *   brush.circle(150, 100, 80);
 *   drawing.stop();
 *   background("ivory");
 *   for (const x of [0, 100, 200])
 *     brush.replay(drawing, { x, y: 65, scale: 1 / 3 });
 * }
 * ```
 */
export function replay(drawing: Drawing, options: ReplayOptions = {}): void {
  const call = new DrawingCall("brush.replay");
  const score = scoreOf(call.where, drawing);
  const view = viewFor(call, score, options);
  call.target.use(call.where, (easel) => {
    easel.flush();
    noteReplay(easel);
    paintSteps(easel, score.steps, view);
  });
}

/**
 * Paints a recorded drawing bit by bit, as a hand would. Leave the canvas alone meanwhile.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param options Where it goes, as for `replay`.
 * @returns A playback. Each `advance(share)` paints that much more, until `isDone`.
 * @group Recording and printing
 * @example
 * ```js
 * let playback;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.set("cpencil", "#1c4fa0", 2);
 *   for (let radius = 10; radius < 90; radius += 8)
 *     brush.circle(150, 100, radius, 1);
 *   drawing.stop();
 *   background("ivory");
 *   playback = brush.play(drawing);
 * }
 *
 * function draw() {
 *   playback.advance(1 / 90);
 * }
 * ```
 */
export function play(drawing: Drawing, options: ReplayOptions = {}): Playback {
  const call = new DrawingCall("brush.play");
  const score = scoreOf(call.where, drawing);
  const view = viewFor(call, score, options);
  const moves = score.steps.flatMap((step): Move[] => {
    const { entries, onDry, native, clips } = step;
    if (native ?? clips) return [{ subject: step, length: 0, duration: SUDDEN_STEP, onDry }];
    return entries.map((entry, index) => {
      const length = "path" in entry ? pathLength(entry.path) : perimeterOf(entry.rings);
      const duration = Math.min(length, LONGEST_PLAYED * score.width) + 1;
      return { subject: entry, length, duration, onDry: onDry && index === 0 };
    });
  });
  const total = moves.reduce((sum, { duration }) => sum + duration, 0);
  let overlay: Overlay | undefined;
  let progress = 0;
  let next = 0;
  let shareDrawn = 0;

  /** What takes an entry from one share of its length to another. */
  const partsOf = (entry: Entry, length: number, from: number, to: number): Entry[] => {
    if (!("path" in entry) || (from === 0 && to === 1)) return to === 1 ? [entry] : [];
    if (entry.kind === "stroke" && entry.brush.head) {
      return [
        {
          ...entry,
          span: [from === 0 ? -Infinity : from * length, to === 1 ? Infinity : to * length],
        },
      ];
    }
    const piece = pieceOf(entry, slicePath(entry.path, from * length, to * length), from * length);
    return to === 1 && entry.kind === "stroke" ? [piece, endsOf(entry)] : [piece];
  };

  const draw = (sheet: Overlay, time: number): void => {
    while (next < moves.length && time > 0) {
      const { subject, length, duration, onDry } = moves[next];
      const reached = Math.min(1, shareDrawn + time / duration);
      if (onDry && shareDrawn === 0) sheet.settle();
      if (!("entries" in subject)) {
        for (const part of partsOf(subject, length, shareDrawn, reached)) sheet.paint(part);
      } else if (reached === 1) {
        sheet.paintWhole(subject);
      }
      time = reached < 1 ? 0 : time - (1 - shareDrawn) * duration;
      shareDrawn = reached % 1;
      if (reached === 1) next++;
    }
    sheet.show();
  };

  return {
    get progress() {
      return progress;
    },
    get isDone() {
      return progress === 1;
    },
    advance(share) {
      const where = "Playback.advance";
      requireNumber(where, "share", share, { min: 0 });
      if (progress === 1) return;
      call.target.use(where, (easel) => {
        easel.flush();
        noteReplay(easel);
        overlay ??= new Overlay(easel.surface, view);
        if (!overlay.fits) fail(where, "the canvas has been resized. Call brush.play again.");
        // Ten tenths do not quite add up to one.
        progress = progress + share > 1 - 1e-9 ? 1 : progress + share;
        draw(overlay, progress === 1 ? Infinity : share * total);
      });
      if (progress === 1) overlay = undefined;
    },
  };
}
