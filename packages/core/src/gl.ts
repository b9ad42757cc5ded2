/** Either version of a WebGL context. */
export type GlContext = WebGLRenderingContext | WebGL2RenderingContext;

/** Whether a context is WebGL 2. p5 makes those from 1.7 on. */
export function isWebGl2(context: object): context is WebGL2RenderingContext {
  return "blitFramebuffer" in context;
}

/** Compiles shaders, each a type and its GLSL, into `program`. Returns whether that worked. */
export function linkProgram(
  gl: GlContext,
  program: WebGLProgram,
  shaders: readonly (readonly [type: GLenum, source: string])[],
): boolean {
  for (const [type, source] of shaders) {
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

/** What `withPlainGlState` does besides switching off blending, depth, culling and scissors. */
export interface PlainGlState {
  /** How many texture units, from the first, the work may bind to. */
  textureUnits: number;
  /** Whether to switch the stencil test off too, which p5's clipping uses. */
  unclipped?: boolean;
  /** Whether uploads are left as they are, rather than flipped or premultiplied. */
  rawUploads?: boolean;
}

/** Like the other `save` functions, returns one that puts things back as they are now. */
function saveBindings(gl: GlContext): () => void {
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
  const buffer = gl.getParameter(gl.ARRAY_BUFFER_BINDING) as WebGLBuffer | null;
  const drawTarget = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const [x, y, width, height] = gl.getParameter(gl.VIEWPORT) as Int32Array;
  const restoreRest = isWebGl2(gl) ? saveWebGl2Bindings(gl) : saveWebGl1Bindings(gl);
  return () => {
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bindFramebuffer(gl.FRAMEBUFFER, drawTarget);
    gl.viewport(x, y, width, height);
    restoreRest();
  };
}

function saveWebGl2Bindings(gl: WebGL2RenderingContext): () => void {
  const vertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null;
  const readTarget = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  return () => {
    gl.bindVertexArray(vertexArray);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, readTarget);
  };
}

function saveWebGl1Bindings(gl: WebGLRenderingContext): () => void {
  const arrays = gl.getExtension("OES_vertex_array_object");
  const bound = arrays && (gl.getParameter(arrays.VERTEX_ARRAY_BINDING_OES) as object | null);
  return () => arrays?.bindVertexArrayOES(bound);
}

function saveTextures(gl: GlContext, units: number): () => void {
  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE) as GLenum;
  const textures = Array.from({ length: units }, (_, unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    return gl.getParameter(gl.TEXTURE_BINDING_2D) as WebGLTexture | null;
  });
  return () => {
    textures.forEach((texture, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
    });
    gl.activeTexture(activeUnit);
  };
}

/**
 * Runs `work` with plain drawing set up and texture unit 0 active, then restores all that p5
 * believes to be set, so it is safe even in the middle of one of p5's draws. Browsers answer these
 * queries without waiting for the GPU.
 */
export function withPlainGlState<Result>(
  gl: GlContext,
  { textureUnits, unclipped = false, rawUploads = false }: PlainGlState,
  work: () => Result,
): Result {
  const restoreBindings = saveBindings(gl);
  const restoreTextures = saveTextures(gl, textureUnits);
  const switches = [gl.BLEND, gl.DEPTH_TEST, gl.CULL_FACE, gl.SCISSOR_TEST];
  const features = [...switches, ...(unclipped ? [gl.STENCIL_TEST] : [])].filter((feature) =>
    gl.isEnabled(feature),
  );
  const conversions = [gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, gl.UNPACK_FLIP_Y_WEBGL].filter(
    (conversion) => rawUploads && gl.getParameter(conversion),
  );

  gl.activeTexture(gl.TEXTURE0);
  for (const feature of features) gl.disable(feature);
  for (const conversion of conversions) gl.pixelStorei(conversion, false);
  try {
    return work();
  } finally {
    for (const feature of features) gl.enable(feature);
    for (const conversion of conversions) gl.pixelStorei(conversion, true);
    restoreTextures();
    restoreBindings();
  }
}
