// Loaded by the browser tests' pages.

function spin(ms) {
  const end = performance.now() + ms;
  while (performance.now() < end);
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Calls `step` on each animation frame until `isDone`. */
function runUntil(isDone, step = () => {}) {
  return new Promise((resolve) => {
    const frame = () => {
      if (isDone()) return resolve();
      step();
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  });
}

function useFlatProgram(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, "attribute vec4 at; void main() { gl_Position = at; gl_PointSize = 4.0; }"],
    [gl.FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1); }"],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}

function makeGl(type = "webgl2") {
  const canvas = Object.assign(document.createElement("canvas"), { width: 16, height: 16 });
  const gl = canvas.getContext(type, { antialias: false, depth: false });
  useFlatProgram(gl);
  return gl;
}

function setHidden(hidden) {
  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
  document.dispatchEvent(new Event("visibilitychange"));
}
