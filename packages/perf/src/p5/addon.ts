import { registerAddon, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type {} from "p5";
import type { PerfOptions } from "../profiler/options";
import { createPerf, type Perf } from "../profiler/perf";

const addon: Addon = {
  methods: {
    createPerf(this: Sketch, options?: PerfOptions): Perf {
      return createPerf(this, options);
    },
  },
};

/** Gives the sketches constructed from now on a `createPerf` method. */
export function registerPerf(p5: P5Class): void {
  registerAddon(p5, addon);
}

declare module "p5" {
  export default interface p5 {
    /** Starts a profiler for this sketch. Needs `registerPerf(p5)` or the script. */
    createPerf(options?: PerfOptions): Perf;
  }
}

declare global {
  /** Starts a profiler for the sketch or the page. Needs `registerPerf(p5)` or the script. */
  function createPerf(options?: PerfOptions): Perf;
}
