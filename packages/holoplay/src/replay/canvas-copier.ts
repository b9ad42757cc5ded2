import type { Shader } from "../engines/gpu/gpu";
import type { QuiltBuffer } from "../engines/gpu/quilt-buffer";

const CANVAS_TO_TILE: Shader = {
  fragment: `uniform sampler2D picture;
uniform vec2 scale;
in vec2 uv;
out vec4 color;
void main() {
  vec2 place = (uv - 0.5) / scale + 0.5;
  color = vec4(clamp(place, 0.0, 1.0) == place ? texture(picture, place).rgb : vec3(0.0), 1.0);
}`,
};

/** Copies what is on the real canvas into tiles of a quilt. */
export class CanvasCopier {
  private texture?: WebGLTexture;

  constructor(private readonly quilt: QuiltBuffer) {}

  /** `scale` is the share of each tile that the canvas takes up. */
  copyTo(views: Iterable<number>, scale: readonly number[]): void {
    const { quilt } = this;
    const { gpu } = quilt;
    const { gl, canvas } = gpu;
    gpu.paintCanvas(() => {
      const texture = (this.texture ??= gpu.createTexture());
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 0, 0, canvas.width, canvas.height, 0);
      gl.bindFramebuffer(gl.FRAMEBUFFER, quilt.framebuffer);
      for (const view of views) {
        const { x, y, width, height } = quilt.tiles[view];
        gl.viewport(x, y, width, height);
        gpu.cover(CANVAS_TO_TILE, texture, { scale });
      }
    });
    quilt.version++;
  }

  dispose(): void {
    this.quilt.gpu.gl.deleteTexture(this.texture ?? null);
  }
}
