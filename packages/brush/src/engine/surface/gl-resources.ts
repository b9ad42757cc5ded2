import { fail, isWebGl2, type GlContext } from "@p5-atelier/core";
import { createShader, type Shader } from "./shaders";

/** A texture and its size. */
export interface Store {
  readonly texture: WebGLTexture;
  readonly width: number;
  readonly height: number;
}

/** A vertex array, which WebGL 1 has only by way of an extension. */
interface VertexArray {
  bind(): void;
  dispose(): void;
}

function createVertexArray(gl: GlContext): VertexArray {
  if (isWebGl2(gl)) {
    const array = gl.createVertexArray();
    return { bind: () => gl.bindVertexArray(array), dispose: () => gl.deleteVertexArray(array) };
  }
  const extension =
    gl.getExtension("OES_vertex_array_object") ??
    fail("brush", "this browser's WebGL 1 has no vertex arrays. Use a 2D canvas.");
  const array = extension.createVertexArrayOES();
  return {
    bind: () => extension.bindVertexArrayOES(array),
    dispose: () => extension.deleteVertexArrayOES(array),
  };
}

const byContext = new WeakMap<GlContext, GlResources>();

/** The GL objects for one context, shared by its canvas and framebuffers and made on demand. */
export class GlResources {
  private readonly vertices: VertexArray;
  private readonly corners: WebGLBuffer;
  /** Holds a copy of the picture, to mix with or to read from. */
  readonly ground: WebGLFramebuffer;
  private readonly shaders = new Map<string, Shader>();
  private readonly stores = new Map<number, Store>();
  private attached?: WebGLTexture;
  private memory: ArrayBuffer = new ArrayBuffer(0);
  private readonly forget = (): void => void byContext.delete(this.gl);

  private constructor(private readonly gl: GlContext) {
    this.ground = gl.createFramebuffer();
    this.corners = gl.createBuffer();
    // p5 keeps its attributes in the default vertex array, so ours live in another.
    this.vertices = createVertexArray(gl);
    this.vertices.bind();
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.canvas.addEventListener("webglcontextlost", this.forget, { once: true });
  }

  /** May change GL state. */
  static of(gl: GlContext): GlResources {
    if (!byContext.has(gl)) byContext.set(gl, new GlResources(gl));
    return byContext.get(gl)!;
  }

  static dispose(gl: GlContext): void {
    const resources = byContext.get(gl);
    if (!resources) return;
    resources.forget();
    gl.canvas.removeEventListener("webglcontextlost", resources.forget);
    gl.deleteFramebuffer(resources.ground);
    gl.deleteBuffer(resources.corners);
    resources.vertices.dispose();
    resources.shaders.forEach(({ program }) => gl.deleteProgram(program));
    resources.stores.forEach(({ texture }) => gl.deleteTexture(texture));
  }

  useShader(name: "copy" | "mix"): Shader {
    const shader = this.shaders.get(name) ?? createShader(this.gl, name);
    this.shaders.set(name, shader);
    this.gl.useProgram(shader.program);
    return shader;
  }

  /** Binds a texture of at least this size to a unit. On WebGL 1 it is always RGBA bytes. */
  bindTexture(unit: 0 | 1, format: GLenum, width: number, height: number): Store {
    const { gl } = this;
    const key = 2 * format + unit;
    const store = this.stores.get(key);
    gl.activeTexture(gl.TEXTURE0 + unit);
    if (store && store.width >= width && store.height >= height) {
      gl.bindTexture(gl.TEXTURE_2D, store.texture);
      return store;
    }
    const texture = gl.createTexture();
    width = Math.max(width, store?.width ?? 0);
    height = Math.max(height, store?.height ?? 0);
    gl.deleteTexture(store?.texture ?? null);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    if (isWebGl2(gl)) gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    else
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    // WebGL 1 repeats only textures whose sides are powers of two.
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    const made = { texture, width, height };
    this.stores.set(key, made);
    return made;
  }

  /** Binds `ground` for drawing, with a texture as its picture. */
  drawInto(gl: WebGL2RenderingContext, texture: WebGLTexture): void {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.ground);
    // Attaching has the browser check the framebuffer afresh.
    if (this.attached === texture) return;
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    this.attached = texture;
  }

  /** Memory for an upload or a readback, with arbitrary contents. The next call reuses it. */
  scratch(length: number): Uint8Array {
    if (this.memory.byteLength < length) this.memory = new ArrayBuffer(length + (length >> 2));
    return new Uint8Array(this.memory, 0, length);
  }

  /** Draws triangles whose corners are x, y pairs in clip space. */
  draw(corners: number[]): void {
    const { gl } = this;
    this.vertices.bind();
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(corners), gl.STREAM_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, corners.length / 2);
  }
}
