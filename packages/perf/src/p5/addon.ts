import { registerAddon, sketchOf, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type {} from "p5";
import type { PerfOptions } from "../profiler/options";
import { createPerf, type Perf } from "../profiler/perf";

/** What `registerPerf` adds to sketches. */
interface PerfMethods {
  /** Starts a profiler for this sketch. Needs `registerPerf(p5)` or the script. */
  createPerf(options?: PerfOptions): Perf;
}

const addon: Addon = {
  methods: {
    createPerf(this: Sketch, options?: PerfOptions): Perf {
      return createPerf(sketchOf(this), options);
    },
  },
};

/** Gives sketches a `createPerf` method. */
export function registerPerf(p5: P5Class): void {
  registerAddon(p5, addon, "registerPerf");
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithPerf extends PerfMethods {}
  // For @types/p5.
  export interface p5InstanceExtensions extends PerfMethods {}
}
/* eslint-enable */

declare global {
  /** Starts a profiler for the sketch or the page. Needs `registerPerf(p5)` or the script. */
  function createPerf(options?: PerfOptions): Perf;
}
