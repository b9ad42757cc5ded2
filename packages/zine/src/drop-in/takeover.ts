import {
  isGlobalMode,
  rendererOf,
  requireOptions,
  requireSupport,
  warnOnce,
  withoutChecks,
} from "@p5-atelier/core";
import { contextOf, largestScale } from "../canvas";
import { CANVAS_NAMES, canvasNamed, createZine, zineMadeBy, zineOf } from "../create-zine";
import { readDetails } from "../details";
import { scaled } from "../geometry";
import { LiveZine } from "../live-zine";
import { readAmount } from "../methods/items";
import { ZINE_OPTIONS } from "../option-names";
import type { ZineOptions } from "../options";
import { rewind } from "../pages/rewind";
import { canvasOf, resizeSurface, SUPPORT, type Host } from "../sketch/surface";
import { drawSide } from "../preview/draw-side";
import { showFailure } from "../preview/failure";
import { planPrint } from "../print-plan";
import { DENSITY_LIMITS, readSettings } from "../settings";
import { messageOf } from "../values";
import type { Zine } from "../zine";
import { PAGE_SIZES, POINTER_AWAY, supplyDraw, supplySetup, type SizeName } from "./genzine";
import { pageOptions, readUsableSettings, WHERE } from "./page-options";
import { optionsOfSizeCall, startsWithSize } from "./size-calls";

const FRAME_RATE = 10;

/** Turns one sketch into a zine, as p5.zine does, unless it calls `createZine` with options alone. */
export class Takeover {
  live?: LiveZine;
  #zine?: Zine;
  readonly #sketch: Host;
  readonly #undo: (() => void)[] = [];
  /** What has been put in a sketch's own `var`, and may be replaced. */
  readonly #assigned = new WeakSet<object>();
  /** What calls have added to the page's options. */
  #changes: ZineOptions = {};
  #hasStarted = false;

  constructor(sketch: Host) {
    this.#sketch = sketch;
    const current = (): Zine | undefined => zineMadeBy(sketch) ?? this.#open();
    for (const name of CANVAS_NAMES)
      this.#expose(name, () => canvasNamed(current()?.all ?? [], name) ?? null);
    this.#expose("all", () => current()?.all ?? []);
    this.#expose("selfie", () => current()?.selfie ?? null);
    for (const name of Object.keys(PAGE_SIZES) as SizeName[])
      this.#expose(name, () => this.sizeOf(name));
    // Not p5 methods, because a p5.zine sketch may have functions of its own by these names.
    const functions = {
      createZine: (...args: unknown[]) => this.create(args),
      getZine: () => zineMadeBy(sketch) ?? this.#zine ?? null,
      downloadPDF: () => current()?.downloadPdf(),
      downloadJPG: () => current()?.downloadImages(),
    };
    for (const [name, value] of Object.entries(functions)) this.#expose(name, () => value);
    if (!isGlobalMode(sketch)) supplySetup(sketch, () => this.start(true));
  }

  /** Takes the sketch over, once. A p5.genzine sketch may measure by `width` and `height`. */
  start(keepsSize = false): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    const sketch = this.#sketch;
    if (zineMadeBy(sketch)) return this.#close();
    this.#open();
    const { frameRate = FRAME_RATE, drawPage, preview, size } = this.live!.settings;
    resizeSurface(sketch, sketch, keepsSize ? size.units : { width: 1, height: 1 }, 1);
    if (preview !== "canvas" || rendererOf(sketch)?.isP3D) canvasOf(sketch).style.display = "none";
    withoutChecks(sketch, () => {
      sketch.frameRate(frameRate);
      sketch.angleMode("degrees");
      sketch.noStroke();
    });
    if (!drawPage) supplyDraw(this.#holders().at(-1), () => this.#beginGenzineFrame());
    this.live!.preview?.update();
  }

  /** `createZine`, with options alone or with p5.zine's size first. */
  create(args: unknown[]): Zine {
    const where = "createZine";
    if (!startsWithSize(args)) {
      const made = createZine(this.#sketch, args[0] as ZineOptions | undefined);
      if (!this.#hasStarted) this.#close();
      return made;
    }
    const last = args.at(-1);
    const hasOptions = args.length > 1 && typeof last === "object" && last !== null;
    const options = requireOptions(
      where,
      hasOptions ? (last as ZineOptions) : {},
      ZINE_OPTIONS,
      "warn",
    );
    this.#change({
      ...options,
      ...optionsOfSizeCall(where, "page", hasOptions ? args.slice(0, -1) : args),
    });
    return this.#open()!;
  }

  setSize(where: string, kind: "page" | "paper", args: unknown[]): void {
    try {
      const sizes = optionsOfSizeCall(where, kind, args);
      // Checked now, so that the message names the call.
      readSettings(
        where,
        { ...readUsableSettings(this.#options()).settings.printOptions, ...sizes },
        true,
      );
      this.#change(sizes);
    } catch (error) {
      warnOnce(where, `${messageOf(error).replace(`${where}: `, "")} The size stays as it was.`);
    }
  }

  sizeOf(name: SizeName): number {
    if (name === "rWidth" || name === "rHeight") return PAGE_SIZES[name];
    const { units } = (this.live ?? readUsableSettings(this.#options())).settings.size;
    return name === "pWidth" ? units.width : units.height;
  }

  setPixelDensity(value: unknown): void {
    const where = "changePixelDensity";
    const density = readAmount(where, "density", value, DENSITY_LIMITS);
    this.live?.kept?.setPixelDensity(where, density);
    this.#changes.pixelDensity = density;
  }

  readTitle(): void {
    if (!this.live) return;
    this.live.settings.details = readDetails(WHERE, this.#options());
    this.live.preview?.showDetails();
  }

  /** Draws the first sheet on the main canvas, at one pixel per drawing unit if that fits. */
  drawSheet(): void {
    const sketch = this.#sketch;
    this.#open();
    if (!this.live?.kept || rendererOf(sketch)?.isP3D) {
      console.warn("printSetting: it needs pages that are kept, and a 2D main canvas.");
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

  #options(): ZineOptions {
    return { ...pageOptions(this.#sketch), ...this.#changes };
  }

  /** Makes the pages when they are first wanted, so that a size call before that costs nothing. */
  #open(): Zine | undefined {
    const sketch = this.#sketch;
    if (this.live || zineMadeBy(sketch) || !rendererOf(sketch)) return this.#zine;
    try {
      requireSupport(WHERE, sketch, SUPPORT);
      const { settings, problems } = readUsableSettings(this.#options());
      this.live = new LiveZine(WHERE, sketch, settings);
      for (const problem of problems) console.warn(problem);
      this.live.preview?.bar.notify(problems.join(" "));
    } catch (error) {
      this.#undo.push(showFailure(messageOf(error)));
      throw error;
    }
    const zine = (this.#zine = zineOf(this.live));
    for (const name of CANVAS_NAMES) this.#assign(name, canvasNamed(zine.all, name));
    this.#assign("all", zine.all);
    // A `var selfie` cannot be given a getter, so it is filled only if the camera is on anyway.
    if (this.live.settings.cam) this.#assign("selfie", zine.selfie);
    return zine;
  }

  /** p5.genzine wipes its pages for every frame. Here they keep what was drawn in setup. */
  #beginGenzineFrame(): void {
    if (!this.live) return;
    this.live.pointer.away = POINTER_AWAY;
    withoutChecks(this.#sketch, () => this.live!.kept?.all.forEach(rewind));
  }

  #close(): void {
    this.live?.dispose();
    this.live = this.#zine = undefined;
  }

  /** Pages that exist are made again, unless nothing changes, as when each frame repeats a call. */
  #change(options: ZineOptions): void {
    const isSame = ([name, value]: [string, unknown]): boolean =>
      JSON.stringify(value) === JSON.stringify(Reflect.get(this.#changes, name));
    if (Object.entries(options).every(isSame)) return;
    this.#changes = { ...this.#changes, ...options };
    if (!this.live) return;
    this.#close();
    this.#open();
  }

  #holders(): object[] {
    return isGlobalMode(this.#sketch) ? [this.#sketch, window] : [this.#sketch];
  }

  /** Adds a name, unless the sketch has something of its own by it, now or later. */
  #expose(name: string, get: () => unknown): void {
    for (const holder of this.#holders().filter((each) => !Object.hasOwn(each, name))) {
      Object.defineProperty(holder, name, {
        configurable: true,
        get,
        set: (value: unknown) =>
          void Object.defineProperty(holder, name, { value, writable: true }),
      });
      this.#undo.push(() => Reflect.deleteProperty(holder, name));
    }
  }

  /** Fills a sketch's own `var`, unless it has put something there. */
  #assign(name: string, value: object | null | undefined): void {
    for (const holder of this.#holders()) {
      const own = Object.getOwnPropertyDescriptor(holder, name);
      const current = own?.value as object | undefined;
      const isEmpty = current == null || (Array.isArray(current) && current.length === 0);
      if (own?.writable && (isEmpty || this.#assigned.has(current)))
        Reflect.set(holder, name, value ?? null);
    }
    if (value) this.#assigned.add(value);
  }
}
