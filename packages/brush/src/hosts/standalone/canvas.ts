import {
  describeValue,
  fail,
  Patches,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
  type Rgba,
} from "@p5-atelier/core";
import { readColor, type ColorValue } from "../../api/arguments";
import { Canvas2DSurface } from "../../engine/surface/canvas-2d";
import { Easel } from "../../engine/surface/easel";
import type { Context2D } from "../../engine/surface/scratch-canvas";
import { Watcher } from "../../engine/surface/watch";
import { WebGLSurface } from "../../engine/surface/webgl";
import { enterStandalone, standaloneHost, type Sheet } from "./host";

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Where and how `createCanvas` makes its canvas. */
export interface CanvasOptions {
  /** Pixels per unit. Default 1. */
  pixelDensity?: number;
  /** A selector or an element, or null to leave it off the page. Default: the body. */
  parent?: string | Element | null;
  /** Default `"brush-canvas"`. */
  id?: string;
}

const CANVAS_OPTIONS: OptionNames<CanvasOptions> = { pixelDensity: true, parent: true, id: true };

interface Prepared {
  readonly context: Context2D | WebGL2RenderingContext;
  readonly easel: Easel;
}

const prepared = new WeakMap<Canvas, Prepared>();
/** Canvases that were made here, and that the page has not asked for a context. */
const untouched = new WeakSet<Canvas>();

/** Takes a 2D context, which cannot be lost, unless the canvas already has a WebGL one. */
function prepare(canvas: Canvas): Prepared {
  if (prepared.has(canvas)) return prepared.get(canvas)!;
  const element = canvas as HTMLCanvasElement;
  const isNew = untouched.has(canvas);
  const context =
    element.getContext("2d", { willReadFrequently: true }) ??
    element.getContext("webgl2") ??
    fail("brush.load", "this canvas is already used for something other than 2D or WebGL 2.");
  const surface =
    "getImageData" in context ? new Canvas2DSurface(context) : new WebGLSurface(context);
  surface.watch(new Watcher(() => standaloneHost().flush()), isNew);
  prepared.set(canvas, { context, easel: new Easel(surface) });
  return prepare(canvas);
}

function clearCanvas(canvas: Canvas, [red, green, blue, alpha]: Rgba): void {
  const { context } = prepare(canvas);
  if (!("getImageData" in context)) {
    context.clearColor(red, green, blue, alpha);
    return context.clear(context.COLOR_BUFFER_BIT);
  }
  context.save();
  context.resetTransform();
  context.globalAlpha = 1;
  context.globalCompositeOperation = "copy";
  context.fillStyle = `rgb(${255 * red} ${255 * green} ${255 * blue} / ${alpha})`;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.restore();
}

/** Makes a sheet the one that is drawn on. */
export function useSheet(sheet: Sheet): void {
  const host = enterStandalone();
  host.flush();
  host.sheet = sheet;
}

function useCanvas(canvas: Canvas, density: number): void {
  useSheet({
    density,
    size: () => [canvas.width, canvas.height],
    // Not before it is needed, so that the page can still ask for the context that it wants.
    easel: () => prepare(canvas).easel,
    clear: (color) => clearCanvas(canvas, color),
  });
}

/** A canvas's size in pixels, once its size in units and its density have been checked. */
export function readCanvasSize(width: number, height: number, density: number): [number, number] {
  const where = "brush.createCanvas";
  requireNumber(where, "pixelDensity", density, { above: 0 });
  const toPixels = (name: string, side: number): number => {
    const pixels = Math.round(requireNumber(where, name, side) * density);
    return requireNumber(where, `${name} in pixels`, pixels, { min: 1, max: 16384 });
  };
  return [toPixels("width", width), toPixels("height", height)];
}

/** Adds a canvas to the page, and draws on it from now on. The origin is in its middle. */
export function createCanvas(
  width: number,
  height: number,
  options: CanvasOptions = {},
): HTMLCanvasElement {
  warnOfUnknownOptions("brush.createCanvas", options, CANVAS_OPTIONS);
  const { pixelDensity = 1, parent = document.body, id = "brush-canvas" } = options;
  const size = readCanvasSize(width, height, pixelDensity);
  const holder = typeof parent === "string" ? document.querySelector(parent) : parent;
  if (!holder && options.parent !== null) {
    fail(
      "brush.createCanvas",
      `the page has no ${describeValue(parent ?? "body")} to put the canvas in.`,
    );
  }
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = size;
  canvas.id = id;
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  untouched.add(canvas);
  new Patches().before(canvas, "getContext", () => untouched.delete(canvas));
  holder?.append(canvas);
  useCanvas(canvas, pixelDensity);
  return canvas;
}

/** Draws on an existing HTML or offscreen canvas from now on, at one pixel per unit. */
export function load(canvas: HTMLCanvasElement | OffscreenCanvas): void {
  if (typeof canvas?.getContext !== "function") {
    fail("brush.load", `expected a canvas; got ${describeValue(canvas)}.`);
  }
  useCanvas(canvas, 1);
}

/** Wipes the canvas to an opaque colour or, with no argument, to transparent. */
export function clear(color?: ColorValue, ...channels: number[]): void {
  const where = "brush.clear";
  const host = enterStandalone();
  const sheet = host.sheet ?? fail(where, "there is no canvas. Call brush.createCanvas first.");
  const paper = color === undefined ? undefined : readColor(where, [color, ...channels]);
  host.queue.discard();
  sheet.easel().wipes++;
  sheet.clear(paper ? [paper[0], paper[1], paper[2], 1] : [0, 0, 0, 0]);
}
