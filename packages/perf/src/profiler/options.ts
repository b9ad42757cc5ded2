import {
  describeValue,
  fail,
  requireName,
  requireNumber,
  requireOptions,
  type OptionNames,
  type Sketch,
} from "@p5-atelier/core";
import { requireFunction } from "../checks";
import { LONGEST_DELAY_MS, type Clock } from "../clock/clock";
import { checkBudgets, type Alarm, type Budgets } from "./budgets";
import type { Report } from "./report";

/** Where the overlay starts. */
export type Corner = "top-left" | "top-right" | "bottom-left" | "bottom-right";

/** Settings of `createPerf`. All are optional. */
export interface PerfOptions {
  /** The p5 sketch to follow. Default: the one in global mode, if any. */
  sketch?: Sketch;
  /** A WebGL context to watch, or a p5.Graphics or three.js renderer. Default: they are found. */
  gl?: object;
  /** Without a sketch, follow the page's animation frames. Default true, unless `clock` is set. */
  auto?: boolean;
  /** No overlay. Default false; always so where there is no document. */
  headless?: boolean;
  /** Default `"top-right"`. */
  corner?: Corner;
  /** Start with only the title bar showing. Default false. */
  collapsed?: boolean;
  /** Rank the p5 functions that the sketch calls. Default false. */
  functions?: boolean;
  /** Run GPU timer queries. Default true. */
  gpu?: boolean;
  /** How many frames the statistics cover, up to 100,000. Default 300. */
  history?: number;
  /** The rate against which frames count as dropped. Default: the sketch's, or the display's. */
  targetFps?: number;
  budgets?: Budgets;
  /** Called when a budget is broken, and again when it is kept. */
  onAlarm?: (alarm: Alarm) => void;
  /** Called with a report every `publishIntervalMs`, while the page is visible. */
  onPublish?: (report: Report) => void;
  /** Default 1000. */
  publishIntervalMs?: number;
  clock?: Clock;
}

const WHERE = "createPerf";
const CORNERS: Corner[] = ["top-left", "top-right", "bottom-left", "bottom-right"];
const NAMES: OptionNames<PerfOptions> = {
  sketch: true,
  gl: true,
  auto: true,
  headless: true,
  corner: true,
  collapsed: true,
  functions: true,
  gpu: true,
  history: true,
  targetFps: true,
  budgets: true,
  onAlarm: true,
  onPublish: true,
  publishIntervalMs: true,
  clock: true,
};

/** Throws at the first bad option. */
export function checkOptions(options: PerfOptions): void {
  requireOptions(WHERE, options, NAMES);
  const { sketch, corner, history, targetFps, publishIntervalMs, budgets, clock } = options;
  if (sketch !== undefined && !isSketch(sketch)) {
    fail(WHERE, `sketch must be a p5 instance; got ${describeValue(sketch)}.`);
  }
  if (corner !== undefined) requireName(WHERE, "corner", corner, CORNERS);
  if (history !== undefined) {
    requireNumber(WHERE, "history", history, { min: 1, max: 100_000, integer: true });
  }
  if (targetFps !== undefined) requireNumber(WHERE, "targetFps", targetFps, { above: 0 });
  if (publishIntervalMs !== undefined) {
    requireNumber(WHERE, "publishIntervalMs", publishIntervalMs, { min: 0, max: LONGEST_DELAY_MS });
  }
  for (const name of ["onAlarm", "onPublish"] as const) {
    if (options[name] !== undefined) requireFunction(WHERE, name, options[name]);
  }
  if (budgets !== undefined) checkBudgets(WHERE, budgets);
  if (clock === undefined) return;
  for (const name of ["now", "requestFrame", "cancelFrame", "setTimer", "clearTimer"]) {
    requireFunction(WHERE, `clock.${name}`, Reflect.get(Object(clock) as object, name));
  }
}

/** Whether the value is a p5 instance. */
export function isSketch(value: unknown): value is Sketch {
  return typeof (value as { isLooping?: unknown } | undefined)?.isLooping === "function";
}
