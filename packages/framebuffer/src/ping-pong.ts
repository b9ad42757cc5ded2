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

  /** Makes the next picture with a shader, which finds the last in `tex0`, `tex1` and so on. */
  step(shader: PassShader, uniforms: Uniforms = {}): void {
    this.#requireIdle("step");
    const last = Object.fromEntries(this.textures.map((each, index) => [`tex${index}`, each]));
    this.#previous.pass(shader, { ...last, ...uniforms });
    this.swap();
  }

  /** Exchanges `current` and `previous`, for feedback drawn with p5's own functions. */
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

  /** Draws on top of the newest picture: to seed it, or to paint into it. */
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
