// `pnpm bench brush` runs every part, and `pnpm bench brush scenes` runs one.
import { openHarness, type Harness } from "@p5-atelier/tooling";
import { memoryGrowth, strokeGrowth } from "./growth";
import { compareFirstDialect, compareLooks } from "./look";
import { paintStrokes } from "./paint";
import { printExports } from "./print";
import {
  animations,
  firstDialectScenes,
  firstFlatPicture,
  firstPicture,
  warmFrames,
  withoutWebAssembly,
} from "./speed";

const PARTS: Record<string, (harness: Harness, filter?: string) => Promise<void> | void> = {
  first: firstPicture,
  "first-2d": firstFlatPicture,
  scenes: warmFrames,
  animation: animations,
  scalar: withoutWebAssembly,
  paint: paintStrokes,
  growth: strokeGrowth,
  memory: memoryGrowth,
  look: compareLooks,
  "scenes-1": firstDialectScenes,
  "look-1": compareFirstDialect,
  print: printExports,
};

const [only, filter] = process.argv.slice(2);
if (only && !(only in PARTS)) throw new Error(`Choose from: ${Object.keys(PARTS).join(", ")}.`);

const harness = await openHarness();
console.log(`brush, on Chromium ${harness.browserVersion}. Times are in ms.`);
try {
  for (const [name, run] of Object.entries(PARTS)) {
    if (!only || only === name) await run(harness, filter);
  }
} finally {
  await harness.close();
}
