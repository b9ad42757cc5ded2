import { fail } from "@p5-atelier/core";

/** The part of p5.Shader that passes use. */
export interface Shader {
  setUniform(name: string, value: unknown): void;
}

/** A shader of ours, and its program once it has drawn. p5 has no way to delete one. */
export interface Compiled {
  shader: Shader;
  program?: WebGLProgram;
}

/** A sketch that writes a changing number into its source must not fill the GPU. */
const MOST_SHADERS = 64;

/** Stretches p5's unit rectangle over the viewport, whatever the camera. */
function vertexSource(isVersion3: boolean): string {
  const head = isVersion3
    ? "#version 300 es\nin vec3 aPosition; out vec2 vTexCoord;"
    : "attribute vec3 aPosition; varying vec2 vTexCoord;";
  return `${head}
void main() {
  vTexCoord = aPosition.xy;
  gl_Position = vec4(aPosition.xy * 2.0 - 1.0, 0.0, 1.0);
}`;
}

/** Turns fragment source into p5 shaders, once each. */
export class ShaderCache {
  readonly #compiled = new Map<string, Compiled>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly create: (vertex: string, fragment: string) => Shader,
  ) {}

  /** The shader for `source`. Throws the compiler's message if it has a mistake. */
  get(where: string, source: string): Compiled {
    const compiled = this.#compiled.get(source) ?? this.#compile(where, source.trimStart());
    // Inserting afresh keeps the least recently used first.
    this.#compiled.delete(source);
    this.#compiled.set(source, compiled);
    if (this.#compiled.size > MOST_SHADERS) this.#delete([...this.#compiled.keys()][0]);
    return compiled;
  }

  /** Frees every program. */
  clear(): void {
    for (const source of this.#compiled.keys()) this.#delete(source);
  }

  #compile(where: string, source: string): Compiled {
    // p5 1.11 only logs a compiler error, and then fails somewhere else.
    const { gl } = this;
    const trial = gl.createShader(gl.FRAGMENT_SHADER);
    if (trial) {
      gl.shaderSource(trial, source);
      gl.compileShader(trial);
      const failed = gl.getShaderParameter(trial, gl.COMPILE_STATUS) === false;
      const log = gl.getShaderInfoLog(trial);
      gl.deleteShader(trial);
      if (failed) fail(where, `the fragment shader does not compile.\n${log}`);
    }
    return { shader: this.create(vertexSource(/^#version\s+300/.test(source)), source) };
  }

  #delete(source: string): void {
    const program = this.#compiled.get(source)?.program;
    this.#compiled.delete(source);
    if (!program) return;
    for (const shader of this.gl.getAttachedShaders(program) ?? []) this.gl.deleteShader(shader);
    this.gl.deleteProgram(program);
  }
}
