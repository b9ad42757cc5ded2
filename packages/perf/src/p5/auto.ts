import { addHooks, globalSketch, registerAddon, whenP5, type Sketch } from "@p5-atelier/core";
import { joinGroup } from "../profiler/group";
import type { Corner } from "../profiler/options";
import { createPerf, type Perf } from "../profiler/perf";

/** The profilers that a script tag has started. */
export interface AutoProfilers {
  /** One for each sketch, or one for a page that has none. */
  all: Perf[];
  stop: () => void;
}

/** Profiles the page as a script tag's `data-` attributes ask, and each sketch that runs on it. */
export function startFromTag(data: DOMStringMap): AutoProfilers {
  const options = {
    corner: data.corner as Corner | undefined,
    collapsed: "collapsed" in data,
    functions: "functions" in data,
  };
  const first = createPerf(options);
  const all = [first];
  const followed = new WeakSet<Sketch>();
  let [isFirstFree, isStopped] = [true, false];
  const follow = (sketch: Sketch): void => {
    if (isStopped || followed.has(sketch)) return;
    followed.add(sketch);
    const perf = isFirstFree ? first : createPerf(sketch, { ...options, headless: true });
    if (isFirstFree) perf.follow(sketch);
    else all.push(perf);
    isFirstFree = false;
    joinGroup(perf, all);
    if (all.length === 1 && perf !== first) perf.show();
    const remove = (): void => {
      all.splice(all.indexOf(perf), 1);
      if (!isStopped && !all.some(({ element }) => element)) all[0]?.show();
    };
    addHooks(sketch, { remove });
  };
  const running = globalSketch();
  if (running) follow(running);
  const addon = { hooks: { beforeSetup: follow, afterDraw: follow } };
  whenP5((p5Class) => registerAddon(p5Class, addon));
  return {
    all,
    stop() {
      isStopped = true;
      for (const perf of all) perf.dispose();
    },
  };
}
