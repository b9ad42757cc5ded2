import { densityOf, fail, requireNumber, requireSupport, sketchOf } from "@p5-atelier/core";
import { requireCallback } from "./checks";
import { cover } from "./cover";
import { HIGHLIGHT, highlightStyle, type HighlightOptions } from "./highlight";
import { colorOfSlot, IdPass, slotOfColor } from "./id-pass";
import { isSameTransform, SeenTags, transformOf, type Run } from "./leftover";
import { MultiBuffer } from "./multi-buffer";
import { SharedContext } from "./shared-context";
import type { Region } from "./types";

/** Finds which shape is at a point, by drawing the scene again with a colour for each id. */
export class Picker<Id = unknown> {
  readonly #context: SharedContext;
  #buffer?: MultiBuffer;
  #density = 1;
  /** The canvas's rows run upwards, and a framebuffer's downwards. */
  #isBottomUp = true;
  #ids: Id[] = [];
  #slots = new Map<Id, number>();
  #pass?: IdPass;
  readonly #seen: SeenTags;
  #firstTag?: Run["firstTag"];
  /** Where the scene began last time, if that was not the current transform. It seldom changes. */
  #lastStart?: DOMMatrix;
  #isDisposed = false;

  /** `owner` is a WEBGL sketch or p5.Graphics. */
  constructor(owner: object) {
    this.#context = SharedContext.of("Picker", owner);
    this.#seen = new SeenTags(owner);
    // Before this version, the ids that it reads back are wrong.
    requireSupport("Picker", owner, { since: "1.9" });
  }

  /**
   * Draws your scene again, unseen, so that the picker knows where everything is.
   *
   * @param scene A function that draws it. Move things and call `random` outside it.
   * @group Picking
   * @example
   * ```js
   * let picker;
   * function scene() {
   *   for (const x of [-90, 0, 90]) {
   *     picker.tag(x);
   *     push();
   *     translate(x, 0);
   *     sphere(35);
   *     pop();
   *   }
   * }
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   picker = createPicker();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   scene();
   *   picker.draw(scene);
   *   picker.highlight(picker.pick(), { stroke: "navy", strokeWeight: 4 });
   * }
   * ```
   */
  draw(scene: () => void): void {
    this.#requireIdle("draw");
    requireCallback("draw", scene);
    const current = transformOf(this.#context.surface);
    const run = this.#run(scene, this.#lastStart ?? current);
    const start = this.#seen.startFor(run, current);
    this.#lastStart = isSameTransform(start, current) ? undefined : start;
    if (!isSameTransform(start, run.start)) this.#run(scene, start);
  }

  /**
   * Names the shapes that follow, for `pick` to report.
   *
   * @param id Any value. Without one, they hide other shapes but cannot be picked.
   * @group Picking
   * @example
   * ```js
   * let picker;
   * function scene() {
   *   for (const x of [-90, 0, 90]) {
   *     picker.tag(x);
   *     push();
   *     translate(x, 0);
   *     sphere(35);
   *     pop();
   *   }
   * }
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   picker = createPicker();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   scene();
   *   picker.draw(scene);
   *   picker.highlight(picker.pick(), { stroke: "navy", strokeWeight: 4 });
   * }
   * ```
   */
  tag(id?: Id | null): void {
    if (!this.#pass) return this.#seen.note(id);
    this.#firstTag ??= { id, transform: transformOf(this.#context.surface) };
    if (id == null) return this.#pass.select(undefined);
    if (!this.#slots.has(id)) this.#slots.set(id, this.#ids.push(id) - 1);
    this.#pass.select(this.#slots.get(id));
  }

  /**
   * Says which shape is at a point. `pickAsync` does so without making the frame wait.
   *
   * @param x With `y`, from the canvas's top left. By default the pointer.
   * @returns Its tag, or `undefined`.
   * @group Picking
   * @example
   * ```js
   * let picker;
   * function scene() {
   *   for (const x of [-90, 0, 90]) {
   *     picker.tag(x);
   *     push();
   *     translate(x, 0);
   *     sphere(35);
   *     pop();
   *   }
   * }
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   picker = createPicker();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   scene();
   *   picker.draw(scene);
   *   picker.highlight(picker.pick(), { stroke: "navy", strokeWeight: 4 });
   * }
   * ```
   */
  pick(x?: number, y?: number): Id | undefined {
    const region = this.#pixelAt("pick", x, y);
    if (!region || !this.#buffer) return undefined;
    return this.#ids[slotOfColor(this.#buffer.readPixels(0, region))];
  }

  /** Like `pick`, but delivered later so that the frame need not wait. */
  async pickAsync(x?: number, y?: number): Promise<Id | undefined> {
    const region = this.#pixelAt("pickAsync", x, y);
    if (!region || !this.#buffer) return undefined;
    const ids = this.#ids;
    return ids[slotOfColor(await this.#buffer.readPixelsAsync(0, region))];
  }

  /**
   * Marks a shape with a tint and an outline.
   *
   * @param id Its tag.
   * @param options.fill With `stroke` and `strokeWeight`, how to mark it.
   * @group Picking
   * @example
   * ```js
   * let picker;
   * function scene() {
   *   for (const x of [-90, 0, 90]) {
   *     picker.tag(x);
   *     push();
   *     translate(x, 0);
   *     sphere(35);
   *     pop();
   *   }
   * }
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   picker = createPicker();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   scene();
   *   picker.draw(scene);
   *   picker.highlight(picker.pick(), { stroke: "navy", strokeWeight: 4 });
   * }
   * ```
   */
  highlight(id: Id | null | undefined, options: HighlightOptions = {}): void {
    this.#requireIdle("highlight");
    const style = highlightStyle(this.#context, options, this.#density);
    const slot = this.#slots.get(id as Id);
    if (slot === undefined) return;
    const uniforms = { ...style, ids: this.#buffer, wanted: colorOfSlot(slot) };
    cover("highlight", this.#context, HIGHLIGHT, uniforms, "source-over");
  }

  /** Frees the picker's GPU memory. Removing the sketch does so too. */
  dispose(): void {
    if (this.#isDisposed) return;
    this.#requireIdle("dispose");
    this.#buffer?.dispose();
    this.#isDisposed = true;
    this.#ids = [];
    this.#slots.clear();
  }

  #run(scene: () => void, start: DOMMatrix): Run {
    const context = this.#context;
    const { surface } = context;
    const pass = (this.#pass = new IdPass(context, this.#fitBuffer().texture));
    // A fresh array, because a `pickAsync` that is under way holds the last one.
    this.#ids = [];
    this.#slots.clear();
    this.#firstTag = undefined;
    context.quietly(() => {
      surface.push();
      if (isSameTransform(start, transformOf(surface))) return;
      surface.resetMatrix();
      surface.applyMatrix(...start.toFloat64Array());
    });
    try {
      scene();
      return { start, end: transformOf(surface), firstTag: this.#firstTag };
    } finally {
      this.#pass = undefined;
      context.quietly(() => surface.pop());
      pass.finish();
    }
  }

  #requireIdle(where: string): void {
    if (this.#isDisposed) fail(where, "this picker has been disposed.");
    if (this.#pass) fail(where, "cannot be called from the scene that the picker is drawing.");
  }

  /** Matches the target pixel for pixel, so that its viewport and camera apply unchanged. */
  #fitBuffer(): MultiBuffer {
    const { surface, active } = this.#context;
    const { width, height } = active ?? surface;
    const density = active?.pixelDensity() ?? densityOf(surface);
    const old = this.#buffer;
    this.#isBottomUp = !active;
    if (old?.width === width && old.height === height && this.#density === density) return old;
    this.#buffer = new MultiBuffer(surface, { width, height, density });
    this.#density = density;
    old?.dispose();
    return this.#buffer;
  }

  #pixelAt(where: string, x?: number, y?: number): Region | undefined {
    this.#requireIdle(where);
    const pointer = sketchOf(this.#context.surface) as unknown as {
      mouseX: number;
      mouseY: number;
    };
    const column = Math.floor(requireNumber(where, "x", x ?? pointer.mouseX) * this.#density);
    const row = Math.floor(requireNumber(where, "y", y ?? pointer.mouseY) * this.#density);
    const { pixelWidth = 0, pixelHeight = 0 } = this.#buffer ?? {};
    if (column < 0 || row < 0 || column >= pixelWidth || row >= pixelHeight) return undefined;
    return { x: column, y: this.#isBottomUp ? pixelHeight - 1 - row : row, width: 1, height: 1 };
  }
}
