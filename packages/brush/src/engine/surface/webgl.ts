import { isWebGl2, withPlainGlState, type GlContext } from "@p5-atelier/core";
import { areaOf, boundsOfAll, type Bounds } from "../geometry/bounds";
import { drawMap, mapSize, runsOfGlaze } from "../pigment/coverage-map";
import type { Glaze, GlazeStack } from "../pigment/glazes";
import { scaleColor, type Patch, patchOf } from "../pigment/patch";
import { GlResources, type Store } from "./gl-resources";
import { KnownGround } from "./ground";
import type { Shader } from "./shaders";
import type { Surface } from "./surface";
import { paintAsBrush, type Watcher } from "./watch";
import { watchWebGl } from "./watch-webgl";

/** Up to this many coats, a shader pass for each is cheaper than making the GPU wait for a read. */
const MOST_SHADER_PASSES = 4;

/** A framebuffer's size in pixels. Its rows run downwards, unlike a canvas's. */
export type FramebufferSize = () => readonly [width: number, height: number];

/** A rectangle as GL counts it. */
type Box = readonly [x: number, y: number, width: number, height: number];

/** WebGL 1 lacks these names. */
const [RGB8, RGBA8, RGBA16F, RGBA32F] = [0x8051, 0x8058, 0x881a, 0x8814];

/**
 * Whatever is bound for drawing in a WebGL context: the canvas, or a framebuffer. WebGL 1, which
 * is all that p5 has before 1.7, always mixes on the processor.
 */
export class WebGLSurface implements Surface {
  private format?: GLenum;
  private readonly ground: KnownGround = new KnownGround();
  private canKnowGround: () => boolean = () => false;
  private readonly isPremultiplied: boolean;

  constructor(
    private readonly gl: GlContext,
    private readonly framebufferSize?: FramebufferSize,
  ) {
    // Before 1.6, p5 keeps its canvas in straight alpha.
    const isOldCanvas = !framebufferSize && !isWebGl2(gl);
    this.isPremultiplied = !isOldCanvas || gl.getContextAttributes()?.premultipliedAlpha !== false;
  }

  get width(): number {
    return this.framebufferSize?.()[0] ?? this.gl.drawingBufferWidth;
  }

  get height(): number {
    return this.framebufferSize?.()[1] ?? this.gl.drawingBufferHeight;
  }

  problem(): string | undefined {
    if (!this.gl.isContextLost()) return undefined;
    return "the browser has taken the canvas's WebGL context away. Draw again once it is restored.";
  }

  watch(watcher: Watcher, isNew: boolean): void {
    this.canKnowGround = watchWebGl(this.gl, watcher, this.ground, isNew);
  }

  /** A driver builds a program's code at its first draw. This one covers no pixel's centre. */
  warmUp(): void {
    this.run((resources) => {
      const store = resources.bindTexture(0, RGBA8, 1, 1);
      const nothing = { left: 0, top: 0, right: 0, bottom: 0 };
      this.ground.writing(() =>
        this.cover(resources, resources.useShader("copy"), store, 0, 0, [nothing]),
      );
    });
    this.gl.flush();
  }

  get context(): GlContext {
    return this.gl;
  }

  apply(stack: GlazeStack): void {
    paintAsBrush(() => this.mix(stack));
  }

  write(bounds: Bounds, pixels: Int32Array): void {
    paintAsBrush(() => this.replace(bounds, pixels));
  }

  private mix(stack: GlazeStack): void {
    const { gl, ground, isPremultiplied } = this;
    const canKnow = this.canKnowGround();
    if (!canKnow) ground.forget();
    this.run((resources) => {
      const isFew = stack.glazes.length <= MOST_SHADER_PASSES;
      const suitsShader = isWebGl2(gl) && !stack.workspace.holdsInks;
      // Reading bytes would cost a floating-point framebuffer its precision.
      if (suitsShader && !ground.knows(stack) && (isFew || this.holdsFloats())) {
        for (const glaze of stack.glazes) this.mixOnGpu(gl, resources, stack, glaze);
        return;
      }
      const runs = stack.runs();
      let store: Store | undefined;
      ground.mix(stack, {
        isPremultiplied,
        read: (unknown) =>
          Array<Patch>(unknown.length).fill(this.download(resources, boundsOfAll(unknown))),
        write: (run, pixels) => {
          store ??= resources.bindTexture(0, RGBA8, this.width, this.height);
          this.upload(run, pixels);
        },
      });
      ground.writing(() => this.cover(resources, resources.useShader("copy"), store!, 0, 0, runs));
    });
    if (!canKnow) ground.forget();
  }

  read(bounds: Bounds): Int32Array {
    let copy: Int32Array = new Int32Array(0);
    this.run((resources) => {
      copy = this.convert(this.download(resources, bounds), bounds, (alpha) => 255 / alpha);
    });
    return copy;
  }

  private replace(bounds: Bounds, pixels: Int32Array): void {
    this.run((resources) => {
      const store = resources.bindTexture(0, RGBA8, this.width, this.height);
      this.upload(
        bounds,
        this.convert(patchOf(pixels, bounds), bounds, (alpha) => alpha / 255),
      );
      this.cover(resources, resources.useShader("copy"), store, 0, 0, [bounds]);
    });
  }

  dispose(): void {
    GlResources.dispose(this.gl);
  }

  private run(work: (resources: GlResources) => void): void {
    const { gl } = this;
    if (gl.isContextLost()) return;
    // The stencil test stays as it is, so that p5's clipping applies.
    withPlainGlState(gl, { textureUnits: 2, rawUploads: true }, () => {
      gl.viewport(0, 0, this.width, this.height);
      work(GlResources.of(gl));
    });
  }

  /** The target's pixel format. A copy from an antialiased target must match it exactly. */
  private targetFormat(): GLenum {
    const { gl } = this;
    if (this.format) return this.format;
    const bits = gl.getParameter(gl.RED_BITS) as number;
    const bytes = gl.getParameter(gl.ALPHA_BITS) ? RGBA8 : RGB8;
    return (this.format = bits === 32 ? RGBA32F : bits === 16 ? RGBA16F : bytes);
  }

  private holdsFloats(): boolean {
    return this.targetFormat() === RGBA32F || this.targetFormat() === RGBA16F;
  }

  private boxOf({ left, top, right, bottom }: Bounds): Box {
    return [left, this.framebufferSize ? top : this.height - bottom, right - left, bottom - top];
  }

  /** The pixels of `bounds`, row by row, converted between GL's alpha and ours. */
  private convert(
    { pixels, origin, stride }: Patch,
    bounds: Bounds,
    factor: (alpha: number) => number,
  ): Int32Array {
    const result = new Int32Array(areaOf(bounds));
    for (let y = bounds.top, index = 0; y < bounds.bottom; y++) {
      for (let x = bounds.left; x < bounds.right; x++) {
        const pixel = pixels[origin + y * stride + x];
        const alpha = pixel >>> 24;
        const isSame = alpha === 255 || !this.isPremultiplied;
        result[index++] = isSame ? pixel : alpha && scaleColor(pixel, factor(alpha));
      }
    }
    return result;
  }

  /** Copies part of the picture to the same place in a texture on unit 1. */
  private copyGround(gl: WebGL2RenderingContext, resources: GlResources, box: Box): void {
    const [x, y, width, height] = box;
    const target = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
    const { texture } = resources.bindTexture(1, this.targetFormat(), this.width, this.height);
    const edges = [x, y, x + width, y + height] as const;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
    resources.drawInto(gl, texture);
    gl.blitFramebuffer(...edges, ...edges, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target);
  }

  private download(resources: GlResources, bounds: Bounds): Patch {
    const { gl } = this;
    const box = this.boxOf(bounds);
    const bytes = resources.scratch(4 * box[2] * box[3]);
    if (isWebGl2(gl)) {
      this.ground.writing(() => this.copyGround(gl, resources, box));
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, resources.ground);
    }
    if (this.holdsFloats()) {
      const floats = new Float32Array(bytes.length);
      gl.readPixels(...box, gl.RGBA, gl.FLOAT, floats);
      new Uint8ClampedArray(bytes.buffer).set(floats.map((value) => 255 * value));
    } else {
      gl.readPixels(...box, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    }
    const pixels = new Int32Array(bytes.buffer, 0, bytes.length / 4);
    if (this.framebufferSize) return patchOf(pixels, bounds);
    return { pixels, origin: (bounds.bottom - 1) * box[2] - bounds.left, stride: -box[2] };
  }

  /** Copies pixels to the same place in the bound texture, whose rows run downwards. */
  private upload({ left, top, right, bottom }: Bounds, pixels: Int32Array): void {
    const { gl } = this;
    const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      left,
      top,
      right - left,
      bottom - top,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      bytes,
    );
  }

  private mixOnGpu(
    gl: WebGL2RenderingContext,
    resources: GlResources,
    stack: GlazeStack,
    glaze: Glaze,
  ): void {
    const { ink, covers, piles } = glaze.coat;
    const runs = stack.glazes.length > 1 ? runsOfGlaze(stack, glaze) : stack.runs();
    const bounds = boundsOfAll(runs);
    const [width, height] = mapSize(bounds);
    const map = resources.scratch(width * height).fill(0);
    drawMap(stack, glaze, bounds, map);

    this.copyGround(gl, resources, this.boxOf(bounds));
    const whole = mapSize({ left: 0, top: 0, right: this.width, bottom: this.height });
    const store = resources.bindTexture(0, gl.R8, ...whole);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.UNSIGNED_BYTE, map);
    const shader = resources.useShader("mix");
    const [red, green, blue] = [0, 8, 16].map((shift) => ((ink >> shift) & 255) / 255);
    gl.uniform4f(shader.ink, red, green, blue, covers ? -1 : Number(piles));
    this.cover(resources, shader, store, bounds.left, bounds.top, runs);
  }

  /** Runs the current shader over some rectangles, with its paint's first texel at `left`, `top`. */
  private cover(
    resources: GlResources,
    shader: Shader,
    paint: Store,
    left: number,
    top: number,
    rectangles: readonly Bounds[],
  ): void {
    const { gl, width, height } = this;
    const isUpright = this.framebufferSize !== undefined;
    gl.uniform2f(shader.origin, left, isUpright ? top : height - top);
    gl.uniform2f(shader.size, paint.width, isUpright ? paint.height : -paint.height);
    const across = (x: number): number => (2 * x) / width - 1;
    const up = (y: number): number => (isUpright ? 1 : -1) * ((2 * y) / height - 1);
    const corners: number[] = [];
    for (const rectangle of rectangles) {
      const [start, end] = [across(rectangle.left), across(rectangle.right)];
      const [upper, lower] = [up(rectangle.top), up(rectangle.bottom)];
      corners.push(start, upper, end, upper, start, lower, start, lower, end, upper, end, lower);
    }
    resources.draw(corners);
  }
}
