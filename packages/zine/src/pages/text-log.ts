// Notes the text that is drawn on a page, for the PDF's text layer and for black text's plate.
import { cssToRgba, Patches, sketchOf, wrapOutlinedText } from "@p5-atelier/core";
import { contextOf } from "../canvas";
import type { Point } from "../geometry";
import { LIGHTEST_BLACK } from "../riso/black-text";
import { canvasOf, type Surface } from "../sketch/surface";

/** Beyond this the oldest go, since a sketch that never clears a page can write on it for ever. */
const MOST_RUNS = 5000;
/** A rectangle with less than this share of the page is not checked for hiding text. */
const LEAST_COVER = 0.01;
const TEXT_STYLES = [
  "font",
  "textAlign",
  "textBaseline",
  "direction",
  "letterSpacing",
  "wordSpacing",
] as const;
const PATH_METHODS = [
  "moveTo",
  "lineTo",
  "bezierCurveTo",
  "quadraticCurveTo",
  "closePath",
] as const;

/** One line of text, in its own coordinates. */
export interface TextRun {
  text: string;
  font: string;
  size: number;
  /** The left end of the baseline. */
  x: number;
  y: number;
  width: number;
  /** From there to the canvas's pixels. */
  matrix: DOMMatrix;
  /** Set for black text: fills the same letters on another context. */
  fillAgain?: (context: CanvasRenderingContext2D) => void;
}

interface Entry {
  run: TextRun;
  /** In the canvas's pixels. */
  middle: Point;
  frame: number;
}

const logs = /* @__PURE__ */ new WeakMap<Surface, TextLog>();

function isOpaque({
  fillStyle,
  globalAlpha,
  globalCompositeOperation,
}: CanvasRenderingContext2D): boolean {
  const isSolid = typeof fillStyle !== "string" || cssToRgba(fillStyle)?.[3] === 1;
  return isSolid && globalAlpha === 1 && globalCompositeOperation === "source-over";
}

function isBlack({ fillStyle, globalAlpha }: CanvasRenderingContext2D): boolean {
  const color = typeof fillStyle === "string" ? cssToRgba(fillStyle) : undefined;
  return (
    color?.[3] === 1 &&
    globalAlpha === 1 &&
    255 * Math.max(color[0], color[1], color[2]) <= LIGHTEST_BLACK
  );
}

class TextLog {
  /** By text and place, so that what every frame draws again is there once. */
  readonly entries: Map<string, Entry> = new Map();
  private readonly context: CanvasRenderingContext2D;
  private isInLargeRect: boolean = false;

  constructor(private readonly page: Surface) {
    const context = (this.context = contextOf(canvasOf(page)));
    const patches = new Patches();
    for (const method of ["fillText", "strokeText"]) {
      patches.hear(context, method, (text: unknown, x: number, y: number) =>
        this.noteText(String(text), x, y, method === "fillText"),
      );
    }
    wrapOutlinedText(page, patches, (line, draw) => this.noteOutlines(line, draw));

    for (const method of ["resizeCanvas", "clear"])
      patches.after(page, method, () => this.entries.clear());
    patches.hear(context, "clearRect", (...box: number[]) => this.cover(box, true));
    patches.hear(context, "fillRect", (...box: number[]) => this.cover(box, isOpaque(context)));
    patches.after(context, "drawImage", (args: number[]) => {
      if (args.length > 3) this.cover(args.slice(-4), false);
    });
    patches.intercept(page, "rect", (original) => (...args) => {
      const [, , width, height = width] = args as number[];
      this.isInLargeRect = Math.abs(width * height) > LEAST_COVER * page.width * page.height;
      try {
        return original(...args);
      } finally {
        this.isInLargeRect = false;
      }
    });
    patches.hear(context, "fill", (path: unknown) => {
      if (!this.isInLargeRect) return;
      this.forget(isOpaque(context), ([x, y]) =>
        path instanceof Path2D ? context.isPointInPath(path, x, y) : context.isPointInPath(x, y),
      );
    });
  }

  get runs(): TextRun[] {
    return Array.from(this.entries.values(), ({ run }) => run);
  }

  private get frame(): number {
    return sketchOf(this.page).frameCount;
  }

  private noteText(text: string, x: number, y: number, isFilled: boolean): void {
    const { context } = this;
    const { font, textAlign, direction } = context;
    const { width, alphabeticBaseline = 0 } = context.measureText(text);
    const isFromRight =
      textAlign === "right" || textAlign === (direction === "rtl" ? "start" : "end");
    const left = x - (textAlign === "center" ? width / 2 : isFromRight ? width : 0);
    const size = Number(/([\d.]+)px/.exec(font)?.[1]);
    const styles = Object.fromEntries(TEXT_STYLES.map((name) => [name, context[name]]));
    const fillAgain = (other: CanvasRenderingContext2D): void =>
      Object.assign(other, styles).fillText(text, x, y);
    this.add(
      { text, font, size, x: left, y: y - alphabeticBaseline, width },
      isFilled && isBlack(context) ? fillAgain : undefined,
      isFilled,
    );
  }

  /** Such text has no metrics, so its place is that of its outlines. */
  private noteOutlines(text: string, draw: () => void): void {
    const { context } = this;
    const [patches, path] = [new Patches(), new Path2D()];
    let [left, right, bottom] = [Infinity, -Infinity, -Infinity];
    let fillAgain: TextRun["fillAgain"];
    for (const method of PATH_METHODS) {
      patches.after(context, method, (args: number[]) => {
        Reflect.apply(Reflect.get(path, method), path, args);
        if (args.length === 0) return;
        const [x, y] = args.slice(-2);
        [left, right, bottom] = [Math.min(left, x), Math.max(right, x), Math.max(bottom, y)];
      });
    }
    patches.before(context, "fill", () => {
      if (isBlack(context)) fillAgain = (other) => other.fill(path);
    });
    try {
      draw();
    } finally {
      patches.dispose();
    }
    const size = this.page.textSize();
    const descent = /[gjpqy]/.test(text) ? 0.21 * size : 0;
    this.add(
      {
        text,
        font: `${size}px sans-serif`,
        size,
        x: left,
        y: bottom - descent,
        width: right - left,
      },
      fillAgain,
      true,
    );
  }

  private add(
    line: Omit<TextRun, "matrix">,
    fillAgain: TextRun["fillAgain"],
    isFilled: boolean,
  ): void {
    const { context, entries } = this;
    if (!line.text.trim() || !(line.width > 0 && line.size > 0)) return;
    const matrix = context.getTransform();
    const { x, y } = matrix.transformPoint({
      x: line.x + line.width / 2,
      y: line.y - line.size / 3,
    });
    if (!Number.isFinite(x + y)) return;
    const key = `${Math.round(x)} ${Math.round(y)} ${line.text}`;
    // A stroke leaves the fill that is under it.
    if (!isFilled && entries.has(key)) return void (entries.get(key)!.frame = this.frame);
    const run = { ...line, matrix, fillAgain };
    entries.set(key, { run, middle: [x, y], frame: this.frame });
    if (entries.size > MOST_RUNS) entries.delete(entries.keys().next().value!);
  }

  private cover([x, y, width, height]: number[], isSolid: boolean): void {
    if (this.entries.size === 0) return;
    const matrix = this.context.getTransform();
    const { canvas } = this.context;
    const area = Math.abs(width * height * (matrix.a * matrix.d - matrix.b * matrix.c));
    if (area < (isSolid ? LEAST_COVER : 0.45) * canvas.width * canvas.height) return;
    const inverse = matrix.invertSelf();
    this.forget(isSolid, ([pixelX, pixelY]) => {
      const point = inverse.transformPoint({ x: pixelX, y: pixelY });
      return (
        (point.x - x) * (point.x - x - width) <= 0 && (point.y - y) * (point.y - y - height) <= 0
      );
    });
  }

  /** A picture or a wash may let this frame's text through. It is taken to hide earlier frames'. */
  private forget(isSolid: boolean, isUnder: (point: Point) => boolean): void {
    for (const [key, { middle, frame }] of this.entries) {
      if ((isSolid || frame < this.frame) && isUnder(middle)) this.entries.delete(key);
    }
  }
}

/** Starts to note the text that is drawn on a page. */
export function logText(page: Surface): void {
  logs.set(page, new TextLog(page));
}

/** The text that shows on a page now, in the order in which it was drawn. */
export function textOn(page: Surface): TextRun[] {
  return logs.get(page)?.runs ?? [];
}

/** Returns a function that makes a page's text what it is now. */
export function rememberText(page: Surface): () => void {
  const { entries } = logs.get(page)!;
  const now = [...entries];
  return () => {
    entries.clear();
    for (const [key, entry] of now) entries.set(key, entry);
  };
}
