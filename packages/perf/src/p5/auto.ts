import { globalSketch, registerAddon, whenP5, type Sketch } from "@p5-atelier/core";
import type { Corner } from "../profiler/options";
import { createPerf, type Perf } from "../profiler/perf";

/** Profiles the page as a script tag's `data-` attributes ask, and its first sketch if one runs. */
export function startFromTag(data: DOMStringMap): Perf {
  const perf = createPerf({
    corner: data.corner as Corner | undefined,
    collapsed: "collapsed" in data,
    functions: "functions" in data,
  });
  let isFollowing = globalSketch() !== undefined;
  const follow = (sketch: Sketch): void => {
    if (!isFollowing) perf.follow(sketch);
    isFollowing = true;
  };
  const addon = { hooks: { beforeSetup: follow, afterDraw: follow } };
  whenP5((p5Class) => registerAddon(p5Class, addon));
  return perf;
}
