// Puts a scene on a page with any of the libraries, the same way for each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { earlierDist, type SketchPage, type Harness, type PageOptions } from "@p5-atelier/tooling";

export type Library = "peer" | "ours";

/** "earlier" is our own bundle at an earlier commit. */
export type Contender = Library | "earlier";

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
  /** Draws frames one after another, without showing them, and gives their mean time. */
  play(frames: number): Promise<number>;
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

/** How a scene is shown. */
export interface Setting {
  /** Default 1. */
  density?: number;
  /** Default 2. */
  dialect?: Dialect;
  /** Default WEBGL. */
  renderer?: "WEBGL" | "P2D";
  /** Whether frames pile up, with a background under the first alone. */
  accumulates?: boolean;
  /** Whether to use brush-full.min.js. */
  full?: boolean;
  /** Source that runs before the scene's. */
  prelude?: string;
}

const FINISH = {
  WEBGL: "context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4))",
  P2D: "context.getImageData(0, 0, 1, 1)",
};

const timingScript = ({
  density = 1,
  dialect = 2,
  renderer = "WEBGL",
  accumulates = false,
}: Setting): string => `
  let request, started, hasBackground;
  function setup() {
    createCanvas(1000, 1000, ${renderer});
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
    if (!hasBackground) background("#f6f1e8");
    hasBackground = ${accumulates};
    if (${renderer} === WEBGL) translate(-500, -500);
    started = performance.now();
    for (let count = 0; count < request.repeats; count++) scene();
  }
  async function drawFrame(seed, repeats) {
    const context = drawingContext;
    const finish = () => ${FINISH[renderer]};
    finish();
    request = { seed, repeats };
    await redraw();
    const script = performance.now() - started;
    finish();
    return { script, total: performance.now() - started };
  }
  async function playFrames(count) {
    const start = performance.now();
    for (let frame = 0; frame < count; frame++) await drawFrame(frame, 1);
    return (performance.now() - start) / count;
  }`;

export const sourceOf = (scene: string): string =>
  readFileSync(new URL(`${scene}.js`, import.meta.url), "utf8");

/** The scripts of a page that has a contender on it. */
export function pageOf(
  harness: Harness,
  contender: Contender,
  { dialect = 2, full = false }: Setting,
): PageOptions {
  const bundle = full ? "brush-full.min.js" : "brush.min.js";
  if (contender === "ours" && full) return { minified: true, bundles: [`brush/${bundle}`] };
  if (contender !== "earlier") return PAGES[dialect][contender];
  harness.server.files.set(`/earlier/${bundle}`, readFileSync(join(earlierDist("brush"), bundle)));
  return { minified: true, scripts: [`/earlier/${bundle}`] };
}

/** `scene` is a file's path from this folder, without `.js`. */
export async function openStand(
  harness: Harness,
  contender: Contender,
  scene: string,
  setting: Setting = {},
): Promise<Stand> {
  const opened = await harness.open({
    ...pageOf(harness, contender, setting),
    sketch: (setting.prelude ?? "") + sourceOf(scene) + timingScript(setting),
  });
  await opened.page.waitForFunction("window.isReady");
  return {
    ...opened,
    play: (frames) => opened.page.evaluate<number>(`playFrames(${frames})`),
    async draw(seed = 1, repeats = 1) {
      const timing = await opened.page.evaluate<Timing>(`drawFrame(${seed}, ${repeats})`);
      // The graphics driver has advice for the peer.
      const problems = opened.problems.filter(
        (text) => contender !== "peer" || !text.includes("GL Driver"),
      );
      if (problems.length > 0) throw new Error(`${scene}: ${problems.join("; ")}`);
      return timing;
    },
  };
}

/** How long a still sketch takes to draw a scene in `setup`, on a 2D canvas at density 2. */
export async function timeStill(
  harness: Harness,
  contender: Contender,
  scene: string,
): Promise<number> {
  const sketch = `${sourceOf(scene)}
    function setup() {
      createCanvas(1000, 1000);
      pixelDensity(2);
      randomSeed(1);
      noiseSeed(1);
      angleMode(DEGREES);
      background("#f6f1e8");
      const context = drawingContext;
      const started = performance.now();
      ${PREPARE[2]}
      scene();
      ${FINISH.P2D};
      window.time = performance.now() - started;
    }`;
  const { page } = await harness.open({ ...pageOf(harness, contender, {}), sketch });
  const time = (await (await page.waitForFunction("window.time")).jsonValue()) as number;
  await harness.closePages();
  return time;
}
