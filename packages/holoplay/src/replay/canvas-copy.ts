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

const AS_IT_IS: Shader = {
  fragment: `uniform sampler2D picture;
in vec2 uv;
out vec4 color;
void main() { color = texture(picture, uv); }`,
};

/** A copy of the canvas's picture, to put back there or into tiles of a quilt. */
export class CanvasCopy {
  private texture?: WebGLTexture;
  private size: string = "";

  constructor(private readonly quilt: QuiltBuffer) {}

  private get canvasSize(): string {
    const { width, height } = this.quilt.gpu.canvas;
    return `${width} ${height}`;
  }

  take(): void {
    const { gpu } = this.quilt;
    const { gl, canvas } = gpu;
    const format = gl.getContextAttributes()?.alpha ? gl.RGBA : gl.RGB;
    gpu.paintCanvas(() => {
      gl.bindTexture(gl.TEXTURE_2D, (this.texture ??= gpu.createTexture()));
      gl.copyTexImage2D(gl.TEXTURE_2D, 0, format, 0, 0, canvas.width, canvas.height, 0);
    });
    this.size = this.canvasSize;
  }

  /** A canvas that has been resized since stays blank. */
  putBack(): void {
    const { gpu } = this.quilt;
    if (this.size === this.canvasSize)
      gpu.paintCanvas(() => gpu.cover(AS_IT_IS, this.texture!, {}));
  }

  /** `scale` is the share of each tile that the canvas takes up. */
  putInto(views: Iterable<number>, scale: readonly number[]): void {
    const { quilt } = this;
    const { gpu } = quilt;
    const { gl } = gpu;
    gpu.isolated(() => {
      gl.bindFramebuffer(gl.FRAMEBUFFER, quilt.framebuffer);
      for (const view of views) {
        const { x, y, width, height } = quilt.tiles[view];
        gl.viewport(x, y, width, height);
        gpu.cover(CANVAS_TO_TILE, this.texture!, { scale });
      }
    });
    quilt.version++;
  }

  dispose(): void {
    this.quilt.gpu.gl.deleteTexture(this.texture ?? null);
  }
}
