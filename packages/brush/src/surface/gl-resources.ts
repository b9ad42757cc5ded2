import { COPY, createShader, MIX, type Shader } from "./shaders";

interface Store {
  readonly texture: WebGLTexture;
  readonly width: number;
  readonly height: number;
}

const byContext = new WeakMap<WebGL2RenderingContext, GlResources>();

/** The GL objects for one context, shared by its canvas and framebuffers and made on demand. */
export class GlResources {
  private readonly vertices: WebGLVertexArrayObject;
  private readonly corners: WebGLBuffer;
  /** Holds a copy of the picture, to mix with or to read from. */
  readonly ground: WebGLFramebuffer;
  private readonly shaders = new Map<string, Shader>();
  private readonly stores = new Map<string, Store>();
  private memory: ArrayBuffer = new ArrayBuffer(0);
  private readonly forget = (): void => void byContext.delete(this.gl);

  private constructor(private readonly gl: WebGL2RenderingContext) {
    this.ground = gl.createFramebuffer();
    this.corners = gl.createBuffer();
    // p5 keeps its attributes in the default vertex array, so ours live in another.
    this.vertices = gl.createVertexArray();
    gl.bindVertexArray(this.vertices);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.canvas.addEventListener("webglcontextlost", this.forget, { once: true });
  }

  /** May change GL state. */
  static of(gl: WebGL2RenderingContext): GlResources {
    if (!byContext.has(gl)) byContext.set(gl, new GlResources(gl));
    return byContext.get(gl)!;
  }

  static dispose(gl: WebGL2RenderingContext): void {
    const resources = byContext.get(gl);
    if (!resources) return;
    resources.forget();
    gl.canvas.removeEventListener("webglcontextlost", resources.forget);
    gl.deleteFramebuffer(resources.ground);
    gl.deleteBuffer(resources.corners);
    gl.deleteVertexArray(resources.vertices);
    resources.shaders.forEach(({ program }) => gl.deleteProgram(program));
    resources.stores.forEach(({ texture }) => gl.deleteTexture(texture));
  }

  useShader(name: "copy" | "mix"): Shader {
    const shader = this.shaders.get(name) ?? createShader(this.gl, name === "mix" ? MIX : COPY);
    this.shaders.set(name, shader);
    this.gl.useProgram(shader.program);
    return shader;
  }

  /** Binds a texture of at least this size to a unit. */
  bindTexture(unit: 0 | 1, format: GLenum, width: number, height: number): WebGLTexture {
    const { gl } = this;
    const key = `${unit} ${format}`;
    const store = this.stores.get(key);
    gl.activeTexture(gl.TEXTURE0 + unit);
    if (store && store.width >= width && store.height >= height) {
      gl.bindTexture(gl.TEXTURE_2D, store.texture);
      return store.texture;
    }
    const texture = gl.createTexture();
    width = Math.max(width, store?.width ?? 0);
    height = Math.max(height, store?.height ?? 0);
    gl.deleteTexture(store?.texture ?? null);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.stores.set(key, { texture, width, height });
    return texture;
  }

  /** Memory for an upload or a readback, with arbitrary contents. The next call reuses it. */
  scratch(length: number): Uint8Array {
    if (this.memory.byteLength < length) this.memory = new ArrayBuffer(length + (length >> 2));
    return new Uint8Array(this.memory, 0, length);
  }

  /** Draws triangles whose corners are x, y pairs in clip space. */
  draw(corners: number[]): void {
    const { gl } = this;
    gl.bindVertexArray(this.vertices);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(corners), gl.STREAM_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, corners.length / 2);
  }
}
