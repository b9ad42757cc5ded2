import type { QuiltLayout } from "../../optics/quilt";
import type { Gpu } from "./gpu";

/** A framebuffer of a quilt's size, and the renderbuffers that belong to it. */
export class RenderTarget {
  readonly framebuffer: WebGLFramebuffer;
  /** False if the GPU had no memory for it. */
  readonly isComplete: boolean;
  private readonly renderbuffers: WebGLRenderbuffer[] = [];

  /** `color` is a texture to draw on, or the number of samples that a pixel shall have. */
  constructor(
    private readonly gpu: Gpu,
    { width, height }: QuiltLayout,
    color: WebGLTexture | number,
    hasDepth: boolean,
  ) {
    const { gl } = gpu;
    const samples = typeof color === "number" ? color : 0;
    const attach = (slot: number, format: number): void => {
      const renderbuffer = gl.createRenderbuffer();
      this.renderbuffers.push(renderbuffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, slot, gl.RENDERBUFFER, renderbuffer);
    };
    this.framebuffer = gl.createFramebuffer();
    this.isComplete = gpu.isolated(() => {
      gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
      if (typeof color === "number") attach(gl.COLOR_ATTACHMENT0, gl.RGBA8);
      else gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, color, 0);
      if (hasDepth) attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
      return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
    });
  }

  dispose(): void {
    const { gl } = this.gpu;
    gl.deleteFramebuffer(this.framebuffer);
    for (const renderbuffer of this.renderbuffers) gl.deleteRenderbuffer(renderbuffer);
  }
}
