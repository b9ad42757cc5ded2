import type { Gl, Shader } from "../engines/gpu/gpu";
import type { QuiltBuffer } from "../engines/gpu/quilt-buffer";
import { blendTable, TABLE_SIDE } from "./blend-table";
import type { Coat, Compositor, SheetCoat } from "./compositor";

// The patches of a sheet, cut off at the canvas's edges.
const VERTEX = `layout(location = 0) in vec2 position;
uniform vec4 sheet;
uniform vec2 canvasSize;
uniform float shift;
out vec2 uv;
void main() {
  vec2 corner = vec2(clamp(position.x + shift, 0.0, canvasSize.x), position.y);
  uv = (corner - vec2(shift, 0.0) - sheet.xy) / sheet.zw;
  gl_Position = vec4((corner / canvasSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

const PLAIN: Shader = {
  vertex: VERTEX,
  fragment: `uniform sampler2D picture;
in vec2 uv;
out vec4 color;
void main() { color = textureLod(picture, uv, 0.0); }`,
};

/** Source and destination factors for the modes that WebGL's own blending can do. */
const FACTORS: Record<string, (gl: Gl) => [number, number]> = {
  "source-over": (gl) => [gl.ONE, gl.ONE_MINUS_SRC_ALPHA],
  lighter: (gl) => [gl.ONE, gl.ONE],
  screen: (gl) => [gl.ONE, gl.ONE_MINUS_SRC_COLOR],
  "destination-out": (gl) => [gl.ZERO, gl.ONE_MINUS_SRC_ALPHA],
};

/** For the rest of p5's modes. It recolours the paint, which is then laid plainly. */
const TABLED: Shader = {
  vertex: VERTEX,
  fragment: `uniform sampler2D picture, backdrop, table;
in vec2 uv;
out vec4 color;
float blend(float under, float over) {
  return texelFetch(table, ivec2(min(vec2(under, over), 1.0) * 255.0 + 0.5), 0).r;
}
void main() {
  vec4 over = textureLod(picture, uv, 0.0), under = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
  vec3 s = over.rgb / max(over.a, 1e-5), b = under.rgb / max(under.a, 1e-5);
  vec3 blended = vec3(blend(b.r, s.r), blend(b.g, s.g), blend(b.b, s.b));
  color = vec4(mix(s, blended, under.a), 1.0) * over.a;
}`,
};

function trianglesOf(patches: number[]): Float32Array {
  const corners = new Float32Array(patches.length * 3);
  for (let index = 0; index < patches.length; index += 4) {
    const [left, top, right, bottom] = patches.slice(index, index + 4);
    corners.set(
      [left, top, right, top, left, bottom, left, bottom, right, top, right, bottom],
      index * 3,
    );
  }
  return corners;
}

/** Lays sheets with the graphics card, in a context of our own. */
export class GpuCompositor implements Compositor {
  private readonly picture: WebGLTexture;
  private backdrop?: WebGLTexture;
  private table?: WebGLTexture;

  constructor(
    readonly quilt: QuiltBuffer,
    private readonly canvasSize: readonly number[],
  ) {
    const { gpu } = quilt;
    const { gl } = gpu;
    this.picture = gpu.createTexture();
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gpu.isolated(() => {
      gl.enableVertexAttribArray(0);
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.bufferData(gl.ARRAY_BUFFER, 16, gl.STREAM_DRAW);
    });
  }

  get isLost(): boolean {
    return this.quilt.gpu.gl.isContextLost();
  }

  paint(coats: Coat[]): void {
    for (const coat of coats) {
      if (typeof coat === "number") this.fill(coat);
      else this.lay(coat);
    }
  }

  dispose(): void {
    this.quilt.gpu.dispose();
  }

  private fill(pixel: number): void {
    const { gl } = this.quilt.gpu;
    const color = [0, 8, 16, 24].map((bit) => ((pixel >>> bit) & 255) / 255);
    this.onQuilt(() => gl.clearBufferfv(gl.COLOR, 0, color));
  }

  private lay({ sheet, shifts, isOpaque }: SheetCoat): void {
    const { gpu, tiles } = this.quilt;
    const { gl } = gpu;
    const { pixels, left, top, width, height, patches, blend } = sheet;
    const corners = trianglesOf(patches);
    this.onQuilt(() => {
      const table = blend in FACTORS ? undefined : blendTable(blend);
      if (table) this.prepareTable(table);
      const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
      gl.bindTexture(gl.TEXTURE_2D, this.picture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      gl.bufferData(gl.ARRAY_BUFFER, corners, gl.STREAM_DRAW);
      if (!isOpaque) gl.enable(gl.BLEND);
      gl.blendFunc(...(FACTORS[blend] ?? FACTORS["source-over"])(gl));
      gpu.use(table ? TABLED : PLAIN, {
        sheet: [left, top, width, height],
        canvasSize: this.canvasSize,
      });
      const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram;
      const shift = gl.getUniformLocation(program, "shift");
      tiles.forEach((tile, view) => {
        gl.viewport(tile.x, tile.y, tile.width, tile.height);
        gl.uniform1f(shift, shifts[view]);
        gl.drawArrays(gl.TRIANGLES, 0, corners.length / 2);
      });
      gl.disable(gl.BLEND);
    });
  }

  private onQuilt(work: () => void): void {
    const { gpu, framebuffer } = this.quilt;
    gpu.isolated(() => {
      gpu.gl.bindFramebuffer(gpu.gl.FRAMEBUFFER, framebuffer);
      work();
    });
    this.quilt.version++;
  }

  /** Gives the shader its table, and a copy of the quilt, since it cannot read what it draws on. */
  private prepareTable(table: Uint8Array): void {
    const { gpu, layout } = this.quilt;
    const { gl } = gpu;
    gl.activeTexture(gl.TEXTURE1);
    this.backdrop ??= gpu.createTexture();
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, layout.width, layout.height, 0);
    gl.activeTexture(gl.TEXTURE2);
    this.table ??= gpu.createTexture();
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.R8,
      TABLE_SIDE,
      TABLE_SIDE,
      0,
      gl.RED,
      gl.UNSIGNED_BYTE,
      table,
    );
    gl.activeTexture(gl.TEXTURE0);
  }
}
