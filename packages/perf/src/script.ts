import { globalP5 } from "@p5-atelier/core";
import { createManualClock } from "./clock/manual-clock";
import { registerPerf } from "./p5/addon";
import { startFromTag } from "./p5/auto";
import { createPerf, type Perf } from "./profiler/perf";

const page = globalThis as { atelierPerf?: { auto?: Perf } };
const data = globalThis.document?.currentScript?.dataset;
let auto = page.atelierPerf?.auto;
if (data && "auto" in data) {
  // A bookmarklet may be clicked twice.
  auto?.stop();
  auto = startFromTag(data);
}
Object.assign(globalThis, { atelierPerf: { createPerf, createManualClock, registerPerf, auto } });

// Global mode makes the global itself, and p5 1.11 warns if it is there already.
const p5Class = globalP5();
if (p5Class) registerPerf(p5Class);
else Object.assign(globalThis, { createPerf });
