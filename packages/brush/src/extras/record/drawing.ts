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

  /**
   * Stops recording. What has been recorded stays.
   *
   * @group Recording and printing
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const drawing = brush.record();
   *   brush.fill("#c8452d", 200);
   *   brush.circle(70, 100, 50);
   *   drawing.stop();
   *   brush.set("charcoal", "#222", 2);
   *   brush.line(20, 150, 120, 50); // This is not kept.
   *   brush.replay(drawing, { x: 150, y: 0, scale: 1 });
   * }
   * ```
   */
  stop(): this {
    this.history.recorder?.dispose();
    this.history.recorder = undefined;
    return this;
  }

  /** Another name for `stop`. Its marks stay readable. */
  dispose(): void {
    this.stop();
  }

  /**
   * Paints a drawing on the canvas, which must be its size, and goes on recording.
   *
   * @group Recording and printing
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const drawing = brush.record();
   *   brush.fill("#fcd300", 200);
   *   brush.circle(115, 100, 60);
   *   drawing.stop();
   *   background("ivory");
   *   drawing.resume();
   *   brush.fill("#1c4fa0", 150);
   *   brush.circle(185, 100, 60);
   * }
   * ```
   */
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

  /**
   * Makes several marks one step, so that `undo` takes them back together.
   *
   * @param draw A function that makes the marks.
   * @group Recording and printing
   * @example
   * ```js
   * let drawing;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   text("Click to try it", 10, 20);
   *   drawing = brush.record();
   *   brush.set("marker", "#1c4fa0", 2);
   *   drawing.group(() => {
   *     for (let x = 40; x <= 260; x += 20) brush.line(x, 50, x, 170);
   *   });
   * }
   *
   * function mousePressed() {
   *   drawing.undo();
   * }
   * ```
   */
  group(draw: () => void): void {
    const { done } = this.history;
    const start = done.length;
    try {
      draw();
    } finally {
      if (done.length > start) done.push(done.splice(start).flat());
    }
  }

  /**
   * Takes back the last mark, on the canvas too while recording.
   *
   * @returns `false` if there was nothing to undo.
   * @group Recording and printing
   * @example
   * ```js
   * let drawing;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   text("Click to try it", 10, 20);
   *   drawing = brush.record();
   *   brush.fill("#c8452d", 200);
   *   for (const x of [60, 150, 240]) brush.circle(x, 105, 38);
   * }
   *
   * function mousePressed() {
   *   drawing.undo();
   * }
   * ```
   */
  undo(): boolean {
    return this.move("Drawing.undo", this.history.done, this.history.undone);
  }

  /**
   * Puts back the last mark that was undone.
   *
   * @returns `false` if there was nothing to put back.
   * @group Recording and printing
   * @example
   * ```js
   * let drawing;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   text("Click to try it", 10, 20);
   *   drawing = brush.record();
   *   brush.fill("#2a7f62", 200);
   *   for (const x of [60, 150, 240]) brush.circle(x, 105, 38);
   *   drawing.undo();
   * }
   *
   * function mousePressed() {
   *   drawing.redo();
   * }
   * ```
   */
  redo(): boolean {
    return this.move("Drawing.redo", this.history.undone, this.history.done);
  }

  /**
   * Gives the drawing as plain data, for `saveJSON` or `JSON.stringify`. `loadDrawing` opens it
   * in every later release.
   *
   * @group Recording and printing
   * @example
   * ```js
   * let drawing;
   *
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   text("Click to try it", 10, 20);
   *   drawing = brush.record();
   *   brush.mass("pastel", "#1c4fa0");
   *   brush.rect(70, 50, 160, 110);
   * }
   *
   * function mousePressed() {
   *   saveJSON(drawing.toJSON(), "drawing.json");
   * }
   * ```
   */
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

/**
 * Starts keeping your marks, so that you can undo them, replay them, print them large or plot
 * them.
 *
 * @param options.native `true` also keeps p5's own shapes, text and images, on a 2D canvas.
 * @param options.background The colour behind its prints. By default that of the canvas's top
 *   left pixel, and `null` for none.
 * @returns A `Drawing`.
 * @group Recording and printing
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.fill("#c8452d", 200);
 *   brush.circle(100, 100, 70);
 *   brush.replay(drawing, { x: 190, y: 55, scale: 0.45 });
 * }
 * ```
 */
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

/**
 * Opens a drawing that you saved with `JSON.stringify`.
 *
 * @param saved The text, or the data from `loadJSON`.
 * @returns A `Drawing`.
 * @group Recording and printing
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.mass("crayon", "#c8452d");
 *   brush.circle(150, 100, 70);
 *   drawing.stop();
 *   const saved = JSON.stringify(drawing);
 *   background("#dfe9f0");
 *   brush.replay(brush.loadDrawing(saved));
 * }
 * ```
 */
export function loadDrawing(saved: string | object): Drawing {
  const { sheet, done } = readScore(saved);
  const keepsNative = done.some((steps) => steps.some(({ native, clips }) => native ?? clips));
  return createDrawing({ sheet, done, undone: [], keepsNative, leftOut: new Set() });
}
