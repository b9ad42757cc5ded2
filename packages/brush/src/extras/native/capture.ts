// Turns the calls that others make on a 2D context into data.
import { Patches, type Affine } from "@p5-atelier/core";
import { IDENTITY } from "../../engine/geometry/affine";
import type { FillRule } from "../../engine/marks/types";
import type { Context2D } from "../../engine/surface/scratch-canvas";
import { isBrushPainting } from "../../engine/surface/watch";
import { bitmapOf, Bitmaps, isWebGlCanvas } from "./bitmaps";
import { followInks, inkOf } from "./inks";
import { OutlineBuilder, PATH_METHODS } from "./outline";
import { followPaths, outlineOfPath } from "./paths";
import { reachOfNative } from "./reach";
import {
  DEFAULT_SETTINGS,
  type Bitmap,
  type Clip,
  type Figure,
  type Native,
  type Outline,
  type Settings,
} from "./types";

/** Whoever keeps what is captured. */
export interface Keeper {
  /** `joins` says that it belongs with the one before, as a shape's stroke does with its fill. */
  keep(native: Native, clips: readonly Clip[], joins: boolean): void;
  /** Hears, in words, of something that could not be kept as it was made. */
  miss(what: string): void;
}

const MOVES = "translate rotate scale transform setTransform resetTransform restore reset";
const NO_CLIPS: readonly Clip[] = [];
const ERASING = { globalCompositeOperation: "destination-out" };
/** Beyond these, a recording of an animation would fill the memory. */
const MOST_CALLS = 1_000_000;
const MOST_PIXELS = 200_000_000;

export class Capture {
  /** The clipping paths that apply now. It is another array after each change. */
  clips: readonly Clip[] = NO_CLIPS;
  private readonly patches: Patches = new Patches();
  private readonly bitmaps: Bitmaps = new Bitmaps(this.patches);
  private readonly stopFollowing: () => void = followPaths();
  private readonly saved: (readonly Clip[])[] = [];
  private path: OutlineBuilder = new OutlineBuilder();
  private knownTransform?: Affine;
  private last?: Native;
  private calls: number = 0;

  constructor(
    private readonly context: Context2D,
    private readonly density: number,
    private readonly keeper: Keeper,
  ) {
    followInks(context, this.patches, (source) => this.copy(source));
    this.followState();
    this.followShapes();
    this.followPictures();
  }

  dispose(): void {
    if (this.patches.active) this.stopFollowing();
    this.patches.dispose();
  }

  /** From the context's coordinates to sheet units. */
  private get transform(): Affine {
    if (this.knownTransform) return this.knownTransform;
    const { a, b, c, d, e, f } = this.context.getTransform();
    const { density } = this;
    return (this.knownTransform = [
      a / density,
      b / density,
      c / density,
      d / density,
      e / density,
      f / density,
    ]);
  }

  private on(method: string, listener: (args: never[]) => void): void {
    this.patches.after(this.context, method, (args) => isBrushPainting() || listener(args));
  }

  private giveUp(what: string): void {
    this.keeper.miss(what);
    this.clips = NO_CLIPS;
    this.dispose();
  }

  private followState(): void {
    const { context, patches } = this;
    const { width, height } = context.canvas;
    for (const method of MOVES.split(" "))
      patches.hear(context, method, () => (this.knownTransform = undefined));
    this.on("save", () => this.saved.push(this.clips));
    this.on("restore", () => (this.clips = this.saved.pop() ?? NO_CLIPS));
    this.on("clip", (args) => {
      const clip = this.areaOf(args);
      if (clip) this.clips = [...this.clips, clip];
    });
    const reset = (): void => {
      if (context.canvas.width !== width || context.canvas.height !== height) {
        return this.giveUp("p5's drawing since the canvas was resized");
      }
      [this.clips, this.saved.length, this.knownTransform] = [NO_CLIPS, 0, undefined];
      this.path = new OutlineBuilder();
      this.wipe(this.pixelRectangle([0, 0, width, height]), NO_CLIPS);
    };
    this.on("reset", reset);
    for (const side of ["width", "height"])
      patches.watch(context.canvas, side, { afterSet: reset });
  }

  private followShapes(): void {
    this.on("beginPath", () => (this.path = new OutlineBuilder()));
    for (const method of PATH_METHODS) {
      this.on(method, (args) => {
        this.path.transform = this.transform;
        this.path.follow(method, args);
      });
    }
    for (const kind of ["fill", "stroke"] as const) {
      this.on(kind, (args) => {
        const area = this.areaOf(args);
        if (area) this.draw({ kind, ...area });
      });
      this.on(`${kind}Rect`, (args) =>
        this.draw({ kind, outline: rectangleOf(args, this.transform), rule: "nonzero" }),
      );
      this.on(`${kind}Text`, ([text, ...rest]) => {
        const place = rest.slice(0, rest[2] === undefined ? 2 : 3).map(Number);
        if (place.every(Number.isFinite))
          this.draw({ kind: `${kind}Text`, text: String(text), place });
      });
    }
    this.on("clearRect", (args) => this.wipe(rectangleOf(args, this.transform), this.clips));
  }

  private followPictures(): void {
    this.on("drawImage", ([source, ...rest]) => {
      const image = this.copy(source);
      const numbers = rest.map(Number);
      if (!image || !numbers.every(Number.isFinite)) return;
      const size = [image.width, image.height];
      const place =
        numbers.length >= 8
          ? numbers.slice(0, 8)
          : [0, 0, ...size, ...numbers, ...size].slice(0, 8);
      if (isWebGlCanvas(source)) this.keeper.miss("the sharpness of filters and WEBGL layers");
      this.draw({ kind: "image", image, place });
    });
    this.on("putImageData", ([data, ...rest]) => {
      const image = bitmapOf(data);
      const [x, y, left = 0, top = 0, width = image.width, height = image.height] = rest.map(
        (value) => value | 0,
      );
      const target = [x + left, y + top, width, height];
      const transform: Affine = [1 / this.density, 0, 0, 1 / this.density, 0, 0];
      this.keeper.miss("the sharpness of pixels that were set or filtered");
      this.bitmaps.size += image.pixels.length;
      this.wipe(this.pixelRectangle(target), NO_CLIPS);
      const figure: Figure = { kind: "image", image, place: [left, top, width, height, ...target] };
      this.add({ figure, ink: "#000000", settings: {}, transform }, NO_CLIPS, true);
    });
  }

  private copy(source: CanvasImageSource): Bitmap | undefined {
    try {
      return this.bitmaps.copy(source);
    } catch {
      return void this.keeper.miss("images from other sites");
    }
  }

  /** What `fill`, `stroke` or `clip` applies to, given its arguments. */
  private areaOf([first, second]: unknown[]): Clip | undefined {
    const rule: FillRule = first === "evenodd" || second === "evenodd" ? "evenodd" : "nonzero";
    if (typeof first !== "object" || !first) return { outline: this.path.outline, rule };
    const own = outlineOfPath(first);
    if (!own) return void this.keeper.miss("paths that were made before the recording");
    const placed = new OutlineBuilder();
    placed.transform = this.transform;
    placed.addOutline(own);
    return { outline: placed.outline, rule };
  }

  private pixelRectangle(sides: number[]): Outline {
    return rectangleOf(sides, [1 / this.density, 0, 0, 1 / this.density, 0, 0]);
  }

  private wipe(outline: Outline, clips: readonly Clip[]): void {
    const figure: Figure = { kind: "fill", outline, rule: "nonzero" };
    this.add({ figure, ink: "#000000", settings: ERASING, transform: IDENTITY }, clips, false);
  }

  private draw(figure: Figure): void {
    const { context, last } = this;
    const isStroke = figure.kind.startsWith("stroke");
    const ink =
      figure.kind === "image"
        ? "#000000"
        : inkOf(isStroke ? context.strokeStyle : context.fillStyle);
    if (ink === undefined) return this.keeper.miss("gradients that were made before the recording");
    const settings = this.settingsFor(figure);
    const dash = isStroke ? context.getLineDash() : [];
    const native = {
      figure,
      ink,
      settings,
      transform: this.transform,
      ...(dash.length > 0 && { dash }),
    };
    this.add(native, this.clips, last !== undefined && isSameShape(last.figure, figure));
  }

  private settingsFor({ kind }: Figure): Settings {
    const settings: Record<string, Settings[string]> = {};
    const usual = DEFAULT_SETTINGS[kind];
    for (const name in usual) {
      const value = Reflect.get(this.context, name) as Settings[string] | undefined;
      if (value !== undefined && value !== usual[name]) settings[name] = value;
    }
    if (/url\(/i.test(String(settings.filter))) {
      this.keeper.miss("SVG filters");
      delete settings.filter;
    }
    return settings;
  }

  private add(call: Omit<Native, "bounds">, clips: readonly Clip[], joins: boolean): void {
    if ("outline" in call.figure && call.figure.outline.verbs === "") return;
    if (++this.calls > MOST_CALLS || this.bitmaps.size > MOST_PIXELS) {
      return this.giveUp("p5's drawing beyond a million shapes or 200 megapixels of images");
    }
    this.last = { ...call, bounds: reachOfNative(call, this.context, this.density) };
    this.keeper.keep(this.last, clips, joins);
  }
}

function rectangleOf(sides: readonly unknown[], transform: Affine): Outline {
  const builder = new OutlineBuilder();
  builder.transform = transform;
  builder.follow("rect", sides);
  return builder.outline;
}

/** Whether one figure fills what the other strokes. */
function isSameShape(first: Figure, second: Figure): boolean {
  if (first.kind === second.kind) return false;
  if ("text" in first)
    return (
      "text" in second && first.text === second.text && String(first.place) === String(second.place)
    );
  if (!("outline" in first && "outline" in second)) return false;
  const [own, other] = [first.outline.points, second.outline.points];
  return own.length === other.length && own.every((value, index) => value === other[index]);
}
