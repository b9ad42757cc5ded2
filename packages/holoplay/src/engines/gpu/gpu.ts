import { fail, linkProgram, withPlainGlState } from "@p5-atelier/core";
import type { Tile } from "../../optics/quilt";
import type { Target } from "../../scene";

export type Gl = WebGL2RenderingContext;

/** Floats and vectors of floats. The samplers `picture`, `backdrop` and `table` are units 0 to 2. */
export type Uniforms = Record<string, number | readonly number[]>;

/** The GLSL of a program, without its header. By default it covers the viewport. */
export interface Shader {
  vertex?: string;
  fragment: string;
}

/** A canvas so small that a picture would pass through it in more pieces is resized after all. */
const MOST_PIECES = 64;
const HEADER = "#version 300 es\nprecision highp float;\n";
const COVER = `out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
}`;

/** The context's own methods, past whatever we, p5 or anyone else has laid over them. */
function unwrapped(context: Gl): Gl {
  const descriptors = Object.getOwnPropertyDescriptors(WebGL2RenderingContext.prototype);
  const members = Object.entries(descriptors).map(([name, { value }]): [string, unknown] => [
    name,
    typeof value === "function" ? (value as () => unknown).bind(context) : value,
  ]);
  return Object.fromEntries(members) as unknown as Gl;
}

/** Our share of a WebGL context that may be p5's. */
export class Gpu {
  readonly gl: Gl;
  readonly canvas: HTMLCanvasElement;
  /** The longest side of anything that this GPU can draw on, in pixels. */
  readonly limit: number;
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly programs = new Map<Shader, WebGLProgram>();

  constructor(
    readonly context: Gl,
    private readonly isBorrowed: boolean,
  ) {
    const gl = (this.gl = unwrapped(context));
    this.canvas = context.canvas as HTMLCanvasElement;
    this.vertexArray = gl.createVertexArray();
    this.limit = Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE) as number,
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array),
    );
  }

  /** Runs `work` from a plain state, then puts back everything that p5 believes to be set. */
  isolated<Result>(work: () => Result): Result {
    return withPlainGlState(this.gl, { textureUnits: 1, unclipped: true }, () => {
      this.gl.bindVertexArray(this.vertexArray);
      return work();
    });
  }

  /** A smooth, clamped texture, left bound. */
  createTexture(): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return texture;
  }

  use(shader: Shader, uniforms: Uniforms): void {
    const { gl } = this;
    const program = this.programs.get(shader) ?? this.compile(shader);
    gl.useProgram(program);
    for (const [name, value] of Object.entries(uniforms)) {
      const values = [value].flat();
      const setter = `uniform${values.length as 1 | 2 | 3 | 4}fv` as const;
      gl[setter](gl.getUniformLocation(program, name), values);
    }
  }

  /** Fills the viewport with `shader`'s rendering of `picture`. */
  cover(shader: Shader, picture: WebGLTexture, uniforms: Uniforms): void {
    const { gl } = this;
    this.use(shader, uniforms);
    gl.bindTexture(gl.TEXTURE_2D, picture);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  /** Runs `paint` on the context's canvas, in a viewport that fills it unless one is given. */
  paintCanvas(paint: () => void, viewport?: Tile): void {
    const { x, y, width, height } = viewport ?? {
      x: 0,
      y: 0,
      width: this.canvas.width,
      height: this.canvas.height,
    };
    this.isolated(() => {
      this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, null);
      this.gl.viewport(x, y, width, height);
      paint();
    });
  }

  /**
   * Fills a 2D canvas by way of the context's own, whose picture is lost. Resizing a canvas stalls
   * the GPU, so the picture passes through in pieces. `paint` is told where each lies in it.
   */
  paintOnto(target: Target, paint: (corner: number[]) => void): void {
    const { canvas } = this;
    const { width, height } = target.canvas;
    const before = { width: canvas.width, height: canvas.height };
    const pieces = Math.ceil(width / before.width) * Math.ceil(height / before.height);
    if (!this.isBorrowed || pieces > MOST_PIECES) {
      this.resize(Math.max(width, before.width), Math.max(height, before.height));
    }
    for (let y = 0; y < height; y += canvas.height) {
      for (let x = 0; x < width; x += canvas.width) {
        this.paintCanvas(() => paint([x, y]), { x: -x, y: -y, width, height });
        target.drawImage(canvas, x, height - y - canvas.height);
      }
    }
    if (this.isBorrowed) this.resize(before.width, before.height);
  }

  dispose(): void {
    for (const program of this.programs.values()) this.gl.deleteProgram(program);
    this.gl.deleteVertexArray(this.vertexArray);
    if (!this.isBorrowed) this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  private resize(width: number, height: number): void {
    if (this.canvas.width !== width) this.canvas.width = width;
    if (this.canvas.height !== height) this.canvas.height = height;
  }

  private compile(shader: Shader): WebGLProgram {
    const { gl } = this;
    const program = gl.createProgram();
    const shaders = [
      [gl.VERTEX_SHADER, HEADER + (shader.vertex ?? COVER)],
      [gl.FRAGMENT_SHADER, HEADER + shader.fragment],
    ] as const;
    if (!linkProgram(gl, program, shaders) && !gl.isContextLost()) {
      fail("holoplay", `this GPU refused a shader. ${gl.getProgramInfoLog(program)}`);
    }
    gl.useProgram(program);
    gl.uniform1i(gl.getUniformLocation(program, "backdrop"), 1);
    gl.uniform1i(gl.getUniformLocation(program, "table"), 2);
    this.programs.set(shader, program);
    return program;
  }
}
