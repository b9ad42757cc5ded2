import { globalP5, globalSketch, registerAddon, type Sketch } from "@p5-atelier/core";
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
  const register = (): void => {
    const p5Class = globalP5();
    if (p5Class) registerAddon(p5Class, addon);
  };
  // The tag may come before p5's, and sketches start only once the page has loaded.
  if (globalP5()) register();
  else document.addEventListener("DOMContentLoaded", register, { once: true });
  return perf;
}
