import { describeValue, fail } from "@p5-atelier/core";
import { requireFunction, requireLabel } from "../checks";
import { systemClock } from "../clock/clock";
import { hasDom } from "../views/dom";
import { watchVisibility } from "../clock/visibility";
import { Counter } from "./counter";
import type { CounterSettings, Layout, RStatsSettings } from "./types";
import { Widget } from "./widget";

/** What `rS()` gives. */
export interface RStatsControls {
  /** The widget, which is already on the page. Undefined where there is no document. */
  readonly element: HTMLElement | undefined;
  /** Updates the plugins and graphs. Call it at the end of each frame. */
  update(): void;
  /** Removes the widget and disposes of its plugins. */
  dispose(): void;
}

/** `rS(id)` finds or makes a counter, and `rS()` gives the controls. */
export interface RStats {
  (id: string): Counter;
  (): RStatsControls;
}

const PAINT_MS = 100;

function checkLayout({ groups = [], fractions = [] }: Layout): void {
  const isIds = (ids: unknown): boolean =>
    Array.isArray(ids) && ids.every((id) => typeof id === "string");
  if (!Array.isArray(groups) || !groups.every((group) => isIds(group?.values))) {
    fail("rStats", `groups must be a list of { caption, values }; got ${describeValue(groups)}.`);
  }
  if (!Array.isArray(fractions) || !fractions.every((it) => isIds(it?.steps) && isIds([it.base]))) {
    fail("rStats", `fractions must be a list of { base, steps }; got ${describeValue(fractions)}.`);
  }
}

function create(settings: RStatsSettings = {}): RStats {
  const { plugins = [], clock = systemClock, userTimingAPI = false } = settings;
  for (const plugin of plugins) {
    for (const name of ["attach", "update"]) {
      requireFunction("rStats", `a plugin's ${name}`, Reflect.get(Object(plugin) as object, name));
    }
  }
  const layouts: Layout[] = [settings, ...plugins];
  layouts.forEach(checkLayout);
  const declared = new Map<string, CounterSettings>();
  for (const [id, given] of layouts.flatMap(({ values = {} }) => Object.entries(values))) {
    declared.set(id.toLowerCase(), { ...given, ...declared.get(id.toLowerCase()) });
  }
  const groups = layouts.flatMap((layout) => layout.groups ?? []);
  const fractions = layouts.flatMap((layout) => layout.fractions ?? []);
  const widget = !hasDom() ? undefined : new Widget(groups, fractions, settings);

  /** Under the lower-case id, and under each spelling used, which saves converting it again. */
  const counters = new Map<string, Counter>();
  function add(id: string): Counter {
    requireLabel("rStats", id);
    const key = id.toLowerCase();
    let counter = counters.get(key);
    if (!counter) {
      counter = new Counter(id, declared.get(key) ?? {}, clock, userTimingAPI);
      widget?.add(counter);
    }
    counters.set(key, counter).set(id, counter);
    return counter;
  }

  const interrupt = (): void => counters.forEach((counter) => counter.interrupt());
  const unwatch = watchVisibility(interrupt);
  let timer: unknown;
  let isDisposed = false;
  const paint = (): void => {
    timer = undefined;
    widget?.paint();
  };
  const controls: RStatsControls = {
    element: widget?.element,
    update() {
      if (isDisposed) return;
      for (const plugin of plugins) plugin.update();
      if (!widget) return;
      widget.sample(counters);
      timer ??= clock.setTimer(paint, PAINT_MS);
    },
    dispose() {
      isDisposed = true;
      unwatch();
      interrupt();
      clock.clearTimer(timer);
      widget?.element.remove();
      for (const plugin of plugins) plugin.dispose?.();
    },
  };
  const lookUp = ((id?: string) =>
    id === undefined ? controls : (counters.get(id) ?? add(id))) as RStats;
  for (const plugin of plugins) plugin.attach(lookUp);
  return lookUp;
}

/** Makes an rStats widget, with or without `new`. */
export const rStats = create as typeof create & (new (settings?: RStatsSettings) => RStats);
