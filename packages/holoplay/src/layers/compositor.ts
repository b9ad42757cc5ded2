import type { Gl, Shader } from "../gpu/gpu";
import type { QuiltBuffer } from "../gpu/quilt-buffer";
import type { Sheet } from "./sheet";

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

/** The rest of p5's modes, for backdrop `b` and source `s`, as W3C Compositing 1 defines them. */
const FORMULAS: Record<string, string> = {
  multiply: "b * s",
  darken: "min(b, s)",
  lighten: "max(b, s)",
  difference: "abs(b - s)",
  exclusion: "b + s - 2.0 * b * s",
  overlay: "hardLight(s, b)",
  "hard-light": "hardLight(b, s)",
  "color-dodge": "min(b / max(1.0 - s, 1e-5), 1.0)",
  "color-burn": "1.0 - min((1.0 - b) / max(s, 1e-5), 1.0)",
  "soft-light": `b + (2.0 * s - 1.0) * mix(b * (1.0 - b),
    mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), step(0.25, b)) - b, step(0.5, s))`,
};

function formulaShader(formula: string): Shader {
  const fragment = `uniform sampler2D picture, backdrop;
in vec2 uv;
out vec4 color;
vec3 hardLight(vec3 b, vec3 s) {
  return mix(2.0 * b * s, 1.0 - 2.0 * (1.0 - b) * (1.0 - s), step(0.5, s));
}
void main() {
  vec4 over = textureLod(picture, uv, 0.0), under = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
  vec3 s = over.rgb / max(over.a, 1e-5), b = under.rgb / max(under.a, 1e-5);
  color = vec4(mix(s, ${formula}, under.a), 1.0) * over.a;
}`;
  return { vertex: VERTEX, fragment };
}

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

/** Lays sheets on every view of a quilt, in a context of our own. */
export class Compositor {
  private readonly picture: WebGLTexture;
  private backdrop?: WebGLTexture;
  private readonly shaders = new Map<string, Shader>();

  constructor(
    private readonly quilt: QuiltBuffer,
    private readonly canvasSize: readonly number[],
  ) {
    const { gpu } = quilt;
    const { gl } = gpu;
    this.picture = gpu.createTexture();
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gpu.isolated(() => {
      gl.enableVertexAttribArray(0);
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.bufferData(gl.ARRAY_BUFFER, 16, gl.STREAM_DRAW);
    });
  }

  /** Fills the quilt with a colour, given as a pixel of a sheet. */
  fill(pixel: number): void {
    const { gl } = this.quilt.gpu;
    const color = [0, 8, 16, 24].map((bit) => ((pixel >>> bit) & 255) / 255);
    this.onQuilt(() => gl.clearBufferfv(gl.COLOR, 0, color));
  }

  /** Draws a sheet, moved in each view by its entry in `shifts`. */
  lay(sheet: Sheet, shifts: number[], isOpaque: boolean): void {
    const { gpu, tiles } = this.quilt;
    const { gl } = gpu;
    const { left, top, width, height, patches, blend } = sheet;
    const corners = trianglesOf(patches);
    this.onQuilt(() => {
      const shader = blend in FORMULAS ? this.prepareFormula(blend) : PLAIN;
      const bytes = new Uint8Array(sheet.pixels.buffer);
      gl.bindTexture(gl.TEXTURE_2D, this.picture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      gl.bufferData(gl.ARRAY_BUFFER, corners, gl.STREAM_DRAW);
      if (!isOpaque) gl.enable(gl.BLEND);
      gl.blendFunc(...(FACTORS[blend] ?? FACTORS["source-over"])(gl));
      gpu.use(shader, { sheet: [left, top, width, height], canvasSize: this.canvasSize });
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

  /** A shader cannot read what it draws on, so it gets a copy. */
  private prepareFormula(blend: string): Shader {
    const { gpu, layout } = this.quilt;
    const { gl } = gpu;
    gl.activeTexture(gl.TEXTURE1);
    this.backdrop ??= gpu.createTexture();
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, layout.width, layout.height, 0);
    gl.activeTexture(gl.TEXTURE0);
    const shader = this.shaders.get(blend) ?? formulaShader(FORMULAS[blend]);
    this.shaders.set(blend, shader);
    return shader;
  }
}
