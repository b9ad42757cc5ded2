import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { openHarness } from "@p5-atelier/tooling";

const PEER = "p5.easycam/p5.easycam.min.js";

/** Median microseconds for each library to update and apply a camera, in alternating rounds. */
const MEASURE = `(() => {
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  const time = ({ EasyCam }, isDragged) => {
    const cam = new EasyCam(_renderer);
    const start = performance.now();
    for (let frame = 0; frame < 5000; frame++) {
      if (isDragged) for (const name of ["RotX", "RotY", "RotZ"]) cam["damped" + name].addForce(1);
      cam.update(1000 / 60);
    }
    return (performance.now() - start) / 5;
  };
  return [false, true].map((isDragged) => {
    const rounds = Array.from({ length: 15 }, () => [Ours, Dw].map((each) => time(each, isDragged)));
    return [0, 1].map((side) => median(rounds.map((round) => round[side])));
  });
})()`;

function gzippedKb(file: string | URL): number {
  return gzipSync(readFileSync(file)).length / 1000;
}

function row(measure: string, [ours, peer]: number[]): Record<string, string> {
  const ratio = (ours / peer).toFixed(2);
  return { measure, ours: ours.toFixed(1), "p5.easycam": peer.toFixed(1), ratio };
}

const harness = await openHarness();
try {
  harness.server.files.set("/keep-ours.js", "const Ours = { ...Dw };");
  const { page } = await harness.open({
    p5: 1,
    minified: true,
    bundles: ["easycam"],
    scripts: ["/keep-ours.js", `/packages/easycam/node_modules/${PEER}`],
    sketch: "function setup() { createCanvas(800, 600, WEBGL); noLoop(); } function draw() {}",
  });
  await page.waitForFunction("window.frameCount > 0");
  const [atRest, dragged] = await page.evaluate<number[][]>(MEASURE);
  const bundles = [
    new URL("../dist/easycam.min.js", import.meta.url),
    createRequire(import.meta.url).resolve(PEER),
  ];
  console.log(`easycam, on p5 1.11 in Chromium ${harness.browserVersion}`);
  console.table([
    row("µs a frame, at rest", atRest),
    row("µs a frame, turning", dragged),
    row("kB gzipped", bundles.map(gzippedKb)),
  ]);
} finally {
  await harness.close();
}
