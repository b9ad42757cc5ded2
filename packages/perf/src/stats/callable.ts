import { Panel, type PanelOptions } from "./panel";
import { Stats as StatsClass } from "./stats";

/** stats.js's constructors are plain functions, which people also call without `new`. */
function callable<Class extends object>(made: Class): Class {
  return new Proxy(made, {
    apply: (target, _this, args) => Reflect.construct(target as new () => object, args) as object,
  });
}

/** The stats.js widget: FPS, MS and MB panels, one at a time. */
export type Stats = StatsClass;

/** Makes the stats.js widget, with or without `new`. */
export const Stats = /* @__PURE__ */ callable(
  /* @__PURE__ */ Object.assign(StatsClass, { Panel: /* @__PURE__ */ callable(Panel) }),
) as typeof StatsClass & ((options?: PanelOptions) => StatsClass);
