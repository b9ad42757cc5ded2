import {
  isGlobalMode,
  rendererOf,
  requireNumber,
  requireOptions,
  requireSupport,
  withoutChecks,
} from "@p5-atelier/core";
import { contextOf, largestScale } from "../canvas";
import { CANVAS_NAMES, canvasNamed, createZine, zineMadeBy, zineOf } from "../create-zine";
import { readDetails } from "../details";
import { scaled } from "../geometry";
import { LiveZine } from "../live-zine";
import { ZINE_OPTIONS } from "../option-names";
import type { SizeOptions, ZineOptions } from "../options";
import { canvasOf, resizeSurface, SUPPORT, type Host } from "../sketch/surface";
import { drawSide } from "../preview/draw-side";
import { showFailure } from "../preview/failure";
import { planPrint } from "../print-plan";
import { DENSITY_LIMITS, readSettings } from "../settings";
import { messageOf } from "../values";
import type { Zine } from "../zine";
import { optionsOfSizeCall } from "./size-calls";

const WHERE = "window.zine";
const FRAME_RATE = 10;

/** `window.zine`, which is an element if the page has one with that id. */
function pageOptions(): ZineOptions {
  const options: unknown = window.zine ?? {};
  if (options instanceof Node) return {};
  return requireOptions(WHERE, options as ZineOptions, ZINE_OPTIONS, "warn");
}

/** Turns one sketch into a zine, as p5.zine does, unless it calls `createZine` itself. */
export class Takeover {
  live?: LiveZine;
  #zine?: Zine;
  readonly #sketch: Host;
  readonly #undo: (() => void)[] = [];
  #sizes: SizeOptions = {};
  #pixelDensity?: number;
  #hasStarted = false;

  constructor(sketch: Host) {
    this.#sketch = sketch;
    for (const name of CANVAS_NAMES) this.#expose(name, { value: null, writable: true });
    // Not p5 methods, because a p5.zine sketch may have functions of its own by these names.
    const make = (options?: ZineOptions): Zine => createZine(sketch, options);
    const get = (): Zine | null => zineMadeBy(sketch) ?? this.#zine ?? null;
    this.#expose("createZine", { value: make, writable: true });
    this.#expose("getZine", { value: get, writable: true });
    this.#expose("all", { value: [], writable: true });
    this.#expose("selfie", {
      get: () => this.live?.webcam.feed() ?? null,
      set(this: object, value: unknown) {
        Object.defineProperty(this, "selfie", { value, writable: true });
      },
    });
  }

  /** Makes the pages, once. */
  start(): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    const sketch = this.#sketch;
    if (zineMadeBy(sketch)) return;
    try {
      requireSupport(WHERE, sketch, SUPPORT);
      const options = this.#options(this.#sizes);
      const settings = readSettings(WHERE, options, true);
      resizeSurface(sketch, sketch, { width: 1, height: 1 }, 1);
      canvasOf(sketch).style.display = "none";
      withoutChecks(sketch, () => {
        sketch.frameRate(FRAME_RATE);
        sketch.angleMode("degrees");
        sketch.noStroke();
      });
      this.live = new LiveZine(WHERE, sketch, settings);
    } catch (error) {
      this.#undo.push(showFailure(messageOf(error)));
      throw error;
    }
    this.#zine = zineOf(this.live);
    const all = [...this.#zine.all];
    for (const name of CANVAS_NAMES) this.#assign(name, canvasNamed(all, name) ?? null);
    this.#assign("all", all);
    // A `var selfie` cannot be given a getter, so it is filled only if the camera is on anyway.
    if (this.live.settings.cam) this.#assign("selfie", this.live.webcam.feed());
  }

  setSize(where: string, kind: "page" | "paper", args: unknown[]): void {
    if (this.#hasStarted) {
      console.warn(`${where}: the pages have been made already. Call it in setup().`);
      return;
    }
    const sizes = optionsOfSizeCall(where, kind, args);
    // Checked now, so that the error points at the call.
    readSettings(where, this.#options(sizes), true);
    this.#sizes = sizes;
  }

  setPixelDensity(value: unknown): void {
    const where = "changePixelDensity";
    const density = requireNumber(where, "density", value, DENSITY_LIMITS);
    this.live?.kept?.setPixelDensity(where, density);
    this.#pixelDensity = density;
  }

  readTitle(): void {
    if (!this.live) return;
    this.live.settings.details = readDetails(WHERE, pageOptions());
    this.live.preview?.showDetails();
  }

  /** Draws the first sheet on the main canvas, at one pixel per drawing unit if that fits. */
  drawSheet(): void {
    const sketch = this.#sketch;
    if (!this.live?.kept || rendererOf(sketch)?.isP3D) {
      console.warn("printSetting: it needs the pages, which setup() lacks, and a 2D main canvas.");
      return;
    }
    const { settings, kept } = this.live;
    const { layout } = planPrint("printSetting", settings, {});
    const scale = Math.min(
      settings.size.units.width / layout.page.width,
      largestScale(layout.sheet),
    );
    const { width, height } = scaled(layout.sheet, scale);
    resizeSurface(
      sketch,
      sketch,
      { width: Math.floor(width + 1e-6), height: Math.floor(height + 1e-6) },
      1,
    );
    const [side] = layout.sides;
    const pictures = side.placements.map(({ page }) => kept.picture(page));
    drawSide(contextOf(canvasOf(sketch)), layout, side, pictures, settings.background);
  }

  dispose(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  #options(sizes: SizeOptions): ZineOptions {
    const options = pageOptions();
    return { ...options, ...sizes, pixelDensity: this.#pixelDensity ?? options.pixelDensity };
  }

  #holders(): object[] {
    return isGlobalMode(this.#sketch) ? [this.#sketch, window] : [this.#sketch];
  }

  /** Adds a name, unless the sketch has a `function` or `var` of its own by it. */
  #expose(name: string, descriptor: PropertyDescriptor): void {
    for (const holder of this.#holders().filter((each) => !Object.hasOwn(each, name))) {
      Object.defineProperty(holder, name, { ...descriptor, configurable: true });
      this.#undo.push(() => Reflect.deleteProperty(holder, name));
    }
  }

  /** Fills a name, unless the sketch has put something of its own there. */
  #assign(name: string, value: unknown): void {
    for (const holder of this.#holders()) {
      const current: unknown = Reflect.get(holder, name);
      const isFree = current == null || (Array.isArray(current) && current.length === 0);
      if (isFree) Reflect.set(holder, name, value);
    }
  }
}
