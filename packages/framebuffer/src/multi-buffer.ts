import { fail, rendererOf, requireNumber, requireOptions } from "@p5-atelier/core";
import { attach, handlesOf, requireFormat, type Handles } from "./attachment";
import { blit, type BlitOptions } from "./blit";
import {
  attachmentsOf,
  requireCallback,
  requireComplete,
  requireRegion,
  requireSize,
} from "./checks";
import { cover, requireShader, samplerOf } from "./cover";
import { intercept } from "./intercept";
import { currentOutputs } from "./outputs";
import { readLater, readNow } from "./read";
import { SharedContext } from "./shared-context";
import type {
  BufferOptions,
  FramebufferLike,
  Owner,
  PassShader,
  Pixels,
  Region,
  Uniforms,
} from "./types";

/**
 * Several colour attachments that one pass writes together. Each is a real p5.Framebuffer, and
 * between `begin` and `end` the first one borrows the storage of the others.
 */
export class MultiBuffer<Texture = FramebufferLike> {
  readonly #context: SharedContext;
  readonly #attachments: FramebufferLike[] = [];
  readonly #antialias: boolean;
  /** Absent once the buffer is disposed. */
  #letGo?: () => void;
  /** Present between `begin` and `end`. */
  #stopRouting?: () => void;

  /** `owner` is a WEBGL sketch or p5.Graphics. */
  constructor(owner: Owner<Texture>, options: BufferOptions = {}) {
    const where = "MultiBuffer";
    const context = (this.#context = SharedContext.of(where, owner));
    const settings = attachmentsOf(where, context, options);
    const { width, height, density, depth = true, antialias = false } = options;
    const shared = { width, height, density, antialias, channels: "rgba" };
    this.#antialias = antialias;
    this.#letGo = context.hold(() => this.#release());
    try {
      for (const [index, own] of settings.entries()) {
        const all = { ...shared, ...own, depth: depth && index === 0 };
        this.#attachments.push(context.quietly(() => context.surface.createFramebuffer(all)));
      }
      this.draw(() => requireComplete(where, context.gl));
      for (const [index, { format }] of settings.entries()) {
        requireFormat(where, handlesOf(context, this.#attachments[index]), format);
      }
    } catch (error) {
      this.#release();
      throw error;
    }
    Object.freeze(this.#attachments);
  }

  /** One p5.Framebuffer per attachment, for `image`, `texture` and `setUniform`. */
  get textures(): readonly Texture[] {
    return this.#attachments as Texture[];
  }

  /** The first attachment, which also holds `depth`. */
  get texture(): Texture {
    return this.textures[0];
  }

  /** The number of colour attachments. */
  get attachmentCount(): number {
    return this.#attachments.length;
  }

  /** In sketch units. */
  get width(): number {
    return this.#attachments[0].width;
  }

  /** In sketch units. */
  get height(): number {
    return this.#attachments[0].height;
  }

  /** Width times density: the length of a row of `readPixels`. */
  get pixelWidth(): number {
    return Math.floor(this.width * this.#attachments[0].pixelDensity());
  }

  /** Height times density. */
  get pixelHeight(): number {
    return Math.floor(this.height * this.#attachments[0].pixelDensity());
  }

  /** Sends drawing here, without clearing. A shader's output at location n goes to attachment n. */
  begin(): void {
    this.#requireIdle("begin");
    const context = this.#context;
    const { gl } = context;
    const handles = this.#attachments.map((attachment) => handlesOf(context, attachment));
    context.quietly(() => this.#attachments[0].begin());
    for (let index = 1; index < handles.length; index++) attach(gl, index, handles[index].storage);
    this.#stopRouting = handles.length > 1 ? this.#route(handles) : () => {};
  }

  /** Goes back to whatever was being drawn into before `begin`. */
  end(): void {
    const context = this.#context;
    const [first, ...others] = this.#attachments;
    if (!this.#stopRouting) fail("end", "this buffer has not begun. Call begin() first.");
    if (context.active !== first)
      fail("end", "another buffer began inside this one. End it first.");
    this.#stopRouting();
    this.#stopRouting = undefined;
    // Left attached, the others could not be sampled while drawing into the first alone.
    others.forEach((_, index) => attach(context.gl, index + 1, null));
    context.gl.drawBuffers([context.gl.COLOR_ATTACHMENT0]);
    context.quietly(() => first.end());
    // p5 resolves an antialiased framebuffer only when it has seen it end.
    if (this.#antialias) for (const other of others) context.inside(other, () => {});
  }

  /**
   * Sends p5's drawing to the buffer. `begin` and `end` do the same around your own lines.
   *
   * @param callback A function that draws.
   * @group Several pictures at once
   * @example
   * ```js
   * let buffer;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   buffer.draw(() => {
   *     clear();
   *     normalMaterial();
   *     rotateY(frameCount / 50);
   *     rotateX(0.5);
   *     box(100);
   *   });
   *   image(buffer.texture, -150, -100);
   * }
   * ```
   */
  draw(callback: () => void): void {
    requireCallback("draw", callback);
    this.begin();
    try {
      callback();
    } finally {
      this.end();
    }
  }

  /**
   * Sets every pixel of every picture to what a shader gives.
   *
   * @param shader A p5.Shader, or the text of a fragment shader. It gets `vTexCoord`,
   *   `canvasSize` and `texelSize`.
   * @param uniforms Values for the shader, such as `{ time: millis() }`.
   * @group Several pictures at once
   * @example
   * ```js
   * const both = `#version 300 es
   *   precision highp float;
   *   in vec2 vTexCoord;
   *   layout(location = 0) out vec4 first;
   *   layout(location = 1) out vec4 second;
   *   void main() {
   *     first = vec4(vTexCoord, 0.5, 1);
   *     second = vec4(fract(vTexCoord * 4.), 0.5, 1);
   *   }`;
   * let buffer;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer({ attachments: 2 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   buffer.pass(both);
   *   image(buffer.textures[0], -150, -100, 150, 200);
   *   image(buffer.textures[1], 0, -100, 150, 200);
   * }
   * ```
   */
  pass(shader: PassShader, uniforms: Uniforms = {}): void {
    this.#requireIdle("pass");
    requireShader("pass", shader);
    for (const name in uniforms) {
      if (!this.#attachments.some(({ color }) => color === samplerOf(uniforms[name]))) continue;
      fail("pass", `uniform "${name}" reads the buffer being written. Use a PingPong's step().`);
    }
    const canvasSize = [this.width, this.height];
    const texelSize = [1 / this.pixelWidth, 1 / this.pixelHeight];
    this.draw(() => cover("pass", this.#context, shader, { canvasSize, texelSize, ...uniforms }));
  }

  /**
   * Copies a picture into the buffer.
   *
   * @param source An image, a graphics, a video or another buffer.
   * @param options.to `{ x, y, width, height }` in pixels. By default all of it.
   * @param options.filter `NEAREST`, the default, or `LINEAR`.
   * @group Several pictures at once
   * @example
   * ```js
   * let buffer;
   *
   * async function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer({
   *     width: 30,
   *     height: 20,
   *     density: 1,
   *     textureFiltering: NEAREST,
   *   });
   *   buffer.blit(await loadImage("poppies.jpg"));
   * }
   *
   * function draw() {
   *   background("ivory");
   *   image(buffer.texture, -150, -100, 300, 200);
   * }
   * ```
   */
  blit(source: object, options: BlitOptions = {}): void {
    this.#requireIdle("blit");
    requireOptions("blit", options, { attachment: true, from: true, to: true, filter: true });
    blit(this.#context, source, this.#attachment("blit", options.attachment ?? 0), options);
  }

  /**
   * Reads the buffer's colours.
   *
   * @param attachment Which of its pictures, counting from 0. Default 0.
   * @param region `{ x, y, width, height }` in pixels. By default all of it.
   * @returns Red, green, blue and alpha for each pixel, from the top left.
   * @group Several pictures at once
   * @example
   * ```js
   * let buffer;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   buffer.draw(() => {
   *     clear();
   *     normalMaterial();
   *     rotateY(frameCount / 50);
   *     rotateX(0.5);
   *     box(100);
   *   });
   *   const middle = {
   *     x: buffer.pixelWidth / 2,
   *     y: buffer.pixelHeight / 2,
   *     width: 1,
   *     height: 1,
   *   };
   *   fill(...buffer.readPixels(0, middle));
   *   square(-50, -50, 100);
   * }
   * ```
   */
  readPixels(attachment = 0, region?: Region): Pixels {
    return readNow(this.#context.gl, ...this.#locate("readPixels", attachment, region));
  }

  /**
   * Reads the buffer's colours, without making the frame wait for them.
   *
   * @param attachment Which of its pictures, counting from 0. Default 0.
   * @param region `{ x, y, width, height }` in pixels. By default all of it.
   * @returns A promise of what `readPixels` gives.
   * @group Several pictures at once
   * @example
   * ```js
   * let buffer;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   buffer.draw(() => {
   *     clear();
   *     normalMaterial();
   *     rotateY(frameCount / 50);
   *     rotateX(0.5);
   *     box(100);
   *   });
   *   image(buffer.texture, -150, -100);
   * }
   *
   * // Click the picture, and then press a key.
   * async function keyPressed() {
   *   print((await buffer.readPixelsAsync()).length, "numbers");
   * }
   * ```
   */
  async readPixelsAsync(attachment = 0, region?: Region): Promise<Pixels> {
    return readLater(this.#context.gl, ...this.#locate("readPixelsAsync", attachment, region));
  }

  /** A new size clears the contents, and stops the buffer following the canvas. */
  resize(width: number, height: number): void {
    this.#requireIdle("resize");
    const context = this.#context;
    requireSize("resize", context, { width, height, density: this.#attachments[0].pixelDensity() });
    const [oldWidth, oldHeight] = [this.width, this.height];
    if (width === oldWidth && height === oldHeight) return;
    context.quietly(() => this.#attachments.forEach((each) => each.resize(width, height)));
    try {
      this.draw(() => requireComplete("resize", context.gl));
    } catch (error) {
      context.quietly(() => this.#attachments.forEach((each) => each.resize(oldWidth, oldHeight)));
      throw error;
    }
  }

  /** Frees the buffer's GPU memory. Removing the sketch does so too. Repeating it does nothing. */
  dispose(): void {
    if (this.#letGo) this.#requireIdle("dispose");
    this.#release();
  }

  #release(): void {
    if (!this.#letGo) return;
    this.#stopRouting?.();
    this.#letGo();
    this.#letGo = undefined;
    // A p5.Graphics that was removed has no renderer left to ask.
    if (rendererOf(this.#context.surface)) this.#attachments.forEach((each) => each.remove());
  }

  /** WebGL drops a draw whose shader lacks an output for any enabled attachment, as p5's do. */
  #route(handles: Handles[]): () => void {
    const context = this.#context;
    const { gl } = context;
    let enabled: ReadonlySet<number> | undefined;
    const all = new Set(handles.keys());
    return intercept(gl, (proceed, clearMask) => {
      if (context.bound === handles[0].framebuffer) {
        const wanted = clearMask === undefined ? currentOutputs(gl) : all;
        if (wanted !== enabled) {
          gl.drawBuffers(
            handles.map((_, index) => (wanted.has(index) ? gl.COLOR_ATTACHMENT0 + index : gl.NONE)),
          );
        }
        enabled = wanted;
      }
      proceed();
    });
  }

  #attachment(where: string, index: number): FramebufferLike {
    if (!this.#letGo) fail(where, "this buffer has been disposed.");
    const max = this.attachmentCount - 1;
    requireNumber(where, "attachment", index, { min: 0, max, integer: true });
    return this.#attachments[index];
  }

  #requireIdle(where: string): void {
    this.#attachment(where, 0);
    if (this.#stopRouting) fail(where, "this buffer is being drawn into. Call end() first.");
  }

  #locate(where: string, index: number, region?: Region): [Handles, Region] {
    const handles = handlesOf(this.#context, this.#attachment(where, index));
    const whole = { x: 0, y: 0, width: this.pixelWidth, height: this.pixelHeight };
    return [handles, region ? requireRegion(where, region, whole) : whole];
  }
}
