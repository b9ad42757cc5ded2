// Puts a scene on a page with either library, the same way for both.
import { readFileSync } from "node:fs";
import type { SketchPage, Harness } from "@p5-atelier/tooling";

export type Library = "peer" | "ours";

export const PAPER = [0xf6, 0xf1, 0xe8];

/** Milliseconds until the frame ended, and until the GPU had finished it too. */
export interface Timing {
  script: number;
  total: number;
}

/** A page that draws a scene on request. */
export interface Stand extends SketchPage {
  /** Draws a frame that holds the scene `repeats` times. */
  draw(seed?: number, repeats?: number): Promise<Timing>;
}

const PEER_SCRIPT = "/packages/brush/node_modules/p5.brush/dist/p5.brush.js";

const timingScript = (density: number): string => `
  let request, started;
  function setup() {
    createCanvas(1000, 1000, WEBGL);
    pixelDensity(${density});
    brush.scaleBrushes(3);
    angleMode(DEGREES);
    noLoop();
  }
  function draw() {
    window.isReady = true;
    if (!request) return;
    randomSeed(request.seed);
    noiseSeed(request.seed);
    background("#f6f1e8");
    translate(-500, -500);
    started = performance.now();
    for (let count = 0; count < request.repeats; count++) scene();
  }
  async function drawFrame(seed, repeats) {
    const gl = drawingContext;
    const finish = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    finish();
    request = { seed, repeats };
    await redraw();
    const script = performance.now() - started;
    finish();
    return { script, total: performance.now() - started };
  }`;

/** `scene` is a file's path from this folder, without `.js`. */
export async function openStand(
  harness: Harness,
  library: Library,
  scene: string,
  density: number = 1,
): Promise<Stand> {
  const opened = await harness.open({
    minified: true,
    ...(library === "peer" ? { scripts: [PEER_SCRIPT] } : { bundles: ["brush"] }),
    sketch: readFileSync(new URL(`${scene}.js`, import.meta.url), "utf8") + timingScript(density),
  });
  await opened.page.waitForFunction("window.isReady");
  return {
    ...opened,
    async draw(seed = 1, repeats = 1) {
      const timing = await opened.page.evaluate<Timing>(`drawFrame(${seed}, ${repeats})`);
      if (opened.problems.length > 0) throw new Error(`${scene}: ${opened.problems.join("; ")}`);
      return timing;
    },
  };
}
