import { isWebGl2, withPlainGlState, type GlContext } from "@p5-atelier/core";
import type { Bounds } from "../geometry/bounds";
import { applyGlazes, scaleColor } from "../pigment/apply";
import type { Glaze, GlazeStack } from "../pigment/glazes";
import { dirtyRectangles } from "./dirty-tiles";
import { GlResources } from "./gl-resources";
import type { Surface } from "./surface";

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

  apply(stack: GlazeStack): void {
    const { gl } = this;
    this.run((resources) => {
      // Reading bytes would cost a floating-point framebuffer its precision.
      if (isWebGl2(gl) && (stack.glazes.length <= MOST_SHADER_PASSES || this.holdsFloats())) {
        for (const glaze of stack.glazes) this.mixOnGpu(gl, resources, stack, glaze);
        return;
      }
      const bounds = stack.bounds();
      const pixels = this.download(resources, bounds);
      const layout = this.layout(bounds, bounds.right - bounds.left);
      applyGlazes(stack, { pixels, ...layout, premultiplied: this.isPremultiplied });
      const dirty = dirtyRectangles(stack.positions.subarray(0, stack.count), bounds);
      this.upload(resources, bounds, pixels, dirty);
    });
  }

  read(bounds: Bounds): Int32Array {
    let pixels: Int32Array = new Int32Array(0);
    this.run((resources) => (pixels = this.download(resources, bounds)));
    return this.reorder(bounds, pixels, (alpha) => 255 / alpha);
  }

  write(bounds: Bounds, pixels: Int32Array): void {
    const premultiplied = this.reorder(bounds, pixels, (alpha) => alpha / 255);
    this.run((resources) => this.upload(resources, bounds, premultiplied, [bounds]));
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

  /** Where pixel x, y lies in GL's memory for `bounds`: at `origin + y × stride + x`. */
  private layout(bounds: Bounds, rowLength: number): { origin: number; stride: number } {
    return this.framebufferSize
      ? { origin: -bounds.top * rowLength - bounds.left, stride: rowLength }
      : { origin: (bounds.bottom - 1) * rowLength - bounds.left, stride: -rowLength };
  }

  /** Converts between GL's row order and alpha and ours, in either direction. */
  private reorder(
    bounds: Bounds,
    pixels: Int32Array,
    factor: (alpha: number) => number,
  ): Int32Array {
    const width = bounds.right - bounds.left;
    const { origin, stride } = this.layout(bounds, width);
    const result = new Int32Array(width * (bounds.bottom - bounds.top));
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

  /** Copies part of the picture to the same place in a texture on unit 1, bound for reading. */
  private copyGround(gl: WebGL2RenderingContext, resources: GlResources, box: Box): void {
    const [x, y, width, height] = box;
    const target = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
    const { texture } = resources.bindTexture(1, this.targetFormat(), this.width, this.height);
    const edges = [x, y, x + width, y + height] as const;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resources.ground);
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.blitFramebuffer(...edges, ...edges, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, resources.ground);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target);
  }

  private download(resources: GlResources, bounds: Bounds): Int32Array {
    const { gl } = this;
    const box = this.boxOf(bounds);
    const bytes = resources.scratch(4 * box[2] * box[3]);
    if (isWebGl2(gl)) this.copyGround(gl, resources, box);
    if (this.holdsFloats()) {
      const floats = new Float32Array(bytes.length);
      gl.readPixels(...box, gl.RGBA, gl.FLOAT, floats);
      new Uint8ClampedArray(bytes.buffer).set(floats.map((value) => 255 * value));
    } else {
      gl.readPixels(...box, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    }
    return new Int32Array(bytes.buffer, 0, bytes.length / 4);
  }

  private upload(
    resources: GlResources,
    bounds: Bounds,
    pixels: Int32Array,
    dirty: Bounds[],
  ): void {
    const { gl } = this;
    const [x, y, width, height] = this.boxOf(bounds);
    const bytes = new Uint8Array(pixels.buffer);
    const store = resources.bindTexture(0, RGBA8, this.width, this.height);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    const shader = resources.useShader("copy");
    gl.uniform2f(shader.origin, x, y);
    gl.uniform2f(shader.size, store.width, store.height);
    this.cover(resources, dirty);
  }

  private mixOnGpu(
    gl: WebGL2RenderingContext,
    resources: GlResources,
    stack: GlazeStack,
    glaze: Glaze,
  ): void {
    const { bounds, ink, start, end } = glaze;
    const { positions, levels } = stack;
    const box = this.boxOf(bounds);
    const [x, y, width, height] = box;
    // GL expects each row to start on a multiple of four bytes.
    const rowLength = (width + 3) & ~3;
    const { origin, stride } = this.layout(bounds, rowLength);
    const coverage = resources.scratch(rowLength * height).fill(0);
    for (let entry = start; entry < end; entry++) {
      coverage[origin + (positions[entry] >>> 16) * stride + (positions[entry] & 65535)] =
        levels[entry];
    }

    this.copyGround(gl, resources, box);
    resources.bindTexture(0, gl.R8, this.width, this.height);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.UNSIGNED_BYTE, coverage);
    const shader = resources.useShader("mix");
    const [red, green, blue] = [0, 8, 16].map((shift) => ((ink >> shift) & 255) / 255);
    gl.uniform2f(shader.origin, x, y);
    gl.uniform4f(shader.ink, red, green, blue, glaze.covers ? -1 : Number(glaze.piles));
    this.cover(resources, dirtyRectangles(positions.subarray(start, end), bounds));
  }

  /** Runs the current shader over some rectangles. */
  private cover(resources: GlResources, rectangles: Bounds[]): void {
    const scaleX = 2 / this.width;
    const scaleY = 2 / this.height;
    const corners = rectangles.flatMap((rectangle) => {
      const [x, y, width, height] = this.boxOf(rectangle);
      const [left, right] = [x * scaleX - 1, (x + width) * scaleX - 1];
      const [low, high] = [y * scaleY - 1, (y + height) * scaleY - 1];
      return [left, low, right, low, left, high, left, high, right, low, right, high];
    });
    resources.draw(corners);
  }
}
