import { fail } from "@p5-atelier/core";
import type { BlitOptions } from "./blit";
import { attachmentsOf } from "./checks";
import { MultiBuffer } from "./multi-buffer";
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

/** Two buffers that take turns, so that each picture can be made from the last. */
export class PingPong<Texture = FramebufferLike> {
  #current: MultiBuffer<Texture>;
  #previous: MultiBuffer<Texture>;
  #isDrawing = false;

  /** `owner` is a WEBGL sketch or p5.Graphics. */
  constructor(owner: Owner<Texture>, options: BufferOptions = {}) {
    attachmentsOf("PingPong", SharedContext.of("PingPong", owner), options);
    const settings = { ...options, depth: options.depth ?? false };
    this.#current = new MultiBuffer(owner, settings);
    try {
      this.#previous = new MultiBuffer(owner, settings);
    } catch (error) {
      this.#current.dispose();
      throw error;
    }
  }

  /** The buffer that holds the newest picture. */
  get current(): MultiBuffer<Texture> {
    return this.#current;
  }

  /** The other buffer. After a `step` or `swap`, it holds the picture before. */
  get previous(): MultiBuffer<Texture> {
    return this.#previous;
  }

  /** The newest picture. Ask again after each step, as the two take turns. */
  get texture(): Texture {
    return this.#current.texture;
  }

  /** Every attachment of the newest picture. */
  get textures(): readonly Texture[] {
    return this.#current.textures;
  }

  /** In sketch units. */
  get width(): number {
    return this.#current.width;
  }

  /** In sketch units. */
  get height(): number {
    return this.#current.height;
  }

  /**
   * Makes the next picture from the last one, which the shader finds in `tex0`.
   *
   * @param shader A p5.Shader, or the text of a fragment shader. It gets `vTexCoord`,
   *   `canvasSize` and `texelSize`.
   * @param uniforms Values for the shader, such as `{ time: millis() }`.
   * @group Feedback
   * @example
   * ```js
   * const fade = `precision highp float;
   *   varying vec2 vTexCoord;
   *   uniform sampler2D tex0;
   *   void main() { gl_FragColor = texture2D(tex0, vTexCoord - vec2(0.006, 0)) * 0.99; }`;
   * let trails;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   trails = createPingPong({ format: HALF_FLOAT });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   trails.step(fade);
   *   trails.draw(() => circle(-100, 70 * sin(frameCount / 8), 20));
   *   image(trails.texture, -150, -100);
   * }
   * ```
   */
  step(shader: PassShader, uniforms: Uniforms = {}): void {
    this.#requireIdle("step");
    const last = Object.fromEntries(this.textures.map((each, index) => [`tex${index}`, each]));
    this.#previous.pass(shader, { ...last, ...uniforms });
    this.swap();
  }

  /**
   * Exchanges the newest picture and the one before, for feedback without a shader.
   *
   * @group Feedback
   * @example
   * ```js
   * let pair;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   pair = createPingPong();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   pair.swap();
   *   pair.draw(() => {
   *     clear();
   *     rotate(0.06);
   *     scale(0.97);
   *     image(pair.previous.texture, -150, -100);
   *     circle(90, 0, 14);
   *   });
   *   image(pair.texture, -150, -100);
   * }
   * ```
   */
  swap(): void {
    this.#requireIdle("swap");
    [this.#current, this.#previous] = [this.#previous, this.#current];
  }

  /** Starts drawing on top of the newest picture. */
  begin(): void {
    this.#current.begin();
    this.#isDrawing = true;
  }

  /** Goes back to whatever was being drawn into before `begin`. */
  end(): void {
    this.#current.end();
    this.#isDrawing = false;
  }

  /**
   * Draws on top of the newest picture.
   *
   * @param callback A function that draws.
   * @group Feedback
   * @example
   * ```js
   * let trails;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   trails = createPingPong();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   trails.draw(() => circle(random(-150, 150), random(-100, 100), 30));
   *   image(trails.texture, -150, -100);
   * }
   * ```
   */
  draw(callback: () => void): void {
    this.#requireIdle("draw");
    this.#isDrawing = true;
    try {
      this.#current.draw(callback);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** Copies a buffer, image, graphics or video into the newest picture. */
  blit(source: object, options?: BlitOptions): void {
    this.#current.blit(source, options);
  }

  /** The newest picture's pixels, top row first. */
  readPixels(attachment?: number, region?: Region): Pixels {
    return this.#current.readPixels(attachment, region);
  }

  /** The newest picture's pixels, delivered later so that the frame need not wait. */
  readPixelsAsync(attachment?: number, region?: Region): Promise<Pixels> {
    return this.#current.readPixelsAsync(attachment, region);
  }

  /** Resizes both buffers. A new size clears them. */
  resize(width: number, height: number): void {
    this.#current.resize(width, height);
    this.#previous.resize(width, height);
  }

  /** Frees both buffers. */
  dispose(): void {
    this.#current.dispose();
    this.#previous.dispose();
  }

  #requireIdle(where: string): void {
    if (this.#isDrawing) fail(where, "this pair is being drawn into. Call end() first.");
  }
}
