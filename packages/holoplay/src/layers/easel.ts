import { Patches, type Method } from "@p5-atelier/core";
import { CanvasReader } from "./canvas-reader";
import { SheetCutter, type Sheet } from "./sheet";

type Context = CanvasRenderingContext2D;

const PAINTING = /^(fill|stroke)(Rect|Text)?$|^(drawImage|putImageData|clearRect)$/;
const ASKING = /^(get|is|create|measure|drawFocus|constructor)/;
const PLACING = /^(setTransform|resetTransform|reset)$/;
const PLAIN_STYLE = {
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  filter: "none",
  shadowColor: "transparent",
};

/**
 * Diverts what a sketch paints on its 2D canvas to one three times as wide, since side views see
 * past the edges, and cuts it into sheets. The sketch's context keeps its styles and transform.
 */
export class Easel {
  /** Whether the sketch has cleared its canvas since the sheets were last taken. */
  private wasCleared = false;
  private sheets: Sheet[] = [];
  private depth = Infinity;
  private reach = 0;
  /** The blend mode of the paint that is on the wide canvas, if any is. */
  private blend?: string;
  private isClipped = false;
  private isBypassed = false;
  private readonly clipStack: boolean[] = [];
  private readonly wide: Context;
  private readonly reader: CanvasReader;
  private readonly cutter = new SheetCutter();
  private readonly patches = new Patches();
  readonly width: number;
  readonly height: number;

  constructor(readonly context: Context) {
    ({ width: this.width, height: this.height } = context.canvas);
    const canvas = document.createElement("canvas");
    canvas.width = this.width * 3;
    canvas.height = this.height;
    this.wide = canvas.getContext("2d", { willReadFrequently: true }) as Context;
    this.reader = new CanvasReader(this.wide);
  }

  /** Takes over the canvas, whose picture becomes the first sheet. */
  start(): void {
    this.wide.drawImage(this.context.canvas, this.width, 0);
    this.blend = "source-over";
    this.followTransform();
    this.wide.setLineDash(this.context.getLineDash());
    const prototype = CanvasRenderingContext2D.prototype;
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (member.set) this.mirrorProperty(name);
      else if (typeof member.value === "function" && !ASKING.test(name)) this.mirrorMethod(name);
    }
  }

  /** What is painted next lies at `depth`, and can be seen `reach` pixels past either edge. */
  beginLayer(depth: number, reach: number): void {
    if (depth !== this.depth) this.cut();
    this.depth = depth;
    this.reach = Math.min(this.width, Math.ceil(reach));
  }

  /** Everything painted since the last call, in order. The sheets last until the next are taken. */
  take(): { sheets: Sheet[]; wasCleared: boolean } {
    this.cut();
    const { sheets, wasCleared } = this;
    [this.sheets, this.wasCleared] = [[], false];
    if (sheets.length > 0) this.cutter.nextBatch();
    return { sheets, wasCleared };
  }

  /** Lets `paint` reach the real canvas, untouched by the sketch's styles and transform. */
  bypass(paint: () => void): void {
    const { context } = this;
    this.isBypassed = true;
    context.save();
    try {
      context.resetTransform();
      Object.assign(context, PLAIN_STYLE);
      paint();
    } finally {
      context.restore();
      this.isBypassed = false;
    }
  }

  dispose(): void {
    this.patches.dispose();
  }

  private mirrorProperty(name: string): void {
    const { context, wide } = this;
    const prototype = CanvasRenderingContext2D.prototype;
    Reflect.set(wide, name, Reflect.get(context, name));
    this.patches.define(context, name, {
      // p5 lists these to carry them over a resize.
      enumerable: true,
      get: (): unknown => Reflect.get(prototype, name, context),
      set(value: unknown): void {
        Reflect.set(prototype, name, value, context);
        Reflect.set(wide, name, value);
      },
    });
  }

  private mirrorMethod(name: string): void {
    const onWide = (Reflect.get(this.wide, name) as Method).bind(this.wide);
    const [paints, places] = [PAINTING.test(name), PLACING.test(name)];
    this.patches.intercept(this.context, name, (original) => (...args) => {
      if (paints) return this.isBypassed ? original(...args) : this.paint(name, onWide, args);
      original(...args);
      onWide(...args);
      if (places) this.followTransform();
      else if (name === "save") this.clipStack.push(this.isClipped);
      else if (name === "restore") this.isClipped = this.clipStack.pop() ?? false;
      else if (name === "clip") this.isClipped = true;
      return undefined;
    });
  }

  private followTransform(): void {
    const { a, b, c, d, e, f } = this.context.getTransform();
    this.wide.setTransform(a, b, c, d, e + this.width, f);
  }

  /** p5's `background` and `clear` are rectangles that fit the canvas exactly. */
  private fitsCanvas([x, y, width, height]: unknown[]): boolean {
    if (x !== 0 || y !== 0) return false;
    const { a, b, c, d, e, f } = this.context.getTransform();
    const errors = [b, c, e, f, a * Number(width) - this.width, d * Number(height) - this.height];
    return errors.every((error) => Math.abs(error) < 1);
  }

  private paint(name: string, onWide: Method, args: unknown[]): void {
    const { wide, width } = this;
    const isWhole = name.endsWith("Rect") && name !== "strokeRect" && this.fitsCanvas(args);
    if (isWhole) args = [-Number(args[2]), 0, 3 * Number(args[2]), args[3]];
    if (name === "putImageData") args[1] = Number(args[1]) + width;
    if (name === "clearRect") {
      if (isWhole && !this.isClipped) {
        [this.sheets, this.wasCleared] = [[], true];
        this.cutter.dropBatch();
      }
      return void onWide(...args);
    }
    // A blend mode must act on the layers behind, which only the compositor has.
    const blend = wide.globalCompositeOperation;
    if (blend !== this.blend) this.cut();
    this.blend = blend;
    const erases = blend === "destination-out";
    if (erases) wide.globalCompositeOperation = "source-over";
    onWide(...args);
    if (erases) wide.globalCompositeOperation = blend;
  }

  private cut(): void {
    const { wide, width, height, reach, blend } = this;
    if (blend === undefined) return;
    this.blend = undefined;
    const image = this.reader.read(width - reach, width + 2 * reach);
    const sheet = this.cutter.cut(image, -reach, blend, this.depth);
    if (sheet) this.sheets.push(sheet);
    // Only `putImageData` ignores a clip, but it is the slower way to wipe.
    if (this.isClipped) return wide.putImageData(new ImageData(3 * width, height), 0, 0);
    wide.save();
    wide.resetTransform();
    wide.clearRect(0, 0, 3 * width, height);
    wide.restore();
  }
}
