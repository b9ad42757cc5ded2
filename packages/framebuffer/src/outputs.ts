import { Patches } from "@p5-atelier/core";

const known = /* @__PURE__ */ new WeakMap<WebGLProgram, Set<number>>();

function findOutputs(gl: WebGL2RenderingContext, program: WebGLProgram): Set<number> {
  const fragment = gl
    .getAttachedShaders(program)
    ?.find((shader) => gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.FRAGMENT_SHADER);
  const source = (fragment && gl.getShaderSource(fragment)) ?? "";
  const locations = new Set<number>();
  // WebGL cannot list outputs. The text only suggests names, and the linker has the last word.
  for (const [declaration] of source.matchAll(/\bout\s[^;{]*/g)) {
    for (const [, name, isArray] of declaration.matchAll(
      /\b(?!gl_|_?webgl_)([a-z_]\w*)\s*(\[)?/gi,
    )) {
      locations.add(gl.getFragDataLocation(program, name));
      for (let index = 1; isArray; index++) {
        const location = gl.getFragDataLocation(program, `${name}[${index}]`);
        if (location < 0) break;
        locations.add(location);
      }
    }
  }
  locations.delete(-1);
  // GLSL 1.00 declares nothing and writes gl_FragColor.
  return locations.size > 0 ? locations : new Set([0]);
}

/** The attachments that the current program's fragment shader has outputs for. */
export function currentOutputs(gl: WebGL2RenderingContext): ReadonlySet<number> {
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
  if (!program) return new Set();
  const outputs = known.get(program) ?? findOutputs(gl, program);
  known.set(program, outputs);
  return outputs;
}

/** p5 gives its materials' output no location, which is an error once a sketch adds a second. */
export function allowMoreOutputs(gl: WebGL2RenderingContext): void {
  new Patches().intercept(gl, "shaderSource", (setSource) => (shader, given) => {
    const source = String(given);
    const hasMore = /layout\s*\(\s*location\s*=\s*[1-9]\s*\)\s*out\b/.test(source);
    return setSource(
      shader,
      hasMore ? source.replace(/^\s*(out vec4 outColor;)/m, "layout(location = 0) $1") : source,
    );
  });
}
