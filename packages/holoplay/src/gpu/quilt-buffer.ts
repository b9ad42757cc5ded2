import { fail } from "@p5-atelier/core";
import { tileOf, viewCount, type QuiltLayout, type Tile } from "../optics/quilt";
import type { Pixels } from "../outputs/image-files";
import type { Gpu, Shader, Uniforms } from "./gpu";

const FENCE_POLL_MS = 4;

/** GLSL for `tileOf`, and for the colour of a view at a place from (0, 0) to (1, 1). */
export const QUILT_GLSL = `uniform sampler2D picture;
uniform vec2 grid, quiltSize;
vec4 tileOf(float view) {
  float row = floor((view + 0.5) / grid.x);
  vec2 cell = vec2(view - row * grid.x, row);
  return floor(vec4(cell, cell + 1.0) * (quiltSize / grid).xyxy + 0.501);
}
vec3 viewAt(float view, vec2 place) {
  vec4 tile = tileOf(view);
  vec2 pixel = clamp(mix(tile.xy, tile.zw, place), tile.xy + 0.5, tile.zw - 0.5);
  return textureLod(picture, pixel / quiltSize, 0.0).rgb;
}
`;

/** The framebuffer that holds every view. */
export class QuiltBuffer {
  readonly framebuffer: WebGLFramebuffer;
  readonly tiles: Tile[];
  /** What `QUILT_GLSL` needs. */
  readonly uniforms: Uniforms;
  /** Goes up whenever something is drawn. */
  version = 0;
  private readonly texture: WebGLTexture;
  private readonly depth: WebGLRenderbuffer | null;

  constructor(
    readonly gpu: Gpu,
    readonly layout: QuiltLayout,
    hasDepth: boolean,
  ) {
    const { gl, limit } = gpu;
    const { width, height, columns, rows } = layout;
    const refuse = (reason: string): never =>
      fail(
        "holoplay",
        `a quilt of ${width}×${height} ${reason}. Lower options.resolution or views.`,
      );
    if (Math.max(width, height) > limit)
      refuse(`is over this GPU's limit of ${limit} pixels a side`);
    this.tiles = Array.from({ length: viewCount(layout) }, (_, view) => tileOf(layout, view));
    this.uniforms = { grid: [columns, rows], quiltSize: [width, height] };
    this.framebuffer = gl.createFramebuffer();
    this.depth = hasDepth ? gl.createRenderbuffer() : null;
    this.texture = gpu.isolated(() => gpu.createTexture());
    if (!gpu.isolated(() => this.allocate())) {
      this.remove();
      refuse("does not fit in this GPU's memory");
    }
  }

  /** Fills the viewport with a shader that reads the quilt. */
  paint(shader: Shader, uniforms: Uniforms): void {
    this.gpu.cover(shader, this.texture, { ...this.uniforms, ...uniforms });
  }

  /** The quilt's pixels, at the price of waiting for the GPU. */
  readNow(): Pixels {
    const pixels = this.blankPixels();
    this.readInto(pixels.data);
    return pixels;
  }

  /** The pixels that the quilt has now, fetched while the sketch goes on. */
  async read(): Promise<Pixels> {
    const { gl } = this.gpu;
    const pixels = this.blankPixels();
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, pixels.data.length, gl.STREAM_READ);
    this.readInto(undefined);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
      await new Promise((resolve) => setTimeout(resolve, FENCE_POLL_MS));
    }
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels.data);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.deleteBuffer(buffer);
    gl.deleteSync(fence);
    if (gl.isContextLost()) throw new Error("The WebGL context was lost");
    return pixels;
  }

  remove(): void {
    const { gl } = this.gpu;
    gl.deleteFramebuffer(this.framebuffer);
    gl.deleteRenderbuffer(this.depth);
    gl.deleteTexture(this.texture);
  }

  private allocate(): boolean {
    const { gl } = this.gpu;
    const { width, height } = this.layout;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
    if (this.depth) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, this.depth);
      gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, width, height);
      const slot = gl.DEPTH_STENCIL_ATTACHMENT;
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, slot, gl.RENDERBUFFER, this.depth);
    }
    return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
  }

  private blankPixels(): Pixels {
    const { width, height } = this.layout;
    return { data: new Uint8Array(width * height * 4), width, height };
  }

  /** Without `data`, reads into the bound pixel buffer. */
  private readInto(data: Uint8Array | undefined): void {
    const { gl } = this.gpu;
    const { width, height } = this.layout;
    this.gpu.isolated(() => {
      gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
      if (data) gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
      else gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    });
  }
}
