import type { Calibration } from "../../optics/calibration";
import type { Preview } from "../../optics/previews";
import { refuseLayout, requireSidesWithin, tilesOf } from "../../optics/quilt";
import type { QuiltLayout, Tile } from "../../optics/quilt";
import type { Pixels } from "../../image-files";
import type { Quilt, Target } from "../../scene";
import type { Gl, Gpu, Shader, Uniforms } from "./gpu";
import { paintMapping } from "./mapping";
import { paintPreview } from "./previews";
import { RenderTarget } from "./render-target";

const FENCE_POLL_MS = 4;
/** WebGL 2 promises this many everywhere. */
const SAMPLES = 4;

/** The framebuffer that holds every view. */
export class QuiltBuffer implements Quilt {
  readonly tiles: Tile[];
  readonly limit: number;
  version = 0;
  private readonly texture: WebGLTexture;
  private readonly plain: RenderTarget;
  /** Where drawing goes if it is antialiased. It is averaged into the texture on demand. */
  private multisampled?: RenderTarget;
  private resolvedVersion = 0;
  /** Kept from one `copyInto` to the next, since making it costs more than filling it. */
  private transit?: WebGLBuffer;

  /** Without the memory for `antialias`, it does without. */
  constructor(
    readonly gpu: Gpu,
    readonly layout: QuiltLayout,
    { depth = false, antialias = false } = {},
  ) {
    const { gl } = gpu;
    this.limit = gpu.limit;
    requireSidesWithin(layout, gpu.limit, "this GPU's");
    this.tiles = tilesOf(layout);
    this.texture = gpu.isolated(() => {
      const texture = gpu.createTexture();
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, layout.width, layout.height);
      return texture;
    });
    if (antialias) this.multisampled = new RenderTarget(gpu, layout, SAMPLES, depth);
    if (!this.multisampled?.isComplete) this.dropSamples();
    this.plain = new RenderTarget(gpu, layout, this.texture, depth && !this.multisampled);
    if (!this.plain.isComplete) {
      this.dispose();
      refuseLayout(layout, "does not fit in this GPU's memory");
    }
  }

  /** Where to draw. Raise `version` afterwards. */
  get framebuffer(): WebGLFramebuffer {
    return (this.multisampled ?? this.plain).framebuffer;
  }

  /** Fills the viewport with a shader that reads the quilt. */
  paint(shader: Shader, uniforms: Uniforms): void {
    const { columns, rows, width, height } = this.layout;
    this.resolve();
    const shape = { grid: [columns, rows], quiltSize: [width, height] };
    this.gpu.cover(shader, this.texture, { ...shape, ...uniforms });
  }

  drawPreview(target: Target, preview: Preview): void {
    this.gpu.paintOnto(target, () => paintPreview(this, preview));
  }

  drawMapping(target: Target, calibration: Calibration, blends: boolean): void {
    this.gpu.paintOnto(target, (corner) => paintMapping(this, calibration, blends, corner));
  }

  /** Copies the pixels out, at the price of waiting for the GPU. */
  copyInto(data: Uint8Array): void {
    // Chromium takes ten times as long to read so many pixels straight into an array.
    this.transit ??= this.createPixelBuffer(this.gpu.gl.STREAM_COPY);
    this.pack(this.transit);
    this.unpack(this.transit, data);
  }

  readNow(): Pixels {
    const pixels = this.blankPixels();
    this.copyInto(pixels.data);
    return pixels;
  }

  async read(): Promise<Pixels> {
    const { gl } = this.gpu;
    const pixels = this.blankPixels();
    const buffer = this.createPixelBuffer(gl.STREAM_READ);
    this.pack(buffer);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
      await new Promise((resolve) => setTimeout(resolve, FENCE_POLL_MS));
    }
    this.unpack(buffer, pixels.data);
    gl.deleteBuffer(buffer);
    gl.deleteSync(fence);
    if (gl.isContextLost()) throw new Error("The WebGL context was lost");
    return pixels;
  }

  dispose(): void {
    const { gl } = this.gpu;
    this.dropSamples();
    this.plain.dispose();
    gl.deleteTexture(this.texture);
    gl.deleteBuffer(this.transit ?? null);
  }

  private dropSamples(): void {
    this.multisampled?.dispose();
    this.multisampled = undefined;
  }

  private resolve(): void {
    const { gpu, multisampled } = this;
    if (!multisampled || this.resolvedVersion === this.version) return;
    this.resolvedVersion = this.version;
    const { gl } = gpu;
    const { width, height } = this.layout;
    gpu.isolated(() => {
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, multisampled.framebuffer);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.plain.framebuffer);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    });
  }

  private blankPixels(): Pixels {
    const { width, height } = this.layout;
    return { data: new Uint8Array(width * height * 4), width, height };
  }

  private withPixelBuffer(buffer: WebGLBuffer, work: (gl: Gl) => void): void {
    const { gl } = this.gpu;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    work(gl);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  }

  private createPixelBuffer(usage: number): WebGLBuffer {
    const buffer = this.gpu.gl.createBuffer();
    const bytes = this.layout.width * this.layout.height * 4;
    this.withPixelBuffer(buffer, (gl) => gl.bufferData(gl.PIXEL_PACK_BUFFER, bytes, usage));
    return buffer;
  }

  private pack(buffer: WebGLBuffer): void {
    const { width, height } = this.layout;
    this.resolve();
    this.gpu.isolated(() =>
      this.withPixelBuffer(buffer, (gl) => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, this.plain.framebuffer);
        gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
      }),
    );
  }

  private unpack(buffer: WebGLBuffer, data: Uint8Array): void {
    this.withPixelBuffer(buffer, (gl) => gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, data));
  }
}
