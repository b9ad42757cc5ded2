import { describeValue, fail, warnOfUnknownOptions, type Rgba } from "@p5-atelier/core";
import { readColor, type ColorValue } from "../../api/arguments";
import { DrawingCall } from "../../api/drawing-call";
import { wipeColorOf } from "../native/colors";
import type { Score, Step } from "../replay/entries";
import { paintSteps } from "../replay/paint";
import { readScore, writeScore, type DrawingJSON } from "./format";
import { warnOfLeftOut, type Gaps } from "./left-out";
import { cornerColor, Recorder } from "./recorder";

/** How to start a recording. */
export interface RecordOptions {
  /** The colour behind exports, or null for none. Default: the canvas's top-left pixel. */
  background?: ColorValue | null;
  /** Whether to keep p5's own drawing too, on a 2D canvas: shapes, text, images and clips. Default false. */
  native?: boolean;
}

/** A drawing's marks as data, with steps in groups that are undone together. */
export interface History extends Gaps {
  readonly keepsNative: boolean;
  readonly sheet: Omit<Score, "steps">;
  readonly done: Step[][];
  readonly undone: Step[][];
  recorder?: Recorder;
}

const histories = new WeakMap<object, History>();

function historyOf(where: string, drawing: Drawing): History {
  const problem = `expected a drawing from brush.record or brush.loadDrawing; got ${describeValue(drawing)}.`;
  return histories.get(drawing) ?? fail(where, problem);
}

/** A drawing as it stands. */
export function scoreOf(where: string, drawing: Drawing): Score {
  const { sheet, done } = historyOf(where, drawing);
  return { ...sheet, steps: done.flat() };
}

/** The same for print or plot, without what a background has covered. It says what is left out. */
export function scoreToExport(where: string, drawing: Drawing): Score {
  const score = scoreOf(where, drawing);
  const { steps, width, height } = score;
  warnOfLeftOut(where, historyOf(where, drawing));
  for (let index = steps.length - 1; index >= 0; index--) {
    const { native, clips } = steps[index];
    const background = native && !clips && wipeColorOf(native, width, height);
    if (background) return { ...score, background, steps: steps.slice(index + 1) };
  }
  return score;
}

/** Brush marks, kept so that they can be undone, saved, replayed, printed or plotted. */
export class Drawing {
  private get history(): History {
    return historyOf("brush.Drawing", this);
  }

  /** The canvas's width when recording began. */
  get width(): number {
    return this.history.sheet.width;
  }

  /** The canvas's height when recording began. */
  get height(): number {
    return this.history.sheet.height;
  }

  /** How many calls, gestures or groups `undo` can take back. */
  get length(): number {
    return this.history.done.length;
  }

  /** Whether `redo` would do anything. */
  get canRedo(): boolean {
    return this.history.undone.length > 0;
  }

  /** Whether new marks are being added to it. */
  get isRecording(): boolean {
    return this.history.recorder !== undefined;
  }

  /** What was drawn on the canvas and is not in the drawing, in words. */
  get leftOut(): string[] {
    return [...this.history.leftOut];
  }

  /** Stops adding marks. */
  stop(): this {
    this.history.recorder?.dispose();
    this.history.recorder = undefined;
    return this;
  }

  /** Another name for `stop`. Its marks stay readable. */
  dispose(): void {
    this.stop();
  }

  /** Paints it over the current canvas, which must have its size, and records from there on. */
  resume(): this {
    const where = "Drawing.resume";
    if (this.isRecording) return this;
    const call = new DrawingCall(where);
    const { width, height } = call.target;
    if (Math.abs(width - this.width) + Math.abs(height - this.height) > 1) {
      fail(
        where,
        `the drawing is ${this.width} × ${this.height}, and the canvas ${width} × ${height}.`,
      );
    }
    const recorder = new Recorder(call, this.history);
    call.target.use(where, (easel) => paintSteps(easel, this.history.done.flat(), recorder.view));
    this.history.recorder = recorder;
    return this;
  }

  /** Runs `draw`, and makes all that it draws one step for `undo`. */
  group(draw: () => void): void {
    const { done } = this.history;
    const start = done.length;
    try {
      draw();
    } finally {
      if (done.length > start) done.push(done.splice(start).flat());
    }
  }

  /** Takes back the last step, on the canvas too while recording. False if there is none. */
  undo(): boolean {
    return this.move("Drawing.undo", this.history.done, this.history.undone);
  }

  /** Puts back the last step that was undone. False if there is none. */
  redo(): boolean {
    return this.move("Drawing.redo", this.history.undone, this.history.done);
  }

  /** The drawing as data for `JSON.stringify`, which `loadDrawing` reads in every later release. */
  toJSON(): DrawingJSON {
    return writeScore(this.history.sheet, this.history.done);
  }

  private move(where: string, from: Step[][], to: Step[][]): boolean {
    const steps = from.pop();
    if (!steps) return false;
    to.push(steps);
    try {
      this.history.recorder?.repaint(where, steps);
    } catch (error) {
      from.push(to.pop()!);
      throw error;
    }
    return true;
  }
}

function createDrawing(history: History): Drawing {
  const drawing = new Drawing();
  histories.set(drawing, history);
  return drawing;
}

/** Starts keeping the marks made on the current canvas. With `native`, p5's own drawing is kept too. */
export function record(options: RecordOptions = {}): Drawing {
  const call = new DrawingCall("brush.record");
  warnOfUnknownOptions(call.where, options, { background: true, native: true });
  const { width, height, density } = call.target;
  let background: Rgba = [0, 0, 0, 0];
  if (options.background === undefined) background = cornerColor(call);
  else if (options.background !== null) background = readColor(call.where, [options.background]);
  const history: History = {
    sheet: { width, height, density, background },
    done: [],
    undone: [],
    keepsNative: Boolean(options.native),
    leftOut: new Set(),
  };
  history.recorder = new Recorder(call, history);
  if (!history.recorder.beganPlain) history.recorder.miss("what was drawn before the recording");
  return createDrawing(history);
}

/** Reads a drawing that was saved as JSON, from its text or from the parsed data. */
export function loadDrawing(saved: string | object): Drawing {
  const { sheet, done } = readScore(saved);
  const keepsNative = done.some((steps) => steps.some(({ native, clips }) => native ?? clips));
  return createDrawing({ sheet, done, undone: [], keepsNative, leftOut: new Set() });
}
