import type { Harness } from "@p5-atelier/tooling";
import { openStand, type Dialect, type Library, type Timing } from "./stand";

const RUNS = 3;
const MAIN_SCENES = ["pencil", "colours", "hatch", "watercolour"];

type Pair = Record<Library, Timing>;

function best(timings: Timing[]): Timing {
  return timings.reduce((first, second) => (second.total < first.total ? second : first));
}

function mean(timings: Timing[]): Timing {
  const average = (key: keyof Timing): number =>
    timings.reduce((sum, timing) => sum + timing[key], 0) / timings.length;
  return { script: average("script"), total: average("total") };
}

/** Each library's frames, on a fresh page of its own. */
async function frames(
  harness: Harness,
  scene: string,
  count: number,
  density?: number,
  dialect?: Dialect,
): Promise<Record<Library, Timing[]>> {
  const result: Record<Library, Timing[]> = { peer: [], ours: [] };
  for (const library of ["peer", "ours"] as const) {
    const stand = await openStand(harness, library, `scenes/${scene}`, density, dialect);
    for (let run = 0; run < count; run++) result[library].push(await stand.draw());
    await harness.closePages();
  }
  return result;
}

function printRow(name: string, { peer, ours }: Pair): number {
  const ratio = peer.total / ours.total;
  const [peerTotal, ourTotal, peerScript, ourScript] = [
    peer.total,
    ours.total,
    peer.script,
    ours.script,
  ].map((time) => time.toFixed(0));
  console.log(
    `| ${name} | ${peerTotal} | ${ourTotal} | ${ratio.toFixed(1)}× | ${peerScript} | ${ourScript} |`,
  );
  return ratio;
}

function printHeader(): void {
  console.log("\n| Scene | p5.brush | Ours | Ratio | p5.brush script | Our script |");
  console.log("| --- | --: | --: | --: | --: | --: |");
}

/** The four main scenes, and what their first frame costs on a fresh page. */
export async function mainScenes(harness: Harness): Promise<void> {
  printHeader();
  let product = 1;
  const firstFrames = new Map<string, Pair>();
  for (const scene of MAIN_SCENES) {
    const { peer, ours } = await frames(harness, scene, RUNS);
    product *= printRow(scene, { peer: best(peer), ours: best(ours) });
    firstFrames.set(scene, { peer: peer[0], ours: ours[0] });
  }
  console.log(`| Geometric mean | | | ${(product ** (1 / MAIN_SCENES.length)).toFixed(1)}× | | |`);
  firstFrames.forEach((pair, scene) => printRow(`${scene}, first frame`, pair));
}

/** The first picture of the main scenes in the 1.x dialect, each the best of three fresh pages. */
export async function firstDialectScenes(harness: Harness): Promise<void> {
  printHeader();
  let product = 1;
  for (const scene of MAIN_SCENES) {
    const pages: Record<Library, Timing[]>[] = [];
    for (let run = 0; run < RUNS; run++) pages.push(await frames(harness, scene, 1, 1, 1));
    const bestOf = (library: Library): Timing => best(pages.map((page) => page[library][0]));
    product *= printRow(`${scene}, first frame`, { peer: bestOf("peer"), ours: bestOf("ours") });
  }
  console.log(`| Geometric mean | | | ${(product ** (1 / MAIN_SCENES.length)).toFixed(1)}× | | |`);
}

/** The cases that a renderer which batches its work could be bad at. */
export async function hardScenes(harness: Harness): Promise<void> {
  printHeader();
  const alternating = await frames(harness, "alternating", RUNS);
  printRow("alternating with native shapes", {
    peer: best(alternating.peer),
    ours: best(alternating.ours),
  });
  const animation = await frames(harness, "animation", 30);
  printRow("animation, mean of 30 frames", {
    peer: mean(animation.peer),
    ours: mean(animation.ours),
  });
  for (const scene of ["pencil", "hatch"]) {
    const { peer, ours } = await frames(harness, scene, 2, 3);
    printRow(`${scene} at density 3`, { peer: best(peer), ours: best(ours) });
  }
}
