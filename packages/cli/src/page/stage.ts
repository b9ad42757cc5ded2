// Follows the page's sketches: seeds them, sets their density, and finds the canvas that matters.
import {
  createRandom,
  densityOf,
  globalSketch,
  isGlobalMode,
  Patches,
  registerAddon,
  rendererOf,
  sharpenFilters,
  targetFrameRateOf,
  whenP5,
  type Addon,
  type Random,
  type Sketch,
} from "@p5-atelier/core";
import { createContext } from "./pictures";
import type { CanvasFacts, RunSettings } from "./protocol";

/** The parts of p5's public API that are used here. */
interface P5 extends Sketch {
  randomSeed(seed: number): void;
  noiseSeed(seed: number): void;
  pixelDensity(density: number): void;
  frameRate(fps: number): void;
}

/** So high that p5 skips no animation frame. */
const UNPACED = 10_000;

export class Stage {
  /** Set for a canvas that is the command's own. */
  chosen?: HTMLCanvasElement;
  /** Each sketch, and whether its `setup` has ended. */
  private readonly sketches: Map<P5, boolean> = new Map();
  private readonly ownRates: Map<P5, number> = new Map();
  private random: Random;
  private readonly glContexts: WeakMap<object, WebGLRenderingContext> = new WeakMap();

  constructor(
    private readonly settings: RunSettings,
    observers: Addon["observers"] = {},
  ) {
    this.random = createRandom(`page ${settings.seed}`);
    Math.random = (): number => this.random.next();
    if (settings.density)
      Object.assign(window, { devicePixelRatio: Math.max(1, Math.floor(settings.density)) });
    this.keepWebGlPictures();
    whenP5((p5Class) => {
      if (settings.density) this.forceDensity(p5Class.prototype as object, settings.density);
      registerAddon(p5Class, {
        hooks: {
          beforeSetup: (sketch) => this.seed(sketch as P5),
          afterSetup: (sketch) => this.sketches.set(sketch as P5, true),
          beforeDraw: (sketch) => this.restorePace(sketch as P5),
          remove: (sketch) => this.sketches.delete(sketch as P5),
        },
        observers,
      });
    });
  }

  /** Whether a sketch has begun, and not finished, its `preload` or `setup`. */
  get isSettingUp(): boolean {
    return this.sketches.size === 0
      ? globalSketch() !== undefined
      : [...this.sketches.values()].includes(false);
  }

  get hasSketch(): boolean {
    return this.sketches.size > 0;
  }

  /** The sketch that the canvas belongs to, or else the first. */
  get sketch(): Sketch | undefined {
    const all = [...this.sketches.keys()];
    const canvas = all.length > 1 && this.canvas;
    return all.find((sketch) => rendererOf(sketch)?.canvas === canvas) ?? all[0];
  }

  get fps(): number {
    const { sketch } = this;
    return this.settings.fps ?? (sketch ? targetFrameRateOf(sketch) : 60);
  }

  /** The largest canvas on show. A sketch's own counts for more, beside a chart or a preview. */
  get canvas(): HTMLCanvasElement | undefined {
    const own = [...this.sketches.keys()].flatMap((sketch) => rendererOf(sketch)?.canvas ?? []);
    const weightOf = (canvas: HTMLCanvasElement): number => {
      const { width, height } = canvas.getBoundingClientRect();
      return (
        Math.min(width * height, canvas.width * canvas.height) * (own.includes(canvas) ? 4 : 1) +
        Number(own.includes(canvas))
      );
    };
    const shown = [...document.querySelectorAll("canvas")].filter((canvas) => weightOf(canvas) > 0);
    return this.chosen ?? shown.sort((first, second) => weightOf(second) - weightOf(first))[0];
  }

  describe(): CanvasFacts | undefined {
    const { canvas, sketch, fps } = this;
    if (!canvas || canvas.width * canvas.height === 0) return undefined;
    const isOwn = sketch && rendererOf(sketch)?.canvas === canvas;
    const density = isOwn ? densityOf(sketch) : 1;
    const gl = this.glContexts.get(canvas);
    return {
      width: isOwn ? sketch.width : canvas.width,
      height: isOwn ? sketch.height : canvas.height,
      isWebGl: gl !== undefined,
      isCutDown:
        gl !== undefined &&
        gl.drawingBufferWidth * gl.drawingBufferHeight < canvas.width * canvas.height,
      hasFrames:
        !sketch ||
        typeof Reflect.get(isGlobalMode(sketch) ? window : sketch, "draw") === "function",
      ...{ density, fps },
    };
  }

  /** WebGL would otherwise queue up frames, and spend the time of them all in one. */
  finishDrawing(): void {
    const { canvas } = this;
    if (canvas && this.glContexts.has(canvas)) createContext(1, 1).drawImage(canvas, 0, 0);
  }

  /** Makes each sketch draw in the next animation frame, even if its own rate is lower. */
  unpace(fps: number): void {
    for (const sketch of this.sketches.keys()) {
      const rate = targetFrameRateOf(sketch);
      if (rate >= fps) continue;
      this.ownRates.set(sketch, rate);
      sketch.frameRate(UNPACED);
    }
  }

  private restorePace(sketch: P5): void {
    const rate = this.ownRates.get(sketch);
    if (this.ownRates.delete(sketch)) sketch.frameRate(rate!);
  }

  private seed(sketch: P5): void {
    // From here on, it does not matter how many numbers the page's libraries took as they loaded.
    if (this.sketches.size === 0) this.random = createRandom(this.settings.seed);
    this.sketches.set(sketch, false);
    sketch.randomSeed(this.settings.seed);
    sketch.noiseSeed(this.settings.seed);
  }

  /** Layers keep any density that they are given, since that is usually for work on their pixels. */
  private forceDensity(prototype: object, density: number): void {
    const patches = new Patches();
    const isSketch = (target: unknown): target is P5 => this.sketches.has(target as P5);
    patches.wrap(prototype, "pixelDensity", (original) => {
      return function (...args) {
        return original.apply(this, isSketch(this) && args[0] !== undefined ? [density] : args);
      };
    });
    patches.after(prototype, "createCanvas", (_args, _result, target) => {
      if (isSketch(target) && densityOf(target) !== density) target.pixelDensity(density);
    });
    patches.wrap(prototype, "filter", (original) => {
      return function (...args) {
        sharpenFilters(this as object);
        return original.apply(this, args);
      };
    });
  }

  /** A WebGL canvas is otherwise wiped once the browser has shown it. */
  private keepWebGlPictures(): void {
    const { glContexts } = this;
    new Patches().wrap(HTMLCanvasElement.prototype, "getContext", (original) => {
      return function (type, attributes) {
        if (!String(type).includes("webgl")) return original.call(this, type, attributes);
        const gl = original.call(this, type, {
          ...(attributes as object),
          preserveDrawingBuffer: true,
        });
        if (gl) glContexts.set(this as object, gl as WebGLRenderingContext);
        return gl;
      };
    });
  }
}
