import type { Clock } from "../clock/clock";
import { FrameMeter } from "../metrics/frames";
import { ScopeTree } from "../metrics/scopes";
import { Series } from "../metrics/series";
import { TraceBuffer, type Track } from "../metrics/trace";
import { GlMonitor } from "./gl-monitor";

const DRAW: Track = { name: "draw", kind: "frame" };
const INTERVAL: Track = { name: "frame ms", kind: "counter" };
const DRAW_CALLS: Track = { name: "draw calls", kind: "counter" };
const GPU: Track = { name: "GPU ms", kind: "counter" };

/**
 * Everything that happens once a frame. A frame holds any number of stretches of work: one for a
 * sketch, and one per animation callback for a page.
 */
export class Recorder {
  readonly frames: FrameMeter;
  readonly drawMs: Series;
  readonly trace = new TraceBuffer();
  readonly gl: GlMonitor;
  readonly scopes: ScopeTree;
  /** Whether a frame has begun and not ended. */
  isInFrame = false;
  /** How many frames have ended. */
  committed = 0;
  private isWorking = false;
  private hasWorked = false;
  private frameStartMs = 0;
  private workStartMs = 0;
  private workMs = 0;

  constructor(
    readonly clock: Clock,
    readonly history: number,
    withGpuTimer: boolean,
  ) {
    this.frames = new FrameMeter(history);
    this.drawMs = new Series(history);
    this.gl = new GlMonitor(history, withGpuTimer);
    this.scopes = new ScopeTree(clock, history, this.trace, this.gl);
  }

  /** Starts a frame that is all work. */
  begin(): void {
    this.gl.poll();
    this.beginWork();
    this.startFrame(this.workStartMs);
  }

  startFrame(timeMs: number): void {
    this.frameStartMs = timeMs;
    this.frames.tick(timeMs);
    this.isInFrame = true;
  }

  beginWork(): void {
    if (this.isWorking) return;
    this.isWorking = true;
    this.gl.open();
    this.workStartMs = this.clock.now();
  }

  endWork(): void {
    if (!this.isWorking) return;
    const durationMs = this.clock.now() - this.workStartMs;
    this.gl.close("work");
    this.isWorking = false;
    this.hasWorked = true;
    this.workMs += durationMs;
    this.trace.add(DRAW, this.workStartMs, durationMs, false);
  }

  /** Ends the frame. Returns the name of a scope that was left open, which it drops. */
  end(): string | undefined {
    const { gl, trace, frameStartMs } = this;
    const leftOpen = this.scopes.unwind(0);
    this.endWork();
    if (this.hasWorked) this.drawMs.push(this.workMs);
    this.scopes.commitFrame();
    gl.commitFrame();
    const { intervals } = this.frames;
    if (intervals.length > 0) trace.add(INTERVAL, frameStartMs, intervals.back(0), false);
    if (gl.isWatching) trace.add(DRAW_CALLS, frameStartMs, gl.drawCalls, false);
    if (gl.gpuMs.length > 0) trace.add(GPU, frameStartMs, gl.gpuMs.back(0), false);
    this.committed++;
    this.workMs = 0;
    this.isInFrame = this.hasWorked = false;
    return leftOpen;
  }

  /** Forgets a frame that will never end, because it threw or its driver has gone. */
  abandon(): void {
    if (!this.isInFrame) return;
    this.scopes.unwind(0);
    this.endWork();
    this.workMs = 0;
    this.isInFrame = this.hasWorked = false;
    this.frames.interrupt();
  }

  clear(): void {
    for (const part of [this.frames, this.drawMs, this.trace, this.gl, this.scopes]) part.clear();
    this.committed = 0;
  }
}

/** What to tell someone who left a scope open at the end of a frame. */
export function describeOpenScope(name: string): string {
  return (
    `the scope "${name}" was still open when the frame ended. ` +
    `Call end("${name}") on every path; across an await, use span() or measure().`
  );
}

/** Makes a function that tells the console of each open scope once, and lets the program run on. */
export function createOpenScopeWarning(): (name: string | undefined) => void {
  const told = new Set<string>();
  return (name) => {
    if (name === undefined || told.has(name)) return;
    told.add(name);
    console.error(`perf: ${describeOpenScope(name)}`);
  };
}
