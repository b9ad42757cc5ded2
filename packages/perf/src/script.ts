import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { createManualClock } from "./clock/manual-clock";
import { registerPerf } from "./p5/addon";
import { startFromTag } from "./p5/auto";
import { createPerf, type Perf } from "./profiler/perf";

const page = globalThis as { atelierPerf?: { auto?: Perf } };
const data = globalThis.document?.currentScript?.dataset;
let auto = page.atelierPerf?.auto;
if (data && "auto" in data) {
  // A bookmarklet may be clicked twice.
  auto?.dispose();
  auto = startFromTag(data);
}
defineGlobals({ createPerf, atelierPerf: { createPerf, createManualClock, registerPerf, auto } });
whenP5(registerPerf);
