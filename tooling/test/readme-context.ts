// What the READMEs' code takes for granted.

/** A second of a 440 Hz tone, as a WAV file. Browsers go by content, whatever the name says. */
function tone() {
  const rate = 8000;
  const file = Buffer.alloc(44 + rate);
  file.write("RIFF....WAVEfmt ....................data");
  [
    [4, 36 + rate],
    [16, 16],
    [20, 0x10001],
    [24, rate],
    [28, rate],
    [32, 0x80001],
    [40, rate],
  ].forEach(([at, value]) => file.writeUInt32LE(value, at));
  for (let index = 0; index < rate; index++)
    file[44 + index] = 128 + 100 * Math.sin((2 * Math.PI * 440 * index) / rate);
  return file;
}

/** Files that blocks open. */
export const FILES = { "song.mp3": tone(), "brand.ase": "#264653 #e76f51" };

/** No block may look for a display service, so every attempt fails without a connection. */
export const NO_SERVICES = `
  window.WebSocket = class extends EventTarget {
    constructor() {
      super();
      setTimeout(() => ["error", "close"].forEach((type) => {
        this["on" + type]?.(new Event(type));
        this.dispatchEvent(new Event(type));
      }));
    }
    close() {}
  };
  const realFetch = fetch;
  window.fetch = (address, ...rest) => new URL(address.url ?? address, location).origin === location.origin
    ? realFetch(address, ...rest)
    : Promise.reject(new TypeError("Failed to fetch"));`;

const PASS = `"precision highp float; varying vec2 vTexCoord; uniform sampler2D tex0; uniform float radius, time;" +
  "void main() { gl_FragColor = texture2D(tex0, vTexCoord + radius * time); }"`;

/** The names that a fragment uses, by some words from it. */
export const GIVEN = {
  "createEasyCam(p, ": "const p = p5.instance;",
  "cam.setTurntable()": `
    const teapot = buildGeometry(() => box(80));
    const [front, above, inside] = [300, 200, 100].map((distance) => ({ distance }));
    window.draw = () => {};`,
  "new V.NeighborGrid": "const V = VectorArray, positions = V.createBuffer(20);",
  "V.computeNormals(": `
    const V = VectorArray, geometry = buildGeometry(() => box(80));
    const positions = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), indices = [0, 1, 2], out = new Float32Array(9);`,
  "fft.seek(": "const fft = new p5.FFT(), frame = 3;",
  "shader(mine)": `
    const mine = createShader(
      "#version 300 es\\nin vec3 aPosition; void main() { gl_Position = vec4(aPosition, 1); }",
      "#version 300 es\\nprecision highp float; layout(location = 0) out vec4 color;" +
        "layout(location = 1) out vec4 normal; void main() { color = normal = vec4(1); }");`,
  "pair.swap()": "const pair = createPingPong();",
  "createShaderChain(": `const threshold = ${PASS}, blur = threshold, combine = threshold, scene = createFramebuffer();`,
  "picker.tag(planet)": "const planets = [{ show: () => sphere(40) }];",
};

const SCRIPT_FFT = "const p5 = { FFT: atelierFFT.FFT };";

/**
 * For the type check, in place of `GIVEN`: what a script tag defines, and what one or the other
 * set of p5's own types lacks.
 */
export const DECLARED = {
  "createEasyCam(p, ": 'import p5 from "p5"; const p = new p5(() => {});',
  "cam.setTurntable()": `
    import p5 from "p5";
    const teapot = new p5.Geometry(), [front, above, inside] = [300, 200, 100].map((distance) => ({ distance }));`,
  "fft.seek(": `${SCRIPT_FFT} const fft = new p5.FFT(), frame = 3;`,
  "new p5.FFT": `${SCRIPT_FFT} const loadSound = async (path) => new Audio(path);`,
  "holoplay.": 'import * as holoplay from "@p5-atelier/holoplay";',
  "const V = VectorArray": `import { VectorArray } from "@p5-atelier/vector-array";
    const drawingContext = new CanvasRenderingContext2D();`,
  "new V.NeighborGrid":
    'import * as V from "@p5-atelier/vector-array"; const positions = V.createBuffer(20);',
  "V.computeNormals(": `import * as V from "@p5-atelier/vector-array"; import p5 from "p5";
    const SMOOTH = "smooth", geometry = new p5.Geometry();
    const positions = new Float32Array(9), indices = [0, 1, 2], out = new Float32Array(9);`,
  "baseMaterialShader(":
    'const baseMaterialShader = () => ({ modify: (hooks) => createShader("", "") });',
  "createShaderChain(": `const threshold = "", blur = "", combine = "", scene = createGraphics(1, 1);`,
};
