import { describeValue, fail, globalSketch, type Sketch } from "@p5-atelier/core";
import { hasAnimationFrames, systemClock } from "../clock/clock";
import { hasDom } from "../views/dom";
import { every, type Stop } from "../clock/repeat";
import { isHidden } from "../clock/visibility";
import { DISPOSE } from "../disposal";
import { requireGl } from "../gl/context";
import { discoverContexts } from "../gl/discover";
import { readHeap } from "../metrics/heap";
import { probeLatency } from "../metrics/latency";
import { LongFrameWatcher } from "../metrics/long-frames";
import type { ScopeTree } from "../metrics/scopes";
import { Series } from "../metrics/series";
import type { Trace } from "../metrics/trace";
import { unranked } from "../ranking/own-code";
import { SketchMonitor, type SketchReport } from "./sketch-monitor";
import { Overlay } from "./overlay";
import { Alarms, type BudgetName } from "./budgets";
import { followPage } from "./follow-page";
import { checkOptions, isSketch, type PerfOptions } from "./options";
import { describeOpenScope, Recorder } from "./recorder";
import type { Report, StoredReport } from "./report";
import {
  handleOf,
  measureIn,
  spanIn,
  timesGpu,
  type ParentScope,
  type Scope,
  type ScopeOptions,
  type Span,
} from "./scope";

const REFRESH_MS = 250;
const LATENCY_PROBE = { intervalMs: 200, jitter: 0.2 };
const LATENCY_SAMPLES = 50;

const NO_SKETCH: SketchReport = {
  paused: false,
  setupMs: null,
  handlers: [],
  functions: null,
  advice: null,
};

/** A timer query runs on while the GPU waits for commands, so up to the script's time it may be idle. */
function followsScript(gpuMs: number, drawMs: number): boolean {
  return gpuMs > 0 && drawMs > 1 && gpuMs < 1.25 * drawMs;
}

/** A running profiler. Make one with `createPerf`. */
export class Perf {
  private readonly options: PerfOptions;
  private readonly recorder: Recorder;
  private readonly scopes: ScopeTree;
  private readonly latencyMs = new Series(LATENCY_SAMPLES);
  private readonly longFrames = new LongFrameWatcher();
  private readonly alarms: Alarms;
  private readonly stops: Stop[] = [];
  private stopFollowing: Stop | undefined;
  private monitor: SketchMonitor | undefined;
  private overlay: Overlay | undefined;
  private startMs: number;
  private isStopped = false;

  /** The options have been checked by `createPerf`. */
  constructor(options: PerfOptions) {
    const { clock = systemClock, history = 300, gpu = true, targetFps, onPublish } = options;
    const { sketch = globalSketch(), auto = !options.clock && hasAnimationFrames() } = options;
    const recorder = new Recorder(clock, history, gpu);
    this.options = { ...options };
    this.recorder = recorder;
    this.scopes = recorder.scopes;
    this.alarms = new Alarms(options.budgets ?? {}, options.onAlarm);
    this.startMs = clock.now();
    if (targetFps) recorder.frames.targetMs = 1000 / targetFps;

    if (options.gl) this.watch(options.gl);
    if (sketch) this.follow(sketch);
    else if (auto) {
      this.stopFollowing = followPage(recorder);
      if (!options.gl) this.stops.push(discoverContexts((gl) => recorder.gl.watch(gl)));
    }
    this.stops.push(
      every(clock, REFRESH_MS, () => this.refresh()),
      probeLatency(clock, LATENCY_PROBE, (ms) => this.latencyMs.push(ms)),
    );
    if (onPublish) {
      const publish = (): unknown => isHidden() || onPublish(this.report());
      this.stops.push(every(clock, options.publishIntervalMs ?? 1000, publish));
    }
    if (!options.headless) this.show();
  }

  /** Frames per second over the last second. Cheap enough to read on every frame. */
  get fps(): number | null {
    return this.recorder.frames.fps(this.recorder.clock.now());
  }

  /** The overlay's element, while it shows. */
  get element(): HTMLElement | undefined {
    return this.overlay?.element;
  }

  /**
   * Starts timing one part of the frame, until `end`.
   *
   * @param name What to call it in the overlay.
   * @param options.gpu `true` also times its WebGL drawing.
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   perf.begin("dots");
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   *   perf.end("dots");
   * }
   * ```
   */
  begin(name: string, options?: ScopeOptions): void {
    const { scopes } = this;
    scopes.enter(scopes.child("perf.begin", scopes.current, name), timesGpu("perf.begin", options));
  }

  /**
   * Stops timing the part that `begin` started.
   *
   * @param name The same name, which guards against mixing parts up.
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   perf.begin("everything");
   *   perf.begin("dots");
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   *   perf.end("dots");
   *   perf.end("everything");
   * }
   * ```
   */
  end(name?: string): void {
    this.scopes.leave(name);
  }

  /** Starts a scope that ends with its block: `using _ = perf.scope("physics")`. */
  scope(name: string, options?: ScopeOptions): Scope {
    this.begin(name, options);
    return handleOf(this.scopes, this.scopes.current);
  }

  /**
   * Times a function.
   *
   * @param name What to call it in the overlay.
   * @param work The function. It may be async.
   * @param options.gpu `true` also times its WebGL drawing.
   * @returns Whatever it returns.
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   perf.measure("dots", () => {
   *     for (let count = 0; count < 300; count++)
   *       circle(random(200), random(height), 8);
   *   });
   * }
   * ```
   */
  measure<Result>(
    name: string,
    work: (scope: ParentScope) => Result,
    options?: ScopeOptions,
  ): Result {
    return measureIn(this.scopes, this.scopes.current, name, work, options);
  }

  /** Starts a scope that may cross `await`s and frames. End it with `end()` or `await using`. */
  span(name: string): Span {
    return spanIn(this.scopes, this.scopes.current, name);
  }

  /** Marks the start of a frame in a loop of your own. Frames are then no longer found for you. */
  beginFrame(): void {
    if (this.stopFollowing) {
      if (this.monitor) fail("perf.beginFrame", "a sketch marks its own frames. Remove this call.");
      this.unfollow();
    }
    // The frame before may have thrown, and so never ended.
    this.recorder.abandon();
    this.recorder.begin();
  }

  /** Marks the end of the frame's work. Throws if a scope is still open. */
  endFrame(): void {
    if (!this.recorder.isInFrame || this.stopFollowing) {
      if (this.isStopped) return;
      fail("perf.endFrame", "no frame has begun. Call beginFrame() first.");
    }
    const leftOpen = this.recorder.end();
    if (leftOpen !== undefined) fail("perf.endFrame", describeOpenScope(leftOpen));
  }

  /** Keeps the wait for the next frame out of the figures. Call it when you pause your own loop. */
  interrupt(): void {
    this.recorder.frames.interrupt();
  }

  /** Takes frames from a p5 sketch from now on, and stops when the sketch is removed. */
  follow(sketch: Sketch): void {
    if (!isSketch(sketch))
      fail("perf.follow", `needs a p5 instance; got ${describeValue(sketch)}.`);
    if (this.isStopped) return;
    // What came before was the page loading, or another sketch.
    if (this.stopFollowing) this.reset();
    this.unfollow();
    unranked.add(this).add(this.recorder.clock);
    const monitor = new SketchMonitor(sketch, this.recorder, !this.options.targetFps, () =>
      this.dispose(),
    );
    this.monitor = monitor;
    this.stopFollowing = () => monitor.dispose();
    this.rankFunctions(this.options.functions ?? false);
  }

  /** Counts the draws and objects of one more WebGL context, p5.Graphics or three.js renderer. */
  watch(source: object): void {
    const gl = requireGl("perf.watch", source);
    if (!this.isStopped) this.recorder.gl.watch(gl);
  }

  /**
   * Starts or stops finding which functions take the most time, yours and p5's.
   *
   * @param on `false` stops. Default `true`.
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   if (frameCount === 1) perf.rankFunctions();
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   * }
   * ```
   */
  rankFunctions(on = true): void {
    this.options.functions = on;
    this.monitor?.rank(on);
  }

  /**
   * Gives all the figures, as plain data.
   *
   * @returns Among others `fps`, `frameMs`, `drawMs`, `functions` and `advice`.
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   print(perf.report().drawMs);
   * }
   * ```
   */
  report(): Report {
    const { clock, frames, drawMs, gl, committed, history } = this.recorder;
    return {
      elapsedMs: clock.now() - this.startMs,
      frames: frames.count,
      droppedFrames: frames.dropped,
      fps: this.fps,
      budgetMs: frames.budgetMs,
      frameMs: frames.intervals.summary(),
      drawMs: drawMs.summary(),
      gpuMs: gl.gpuMs.summary(),
      latencyMs: this.latencyMs.summary(),
      heap: readHeap(),
      gl: gl.report(),
      longFrames: this.longFrames.read(),
      scopes: this.scopes.root.describeChildren(Math.min(committed, history)),
      gpuFollowsScript: followsScript(gl.gpuMs.mean(), drawMs.mean()),
      ...(this.monitor?.report() ?? { ...NO_SKETCH, handlers: [] }),
      alarms: this.alarms.active,
    };
  }

  /** The report with its history, which is what `JSON.stringify(perf)` writes. */
  toJSON(): StoredReport {
    const { frames, drawMs, gl } = this.recorder;
    const history = {
      frameMs: frames.intervals.toArray(),
      drawMs: drawMs.toArray(),
      gpuMs: gl.gpuMs.toArray(),
    };
    return { format: "p5-atelier-perf", version: 1, ...this.report(), history };
  }

  /** The latest 16,384 frames, scopes and counters as a Chrome trace. */
  toTrace(): Trace {
    return this.recorder.trace.export();
  }

  /**
   * Forgets what has been measured, and starts again.
   *
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   perf.reset();
   * }
   * ```
   */
  reset(): void {
    const { recorder, latencyMs, longFrames, alarms, monitor } = this;
    for (const part of [recorder, latencyMs, longFrames, alarms, monitor]) part?.clear();
    this.startMs = recorder.clock.now();
  }

  /**
   * Brings the panel back, or shows it for the first time.
   *
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf({ headless: true });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   if (frameCount === 10) perf.show();
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   * }
   * ```
   */
  show(): void {
    if (this.overlay || this.isStopped || !hasDom()) return;
    this.overlay = new Overlay(this, this.recorder, this.options);
    this.overlay.update(this.report(), this.monitor !== undefined);
  }

  /**
   * Takes the panel away. Measuring goes on.
   *
   * @group Measuring
   * @example
   * ```js
   * let perf;
   *
   * function setup() {
   *   createCanvas(540, 480);
   *   perf = createPerf();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   for (let count = 0; count < 300; count++)
   *     circle(random(200), random(height), 8);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   perf.hide();
   * }
   * ```
   */
  hide(): void {
    this.overlay?.dispose();
    this.overlay = undefined;
  }

  /** Removes the overlay and every timer, listener, wrapper and query. Timings stay readable. */
  dispose(): void {
    this.isStopped = true;
    // If this is called inside a scope, that scope must still be there to end.
    this.recorder.isInFrame = false;
    this.hide();
    this.unfollow();
    for (const stop of this.stops.splice(0)) stop();
    for (const part of [this.longFrames, this.recorder.frames, this.recorder.gl]) part.dispose();
  }

  /** Another name for `dispose`. */
  stop(): void {
    this.dispose();
  }

  [DISPOSE](): void {
    this.dispose();
  }

  private unfollow(): void {
    this.stopFollowing?.();
    this.stopFollowing = this.monitor = undefined;
  }

  private refresh(): void {
    if (isHidden()) return;
    // A sketch that has stopped looping still gets its last GPU times.
    this.recorder.gl.poll();
    this.monitor?.refresh(this.overlay !== undefined);
    if (this.options.budgets) this.alarms.judge((name) => this.recent(name));
    this.overlay?.update(this.report(), this.monitor !== undefined);
  }

  /** What a budget is judged on. */
  private recent(name: string): number | null {
    const { frames, drawMs, gl, committed } = this.recorder;
    const count = Math.max(1, frames.lastSecond());
    const mean = (series: Series, values = count): number | null =>
      series.length > 0 ? series.mean(values) : null;
    const readers: Record<BudgetName, () => number | null | undefined> = {
      // A sketch that has paused is not slow.
      fps: () => this.fps || null,
      frameMs: () => mean(frames.intervals),
      drawMs: () => mean(drawMs),
      gpuMs: () => mean(gl.gpuMs),
      latencyMs: () => mean(this.latencyMs, 1000 / LATENCY_PROBE.intervalMs),
      drawCalls: () => gl.report()?.drawCalls,
      triangles: () => gl.report()?.triangles,
      heapBytes: () => readHeap()?.usedBytes,
      gpuBytes: () => gl.report()?.bytes.total,
    };
    if (name in readers) return readers[name as BudgetName]() ?? null;
    const node = this.scopes.nodes.find(({ path }) => `scopes.${path}` === name);
    return node?.meanOver(Math.min(count, committed)) ?? null;
  }
}

/**
 * Shows a panel that says how fast the sketch runs, what is slow, and what to try.
 *
 * @param options.functions `true` ranks the functions that take the most time.
 * @param options.corner Such as `"bottom-left"`. Default `"top-right"`.
 * @param options.budgets Limits that turn red when broken, such as `{ drawMs: 8 }`.
 * @param options.headless `true` measures without a panel.
 * @param sketch Your `p`, if you import this function.
 * @returns A profiler.
 * @keywords fps, frame rate, slow, profiler
 * @group Measuring
 * @example
 * ```js
 * let perf;
 *
 * function setup() {
 *   createCanvas(540, 480);
 *   perf = createPerf({ functions: true });
 * }
 *
 * function draw() {
 *   background("ivory");
 *   for (let count = 0; count < 300; count++)
 *     circle(random(200), random(height), 8);
 * }
 * ```
 */
export function createPerf(options?: PerfOptions): Perf;
export function createPerf(sketch: Sketch, options?: PerfOptions): Perf;
export function createPerf(first: Sketch | PerfOptions = {}, second: PerfOptions = {}): Perf {
  checkOptions(isSketch(first) ? second : first);
  const options = isSketch(first) ? { sketch: first, ...second } : first;
  if (options.gl !== undefined) requireGl("createPerf", options.gl);
  return new Perf(options);
}
