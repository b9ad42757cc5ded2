/** A shader's type and its GLSL. */
export type Stage = readonly [type: number, source: string];

/** Compiles the stages into `program`, and tells whether that worked. */
export function linkProgram(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  stages: Stage[],
): boolean {
  for (const [type, source] of stages) {
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return Boolean(gl.getProgramParameter(program, gl.LINK_STATUS));
}
