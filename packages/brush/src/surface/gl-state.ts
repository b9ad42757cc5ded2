/**
 * Runs `work` with plain, unblended drawing set up, then restores what it may change. p5 caches
 * GL state, and a flush can come in the middle of one of its draws. Browsers answer these queries
 * without waiting for the GPU. The stencil test stays as it is, so that p5's clipping applies.
 */
export function withPlainState(gl: WebGL2RenderingContext, work: () => void): void {
  const saved = <Value>(name: GLenum): Value => gl.getParameter(name) as Value;
  const program = saved<WebGLProgram | null>(gl.CURRENT_PROGRAM);
  const vertexArray = saved<WebGLVertexArrayObject | null>(gl.VERTEX_ARRAY_BINDING);
  const buffer = saved<WebGLBuffer | null>(gl.ARRAY_BUFFER_BINDING);
  const drawTarget = saved<WebGLFramebuffer | null>(gl.DRAW_FRAMEBUFFER_BINDING);
  const readTarget = saved<WebGLFramebuffer | null>(gl.READ_FRAMEBUFFER_BINDING);
  const [x, y, width, height] = saved<Int32Array>(gl.VIEWPORT);
  const activeUnit = saved<GLenum>(gl.ACTIVE_TEXTURE);
  const textures = [gl.TEXTURE0, gl.TEXTURE1].map((unit) => {
    gl.activeTexture(unit);
    return saved<WebGLTexture | null>(gl.TEXTURE_BINDING_2D);
  });
  const features = [gl.BLEND, gl.DEPTH_TEST, gl.CULL_FACE, gl.SCISSOR_TEST].filter((feature) =>
    gl.isEnabled(feature),
  );
  const conversions = [gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, gl.UNPACK_FLIP_Y_WEBGL].filter(saved);

  for (const feature of features) gl.disable(feature);
  for (const conversion of conversions) gl.pixelStorei(conversion, false);
  try {
    work();
  } finally {
    for (const feature of features) gl.enable(feature);
    for (const conversion of conversions) gl.pixelStorei(conversion, true);
    textures.forEach((texture, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
    });
    gl.activeTexture(activeUnit);
    gl.viewport(x, y, width, height);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawTarget);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, readTarget);
    gl.bindVertexArray(vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.useProgram(program);
  }
}
