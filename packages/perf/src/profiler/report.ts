import type { Heap } from "../metrics/heap";
import type { LongFrames } from "../metrics/long-frames";
import type { ScopeReport } from "../metrics/scope-node";
import type { Summary } from "../metrics/series";
import type { FunctionReport } from "../ranking/rows";
import type { Advice } from "./advice";
import type { Alarm } from "./budgets";
import type { GlReport } from "./gl-monitor";

/** The calls of one of a sketch's event handlers, such as `mousePressed`. */
export interface HandlerReport {
  name: string;
  calls: number;
  meanMs: number;
  maxMs: number;
}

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
  /** Whether the GPU's time may be no more than its wait for the script. A timer query counts both. */
  gpuFollowsScript: boolean;
  /** Whether the sketch has no `draw`, or is not looping. */
  paused: boolean;
  /** The time in `setup`, from when the profiler was made if that was within it. */
  setupMs: number | null;
  handlers: HandlerReport[];
  /** Null if nothing is slow. */
  advice: Advice | null;
  /** How late timers fire. */
  latencyMs: Summary | null;
  heap: Heap | null;
  gl: GlReport | null;
  longFrames: LongFrames | null;
  /** Each scope comes before those inside it. */
  scopes: ScopeReport[];
  /** Costliest first. They add up to a frame, or for a still sketch to its setup and events. Null unless ranking is on. */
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
