import type { Heap } from "../metrics/heap";
import type { LongFrames } from "../metrics/long-frames";
import type { ScopeReport } from "../metrics/scope-node";
import type { Summary } from "../metrics/series";
import type { FunctionReport } from "./ranking";
import type { Alarm } from "./budgets";
import type { GlReport } from "./gl-monitor";

/** Every number that the profiler has. Null means unavailable here, or not measured yet. */
export interface Report {
  /** Since the start or the last `reset`, as are `frames` and `droppedFrames`. */
  elapsedMs: number;
  frames: number;
  droppedFrames: number;
  /** Over the last second. 0 while nothing is being drawn. */
  fps: number | null;
  /** The time that one frame may take at the target rate. */
  budgetMs: number;
  /** From the start of one frame to the start of the next. */
  frameMs: Summary | null;
  /** Time in `draw()`, in the page's animation callbacks, or from `beginFrame` to `endFrame`. */
  drawMs: Summary | null;
  gpuMs: Summary | null;
  /** How late timers fire. */
  latencyMs: Summary | null;
  heap: Heap | null;
  gl: GlReport | null;
  longFrames: LongFrames | null;
  /** Each scope comes before those inside it. */
  scopes: ScopeReport[];
  /** Costliest first. Null unless ranking is on. */
  functions: FunctionReport[] | null;
  /** The budgets that are broken now. */
  alarms: Alarm[];
}

/** A report to be stored, with the recent values that it summarises, oldest first. */
export interface StoredReport extends Report {
  format: "p5-atelier-perf";
  version: 1;
  history: { frameMs: number[]; drawMs: number[]; gpuMs: number[] };
}
