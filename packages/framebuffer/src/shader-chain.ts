import { describeValue, fail, requireOptions } from "@p5-atelier/core";
import { requireTexture } from "./blit";
import { requireShader, samplerOf } from "./cover";
import { MultiBuffer } from "./multi-buffer";
import { PingPong } from "./ping-pong";
import type { BufferOptions, FramebufferLike, Owner, PassShader, Uniforms } from "./types";

/** One link of a chain. Its fields may be changed between frames. */
export interface Pass {
  shader: PassShader;
  /** These win over the uniforms given to `apply`. */
  uniforms?: Uniforms;
  /** Set to false to skip the pass. */
  enabled?: boolean;
}

function toPass(entry: Pass | PassShader): Pass {
  const isPass = typeof entry === "object" && entry !== null && !("setUniform" in entry);
  const pass = isPass ? (entry as Pass) : { shader: entry };
  requireOptions("ShaderChain", pass, { shader: true, uniforms: true, enabled: true });
  requireShader("ShaderChain", pass.shader);
  return pass;
}

/** Shader passes that run in order, each on the result of the one before. */
export class ShaderChain<Texture = FramebufferLike> {
  /** The passes, in order. */
  readonly passes: Pass[];
  readonly #owner: Owner<Texture>;
  readonly #pair: PingPong<Texture>;
  readonly #options: BufferOptions;
  /** Keeps the input of a chain that is fed its own result. */
  #spare?: MultiBuffer<Texture>;

  /** `owner` is a WEBGL sketch or p5.Graphics. */
  constructor(
    owner: Owner<Texture>,
    passes: readonly (Pass | PassShader)[],
    options: BufferOptions = {},
  ) {
    if (!Array.isArray(passes)) {
      fail("ShaderChain", `needs an array of shaders; got ${describeValue(passes)}.`);
    }
    this.passes = passes.map(toPass);
    this.#owner = owner;
    this.#pair = new PingPong(owner, options);
    this.#options = { ...options, attachments: 1, depth: false };
  }

  /** The buffer that holds the latest result, for `readPixels`. */
  get output(): MultiBuffer<Texture> {
    return this.#pair.current;
  }

  /**
   * Sends a picture through the chain.
   *
   * @param source An image, a graphics or a framebuffer.
   * @param uniforms Values for the shader, such as `{ time: millis() }`.
   * @returns A framebuffer, to draw with `image`.
   * @group Chains
   * @example
   * ```js
   * const head =
   *   "precision highp float; varying vec2 vTexCoord; uniform sampler2D tex0;";
   * const blocks = `${head} void main() { gl_FragColor = texture2D(tex0, floor(vTexCoord * 40.) / 40.); }`;
   * const swap = `${head} void main() { gl_FragColor = texture2D(tex0, vTexCoord).bgra; }`;
   * let chain, photo;
   *
   * async function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   chain = createShaderChain([blocks, swap]);
   *   photo = await loadImage("poppies.jpg");
   * }
   *
   * function draw() {
   *   background("ivory");
   *   image(chain.apply(photo), -150, -100, 300, 200);
   * }
   * ```
   */
  apply(source: object, uniforms: Uniforms = {}): Texture {
    requireTexture("apply", source);
    const pair = this.#pair;
    const original = this.#isOwn(source) ? this.#copy(source) : source;
    const passes = this.passes.filter(({ enabled = true }) => enabled);
    if (passes.length === 0) pair.blit(original, { filter: "linear" });
    for (const [index, pass] of passes.entries()) {
      const input = index === 0 ? { tex0: original } : {};
      pair.step(pass.shader, { original, ...input, ...uniforms, ...pass.uniforms });
    }
    return pair.texture;
  }

  /** Changes the size at which the passes run. */
  resize(width: number, height: number): void {
    this.#pair.resize(width, height);
  }

  /** Frees the chain's buffers. */
  dispose(): void {
    this.#pair.dispose();
    this.#spare?.dispose();
  }

  #isOwn(source: object): boolean {
    const { current, previous } = this.#pair;
    const textures = [...current.textures, ...previous.textures];
    return textures.some((texture) => samplerOf(texture) === samplerOf(source));
  }

  #copy(source: object): object {
    this.#spare ??= new MultiBuffer(this.#owner, this.#options);
    this.#spare.resize(this.#pair.width, this.#pair.height);
    this.#spare.blit(source);
    return this.#spare;
  }
}
