import {
  fail,
  requireName,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
} from "@p5-atelier/core";
import { MOST_WORK, reachOf, workOf } from "../../engine/coverage/reach";
import { pathLength } from "../../engine/coverage/walk";
import { readShare } from "../../api/arguments";
import { rounded, type DrawingCall } from "../../api/drawing-call";
import { lengthOf, lerp, smoothstep, wrap } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import type { Easel } from "../../engine/surface/easel";
import { LivePaint } from "../paint/live-stroke";
import { recordersOn } from "../record/recorder";
import { isRub, type Rub } from "../replay/entries";
import { Overlay } from "../replay/overlay";
import { pieceOf } from "../replay/pieces";
import { Hand } from "./hand";
import { readRub, RUB_OPTIONS, type RubOptions } from "./tools";

/** What a gesture does. `"brush"` uses the current stroke style. */
export type Tool = "brush" | "eraser" | "smudge";

/** How a gesture becomes a stroke. `size`, `strength` and `paper` are for the other two tools. */
export interface LiveOptions extends RubOptions {
  /** Default `"brush"`. */
  tool?: Tool;
  /** From 0 (follows every tremor) to 1. Default 0.35. */
  smoothing?: number;
  /** The length over which a brush's stroke swells at its start and thins at its end. Default 12. */
  taper?: number;
}

const LIVE_OPTIONS: OptionNames<LiveOptions> = {
  ...RUB_OPTIONS,
  tool: true,
  smoothing: true,
  taper: true,
};

/** The share of its pressure that a tapered end keeps. */
const TIP_PRESSURE = 0.35;

function startMark(call: DrawingCall): StrokeMark {
  const { pen, stroking } = call.style;
  if (!stroking) fail(call.where, `no brush is set. Call brush.set("HB", "black") first.`);
  const plain = call.stroke(pen, [], Math.max(pen.weight, 1e-3));
  const mark = {
    ...plain,
    // The hand supplies the pressure, and a stroke of unknown length cannot follow a profile.
    brush: { ...plain.brush, pressure: [1], markerTip: false },
    piece: { start: 0, whole: Infinity },
  };
  const { width, height, density } = call.target;
  if (
    !(workOf({ ...mark, path: [0, 0, 1, width, height, 1] }, width, height, density) <= MOST_WORK)
  ) {
    fail(call.where, "this brush is too large or too dense to draw with by hand.");
  }
  return (call.state.medium.prepare?.([mark])[0] ?? mark) as StrokeMark;
}

/** One stroke in the making, in sheet units. */
export class Gesture {
  private readonly entry: StrokeMark | Rub;
  private readonly hand: Hand;
  private readonly taper: number;
  private readonly path: number[] = [];
  /** How far along the path each point is. */
  private readonly distances: number[] = [];
  /** The direction of a flat brush's edge at each point, if a stylus is tilted. */
  private readonly angles: number[] = [];
  private angle?: number;
  private readonly paint?: LivePaint;
  private pointsShown: number = 1;
  private overlay?: Overlay;

  constructor(
    private readonly call: DrawingCall,
    options: LiveOptions,
  ) {
    const { where } = call;
    warnOfUnknownOptions(where, options, LIVE_OPTIONS);
    const tool = requireName(where, "tool", options.tool ?? "brush", ["brush", "eraser", "smudge"]);
    const taper = requireNumber(where, "taper", options.taper ?? 12, { min: 0 });
    this.hand = new Hand(readShare(where, "smoothing", options.smoothing ?? 0.35));
    this.taper = tool === "brush" ? taper * call.zoom : 0;
    this.entry =
      tool === "brush"
        ? startMark(call)
        : readRub(call, tool === "eraser" ? "erase" : tool, options);
    if (!isRub(this.entry) && this.entry.brush.head) this.paint = new LivePaint(call, this.entry);
  }

  /** Turns the edge of a paintbrush, in radians clockwise, from the next sample on. */
  turn(angle: number): void {
    // An edge has no front or back, so it never has to turn more than a quarter.
    const before = this.angle ?? angle;
    this.angle = before + 0.5 * (wrap(angle - before + Math.PI / 2, Math.PI) - Math.PI / 2);
  }

  /** Takes a sample. Nothing is painted before `show`. */
  add(x: number, y: number, force?: number, timeMs?: number): void {
    for (const point of this.hand.add(x, y, force, timeMs)) this.extend(point);
  }

  /** Paints what has been added since the last time. */
  show(): void {
    if (this.distances.length <= this.pointsShown) return;
    this.onOverlay((overlay, easel) => {
      if (!this.paint) return this.paintNewPiece(overlay);
      const { path, distances, angles } = this;
      const [settled, tip] = this.paint.nextPieces(
        { path, distances, angles },
        easel,
        this.call.target.density,
      );
      this.pointsShown = distances.length;
      overlay.paint(settled);
      overlay.sketch(tip);
    });
  }

  /** Finishes the stroke, and hands it to the recordings that are running. */
  end(): void {
    const { entry, call } = this;
    for (const point of this.hand.finish()) this.extend(point);
    if (this.path.length === 0) return;
    const path = this.finishedPath();
    let whole: StrokeMark | Rub = { ...entry, path };
    this.onOverlay((overlay, easel) => {
      if (isRub(whole)) return this.paintNewPiece(overlay);
      // Only now is it known where the end is, so the stroke is painted once more, tapered.
      whole = this.paint?.finish(path, this.angles, easel) ?? whole;
      overlay.lift();
      overlay.paint(whole);
    });
    call.target.use(call.where, (easel) => {
      for (const recorder of recordersOn(easel)) recorder.add([whole], easel);
    });
  }

  private extend([x, y, pressure]: readonly number[]): void {
    const { path, distances } = this;
    const point = rounded([x, y]);
    const [lastX, lastY] = path.length > 0 ? path.slice(-3) : point;
    const step = lengthOf(point[0] - lastX, point[1] - lastY);
    const distance = (distances.at(-1) ?? 0) + step;
    distances.push(distance);
    while (this.angle !== undefined && this.angles.length < distances.length) {
      this.angles.push(...rounded([this.angle]));
    }
    path.push(...rounded([...point, pressure * this.taperAt(distance)]));
  }

  private taperAt(distance: number): number {
    return this.taper > 0 ? lerp(TIP_PRESSURE, 1, smoothstep(0, this.taper, distance)) : 1;
  }

  private finishedPath(): number[] {
    const { entry, path, distances } = this;
    const length = pathLength(path);
    if (length < 1) {
      // A tap leaves a dot.
      const [x, y] = path;
      const width = isRub(entry)
        ? entry.size / 4
        : reachOf({ ...entry, path: [0, 0, 1] }).diameter / 2;
      if (!isRub(entry)) return rounded([x - width / 2 - 1, y, 1.2, x + width / 2 + 1, y, 1.2]);
      this.extend([x + width, y, 1]);
      return path;
    }
    return rounded(
      path.map((value, index) => {
        if (index % 3 < 2) return value;
        const [swell, thin] = [distances[(index - 2) / 3], length - distances[(index - 2) / 3]];
        // A short dash would never reach full pressure, so its tapers are shortened.
        const squeeze = Math.max(1, (3 * this.taper) / length);
        return (value / this.taperAt(swell)) * this.taperAt(squeeze * Math.min(swell, thin));
      }),
    );
  }

  private paintNewPiece(overlay: Overlay): void {
    const from = this.pointsShown - 1;
    this.pointsShown = this.distances.length;
    overlay.paint(pieceOf(this.entry, this.path.slice(3 * from), this.distances[from]));
  }

  private onOverlay(work: (overlay: Overlay, easel: Easel) => void): void {
    this.call.target.use(this.call.where, (easel, view) => {
      easel.flush();
      if (!this.overlay?.fits) this.overlay = new Overlay(easel.surface, view);
      work(this.overlay, easel);
      this.overlay.show();
    });
  }
}
