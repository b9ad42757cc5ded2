import type { Gl } from "../engines/gpu/gpu";

/** What a program does that bears on drawing it from another viewpoint. */
export interface ProgramFacts {
  view: WebGLUniformLocation | null;
  modelView: WebGLUniformLocation | null;
  projection: WebGLUniformLocation | null;
  combined: WebGLUniformLocation | null;
  /** The index of the attribute that holds its vertices, or −1. */
  positions: number;
  /** It would see its place in the quilt, rather than on the canvas. */
  readsPixelPosition: boolean;
  sizesPoints: boolean;
}

export const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

const known = /* @__PURE__ */ new WeakMap<WebGLProgram, ProgramFacts>();

function inspect(gl: Gl, program: WebGLProgram): ProgramFacts {
  const sources = gl.getAttachedShaders(program)?.map((shader) => gl.getShaderSource(shader));
  const code = sources?.join("\n").replace(COMMENT, " ") ?? "";
  return {
    view: gl.getUniformLocation(program, "uViewMatrix"),
    modelView: gl.getUniformLocation(program, "uModelViewMatrix"),
    projection: gl.getUniformLocation(program, "uProjectionMatrix"),
    combined: gl.getUniformLocation(program, "uModelViewProjectionMatrix"),
    positions: gl.getAttribLocation(program, "aPosition"),
    readsPixelPosition: code.includes("gl_FragCoord"),
    sizesPoints: code.includes("gl_PointSize"),
  };
}

export function factsOf(gl: Gl, program: WebGLProgram): ProgramFacts {
  if (!known.has(program)) known.set(program, inspect(gl, program));
  return known.get(program)!;
}
