import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { createManualClock } from "./clock/manual-clock";
import { registerPerf } from "./p5/addon";
import { startFromTag, type AutoProfilers } from "./p5/auto";
import { createPerf, type Perf } from "./profiler/perf";

const page = globalThis as { atelierPerf?: Partial<AutoProfilers> & { auto?: Perf } };
const data = globalThis.document?.currentScript?.dataset;
let { auto, all, stop } = page.atelierPerf ?? {};
if (data && "auto" in data) {
  // A bookmarklet may be clicked twice.
  stop?.();
  ({ all, stop } = startFromTag(data));
  [auto] = all;
}
defineGlobals({
  createPerf,
  atelierPerf: { createPerf, createManualClock, registerPerf, auto, all, stop },
});
whenP5(registerPerf);
