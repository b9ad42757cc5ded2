// For each piece of advice, a sketch that needs it, and its twin that has taken it.
import type { PageOptions } from "@p5-atelier/tooling";

const grid = "for (let y = 0; y < 60; y++) for (let x = 0; x < 60; x++)";
const terrain = `for (let y = 0; y < 40; y++) { beginShape(TRIANGLE_STRIP);
  for (let x = 0; x < 100; x++) { vertex(x, y, x % 3); vertex(x, y + 1, 0); } endShape(); }`;

export const AILMENTS: Record<string, (isCured: boolean) => string> = {
  graphics: (isCured) => `let layer;
    function setup() { createCanvas(600, 600); layer = createGraphics(600, 600); }
    function draw() { ${isCured ? "layer.clear();" : "layer = createGraphics(600, 600);"} layer.circle(9, 9, 9); image(layer, 0, 0); }`,
  get: (isCured) => `let sum = 0;
    function setup() { createCanvas(60, 60); }
    function draw() { background(frameCount % 255);
      ${isCured ? `loadPixels(); ${grid} sum += pixels[4 * (60 * y + x)];` : `${grid} sum += get(x, y)[0];`} }`,
  geometry: (isCured) => `let land;
    function setup() { createCanvas(100, 100, WEBGL); noStroke(); land = buildGeometry(() => { ${terrain} }); }
    function draw() { background(0); ${isCured ? "model(land);" : terrain} }`,
  array: (isCured) => `class Emitter { constructor() { this.sparks = []; } }
    const emitter = new Emitter();
    function setup() { createCanvas(100, 100); }
    function draw() { background(0);
      for (let count = 0; count < 20; count++) emitter.sparks.push(random(100));
      ${isCured ? "emitter.sparks.splice(0, emitter.sparks.length - 100);" : ""}
      for (const x of emitter.sparks) point(x, 5); }`,
  heap: (isCured) => `let frames = new Map();
    function setup() { createCanvas(100, 100); }
    function draw() { frames.set(${isCured ? "0" : "frameCount"}, new Array(60000).fill(0.5)); }`,
  "friendly-errors": (isCured) => `p5.disableFriendlyErrors = ${isCured};
    function setup() { createCanvas(100, 100); }
    function draw() { for (let pass = 0; pass < 4; pass++) ${grid} strokeWeight(map(x, 0, 60, 1, 9) + dist(x, y, 0, 0)); }`,
  density: (
    isCured,
  ) => `function setup() { createCanvas(700, 700); ${isCured ? "pixelDensity(1);" : "pixelDensity(3);"} noStroke(); }
    function draw() { for (let count = 0; count < 20; count++) { fill(9 * count, 0, frameCount % 255, 40); circle(350, 350, 700); } }`,
};

/** Options for the harness that run one under a profiler, which is the global `perf`. */
export function pageFor(id: string, isCured: boolean, p5: 1 | 2): PageOptions {
  return {
    p5,
    minified: id !== "friendly-errors",
    bundles: ["perf"],
    sketch: `${AILMENTS[id](isCured)}
      var perf; const prepare = setup; setup = () => { prepare(); perf = createPerf(); };`,
  };
}
