import { EARLIER_COMMIT, type Harness } from "@p5-atelier/tooling";
import { best, firstPictures, frames, RUNS, Table } from "./measure";
import { openStand, timeStill, type Contender, type Setting, type Timing } from "./stand";

/** p5.brush 1.x has no masses. */
const SHARED_SCENES = ["pencil", "colours", "hatch", "watercolour"];
const SCENES = [...SHARED_SCENES, "crayon"];
const WARM_FRAMES = 6;
const STILL_RUNS = 5;
const ANIMATION_FRAMES = 60;

const matching = (names: string[], filter: string = ""): string[] =>
  names.filter((name) => new RegExp(filter).test(name));

async function firstPictureTable(
  harness: Harness,
  table: Table,
  rival: Contender,
  scenes: string[],
  setting?: Setting,
): Promise<void> {
  for (const scene of scenes) {
    const [theirs, ours] = await firstPictures(harness, rival, scene, setting);
    table.add(scene, theirs.total, ours.total);
  }
  table.addMean();
}

/** The first picture on a fresh page in WEBGL, against the peer. */
export function firstPicture(harness: Harness, filter?: string): Promise<void> {
  const table = new Table("First picture, WEBGL", "p5.brush");
  return firstPictureTable(harness, table, "peer", matching(SCENES, filter));
}

/** The same on a 2D canvas, where the peer does not run. */
export async function firstFlatPicture(harness: Harness, filter?: string): Promise<void> {
  const table = new Table("First picture, 2D, density 2", EARLIER_COMMIT);
  for (const scene of matching(SCENES, filter)) {
    let [theirs, ours] = [Infinity, Infinity];
    for (let run = 0; run < STILL_RUNS; run++) {
      theirs = Math.min(theirs, await timeStill(harness, "earlier", `scenes/${scene}`));
      ours = Math.min(ours, await timeStill(harness, "ours", `scenes/${scene}`));
    }
    table.add(scene, theirs, ours);
  }
  table.addMean();
}

/** The same in the 1.x dialect. */
export function firstDialectScenes(harness: Harness, filter?: string): Promise<void> {
  const table = new Table("First picture, 1.x", "p5.brush 1.1.4");
  const scenes = matching(SHARED_SCENES, filter);
  return firstPictureTable(harness, table, "peer", scenes, { dialect: 1 });
}

/** Warm frames against the peer: their script time, and then their whole time. */
export async function warmFrames(harness: Harness, filter?: string): Promise<void> {
  const rows: [name: string, peer: Timing, ours: Timing][] = [];
  for (const density of [1, 2]) {
    for (const scene of matching([...SCENES, "alternating"], filter)) {
      const peer = best(await frames(harness, "peer", scene, WARM_FRAMES, { density }));
      const ours = best(await frames(harness, "ours", scene, WARM_FRAMES, { density }));
      rows.push([`${scene}, density ${density}`, peer, ours]);
    }
  }
  for (const [key, title] of [
    ["script", "Script"],
    ["total", "Whole frame"],
  ] as const) {
    const table = new Table(title, "p5.brush");
    for (const [name, peer, ours] of rows) table.add(name, peer[key], ours[key]);
  }
}

/** What is lost where a page forbids WebAssembly. */
export async function withoutWebAssembly(harness: Harness, filter?: string): Promise<void> {
  const table = new Table("Warm frame, 2D, density 2", "Without WebAssembly");
  for (const scene of matching(SCENES, filter)) {
    const timeWith = async (prelude: string): Promise<number> =>
      best(await frames(harness, "ours", scene, RUNS, { renderer: "P2D", density: 2, prelude }))
        .total;
    table.add(scene, await timeWith("delete window.WebAssembly;"), await timeWith(""));
  }
  table.addMean();
}

/** The mean frame of a second of animation on a 2D canvas. */
export async function animations(harness: Harness): Promise<void> {
  const meanFrame = async (contender: Contender, scene: string, more: Setting): Promise<number> => {
    const stand = await openStand(harness, contender, `scenes/${scene}`, {
      renderer: "P2D",
      ...more,
    });
    let time = Infinity;
    for (let run = 0; run < RUNS; run++) time = Math.min(time, await stand.play(ANIMATION_FRAMES));
    await harness.closePages();
    return time;
  };
  const lines = (count: number, isNative: boolean = false): Setting => ({
    prelude: `const COUNT = ${count}, NATIVE = ${isNative};`,
  });

  const earlier = new Table("Animation, 2D", EARLIER_COMMIT);
  for (const [name, scene, setting] of [
    ["100 lines", "lines", lines(100)],
    ["100 lines that pile up", "lines", { ...lines(100), accumulates: true }],
    ["100 lines, density 2", "lines", { ...lines(100), density: 2 }],
    ["1,000 lines", "lines", lines(1000)],
    ["100 strokes in a moving field", "animation", {}],
  ] as const) {
    const theirs = await meanFrame("earlier", scene, setting);
    earlier.add(name, theirs, await meanFrame("ours", scene, setting));
  }

  const native = new Table("Animation, 2D", "p5's line()");
  for (const density of [1, 2]) {
    const theirs = await meanFrame("ours", "lines", { ...lines(1000, true), density });
    const ours = await meanFrame("ours", "lines", { ...lines(1000), density });
    native.add(`1,000 lines, density ${density}`, theirs, ours);
  }
}
