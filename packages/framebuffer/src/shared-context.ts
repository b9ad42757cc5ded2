import {
  activeFramebufferOf,
  addHooks,
  describeValue,
  fail,
  rendererOf,
  requireSupport,
  sketchOf,
  withoutChecks,
  type DrawingTarget,
  type Support,
} from "@p5-atelier/core";
import { allowMoreOutputs } from "./outputs";
import { ShaderCache, type Shader } from "./shader-cache";
import type { FramebufferLike } from "./types";

/** The public methods of a sketch or p5.Graphics that this package calls. */
export interface Surface extends DrawingTarget {
  createFramebuffer(options?: object): FramebufferLike;
  createShader(vertex: string, fragment: string): Shader;
  shader(shader: Shader): void;
  setCamera(camera: object): void;
  blendMode(mode: string): void;
  rectMode(mode: string): void;
  rect(x: number, y: number, width: number, height: number): void;
  fill(gray: number): void;
  noStroke(): void;
  noLights(): void;
  resetMatrix(): void;
  applyMatrix(...columns: number[]): void;
  push(): void;
  pop(): void;
}

const SUPPORT: Support = {
  renderers: ["WEBGL 2"],
  since: "1.7",
  q5: false,
  advice: "Call createCanvas(width, height, WEBGL) first.",
};

const contexts = /* @__PURE__ */ new WeakMap<object, SharedContext>();

/** What the buffers of one WebGL context share. */
export class SharedContext {
  readonly shaders: ShaderCache;
  readonly #releases = new Set<() => void>();

  private constructor(
    readonly surface: Surface,
    readonly gl: WebGL2RenderingContext,
  ) {
    this.shaders = new ShaderCache(gl, (vertex, fragment) =>
      surface.createShader(vertex, fragment),
    );
    allowMoreOutputs(gl);
    addHooks(sketchOf(surface), { remove: () => this.#releases.forEach((release) => release()) });
  }

  /** What is shared within a sketch or p5.Graphics, which must use WebGL 2. */
  static of(where: string, owner: object): SharedContext {
    if (typeof (owner as Partial<Surface> | undefined)?.push !== "function") {
      fail(where, `needs a WEBGL sketch or p5.Graphics; got ${describeValue(owner)}.`);
    }
    requireSupport(where, owner, SUPPORT);
    const gl = rendererOf(owner)?.drawingContext as WebGL2RenderingContext;
    const context = contexts.get(gl) ?? new SharedContext(owner as Surface, gl);
    contexts.set(gl, context);
    return context;
  }

  /** The p5.Framebuffer being drawn into, if any. */
  get active(): FramebufferLike | undefined {
    return activeFramebufferOf(this.surface) as FramebufferLike | undefined;
  }

  /** The GL framebuffer being drawn into, or null for the canvas. */
  get bound(): WebGLFramebuffer | null {
    return this.gl.getParameter(this.gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  }

  /** Runs our own p5 calls without p5's parameter checks. */
  quietly<Result>(calls: () => Result): Result {
    return withoutChecks(sketchOf(this.surface), calls);
  }

  /** Runs our own p5 calls with `framebuffer` as the target. */
  inside<Result>(framebuffer: FramebufferLike, calls: () => Result): Result {
    return this.quietly(() => {
      framebuffer.begin();
      try {
        return calls();
      } finally {
        framebuffer.end();
      }
    });
  }

  /** Calls `release` when the sketch is removed. Returns a function that withdraws it. */
  hold(release: () => void): () => void {
    this.#releases.add(release);
    return () => {
      this.#releases.delete(release);
      if (this.#releases.size === 0) this.shaders.clear();
    };
  }
}
