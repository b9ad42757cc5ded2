// Puts a scene on a page with either library, the same way for both.
import { readFileSync } from "node:fs";
import type { SketchPage, Harness, PageOptions } from "@p5-atelier/tooling";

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

/** Which p5.brush is meant: 1.1.4 or 2.2.2. */
export type Dialect = 1 | 2;

const peerScript = (folder: string): string =>
  `/packages/brush/node_modules/${folder}/dist/p5.brush.js`;

/** p5.brush 1.1.4 needs p5 1.10, and does not load on the last releases of 1.11. */
export const PAGES: Record<Dialect, Record<Library, PageOptions>> = {
  1: {
    peer: { p5: "1.10", minified: true, scripts: [peerScript("p5.brush-v1")] },
    ours: { p5: "1.10", minified: true, bundles: ["brush/brush-1.min.js"] },
  },
  2: {
    peer: { minified: true, scripts: [peerScript("p5.brush")] },
    ours: { minified: true, bundles: ["brush"] },
  },
};

/** 1.x sizes its brushes to the canvas by itself, and has other names for two of the scenes' calls. */
const PREPARE: Record<Dialect, string> = {
  1: "Object.assign(brush, { hatchStyle: brush.setHatch, fillBleed: brush.bleed });",
  2: "brush.scaleBrushes(3);",
};

const timingScript = (density: number, dialect: Dialect): string => `
  let request, started;
  function setup() {
    createCanvas(1000, 1000, WEBGL);
    pixelDensity(${density});
    ${PREPARE[dialect]}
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
  dialect: Dialect = 2,
): Promise<Stand> {
  const opened = await harness.open({
    ...PAGES[dialect][library],
    sketch:
      readFileSync(new URL(`${scene}.js`, import.meta.url), "utf8") +
      timingScript(density, dialect),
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
