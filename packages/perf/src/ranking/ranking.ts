import type { Sketch } from "@p5-atelier/core";
import type { Clock } from "../clock/clock";
import { Series } from "../metrics/series";
import {
  ALWAYS_TIMED,
  calibrate,
  Listener,
  READS,
  type Callee,
  type CallNode,
  type Overheads,
} from "./call-tree";
import { rowsOf, type FunctionReport } from "./rows";
import { Tree } from "./tree";
import { Wrappers } from "./wrappers";

/** The share of the time that watching may take. Where it would take more, frames are left out. */
const BUDGET = 0.1;
/** The share that may go on timing the other functions, while the busy ones run bare. */
const LIGHT_BUDGET = 0.02;
const MOST_FRAMES_LEFT_OUT = 300;
/** Where frames are this quick, a shorter gap would not outlast the engine's compiling. */
const QUICK_MS = 20;
const FEWEST_FRAMES_LEFT_OUT = 30;
/** Their share is smaller, too, because not all of that compiling can be measured. */
const QUICK_BUDGET = 0.05;
/** Watching this many calls takes about half a millisecond, which is less than changing wrappers. */
const FEW_CALLS = 15_000;
/** A function that is called this often in a frame runs bare in those that are left out. */
const BUSY_CALLS = 100;
/** Where watched frames are rare each has to tell more, so this many calls from a place are timed. */
const TIMED_AFTER_GAP = 4096;

const isBusy = ({ calls }: CallNode): boolean => calls >= BUSY_CALLS;
const callsOf = (nodes: CallNode[]): number => nodes.reduce((sum, { calls }) => sum + calls, 0);

/** Finds which functions take a sketch's time: p5's, and its own where they can be reached. */
export class Ranking {
  readonly wrappers: Wrappers;
  private readonly listener: Listener;
  private readonly overheads: Overheads;
  private frames!: Tree;
  /** Some of the frames in between, in which the `bare` functions have no wrappers. */
  private light!: Tree;
  private bare: Set<Callee> = new Set();
  /** What p5 calls within its bare functions, which would pass for the sketch's own calls. */
  private readonly inner: Set<Callee> = new Set();
  /** What is left of `LIGHT_BUDGET`. */
  private lightCreditMs: number = 0;
  /** What a sketch that is not looping has done, in `setup` and its event handlers. */
  private others!: Tree;
  private open?: Tree;
  private startMs: number = NaN;
  /** The times of frames that were not watched. */
  private readonly bareMs: Series;
  private hasLeftOut: boolean = false;
  private framesLeftOut: number = 0;
  private framesToLeaveOut: number = 0;

  constructor(
    sketch: Sketch,
    private readonly clock: Clock,
    private readonly history: number,
  ) {
    this.listener = new Listener(clock);
    this.overheads = calibrate(clock);
    this.wrappers = new Wrappers(sketch, this.listener);
    this.bareMs = new Series(history);
    this.clear();
  }

  /** Whether the next frame will be watched. */
  get isDue(): boolean {
    return this.framesLeftOut >= this.framesToLeaveOut;
  }

  begin(isFrame: boolean): void {
    this.open = isFrame ? this.prepareFrame() : this.others;
    this.listener.current = this.open?.root;
    this.startMs = this.clock.now();
  }

  end(isFrame: boolean): void {
    const { open } = this;
    const ms = this.clock.now() - this.startMs;
    this.listener.current = this.open = undefined;
    this.startMs = NaN;
    // Ranking may have been switched on, or reset, halfway through.
    if (Number.isNaN(ms)) return;
    if (open === this.frames) this.pace(ms);
    else if (isFrame) {
      this.framesLeftOut++;
      this.bareMs.push(ms);
      const costMs = open ? this.settleLightFrame() : 0;
      this.lightCreditMs = Math.min(0, this.lightCreditMs + LIGHT_BUDGET * ms - costMs);
    }
    open?.commit(ms, this.listener);
  }

  /** `drawMs` is what the rows of a frame add up to. `isResting` allows those of `setup` instead. */
  report(drawMs: number, isResting: boolean): FunctionReport[] {
    const { frames, light, bare, others, overheads } = this;
    if (others.runs > 0 && isResting && others.root.ms > frames.root.ms)
      return rowsOf({ ...others.sample(overheads), runs: 1 }, others.root.ms);
    const inBetween = light.runs > 1 ? { ...light.sample(overheads), bare } : undefined;
    return frames.runs > 0 ? rowsOf(frames.sample(overheads), drawMs, inBetween) : [];
  }

  clear(): void {
    this.frames = new Tree("the rest of draw");
    this.light = new Tree("the rest of draw");
    this.others = new Tree("the rest of setup and events");
    this.bareMs.clear();
    this.listener.current = this.open = undefined;
    this.startMs = NaN;
    this.framesLeftOut = this.framesToLeaveOut = this.lightCreditMs = 0;
  }

  dispose(): void {
    this.listener.current = undefined;
    this.wrappers.dispose();
  }

  /** Chooses how closely to watch the next frame. Returns where its calls go, if anywhere. */
  private prepareFrame(): Tree | undefined {
    const { frames, light, framesLeftOut, history } = this;
    this.listener.alwaysTimed = this.isDue && framesLeftOut > 0 ? TIMED_AFTER_GAP : ALWAYS_TIMED;
    if (!this.isDue) {
      light.fade(1 - 1 / history);
      return this.lightCreditMs < 0 ? undefined : light;
    }
    this.wrappers.putBack();
    if (framesLeftOut === 0) light.fade(0);
    // The first frame was mostly compiling, and would outweigh the few that follow it.
    const isFirstGap = framesLeftOut > 0 && !this.hasLeftOut;
    this.hasLeftOut ||= isFirstGap;
    frames.fade(isFirstGap ? 0 : Math.max(0, 1 - (framesLeftOut + 1) / history));
    return frames;
  }

  /** Bares what has turned out to be busy in a light frame. Returns what watching it cost. */
  private settleLightFrame(): number {
    const { nodes } = this.light;
    const busy = nodes.filter((node) => isBusy(node) && !node.callee.isOwn);
    for (const { callee } of busy) {
      this.inner.add(callee);
      this.bare.add(callee);
    }
    if (busy.length > 0) this.wrappers.lift(this.bare);
    const { counting, reading } = this.overheads;
    return callsOf(nodes) * (counting + READS * reading);
  }

  /** Decides how many frames to leave out, from what watching this one has cost. */
  private pace(ms: number): void {
    const { overheads, bareMs } = this;
    const { nodes } = this.frames;
    const busy = nodes.filter(isBusy).map(({ callee }) => callee);
    const calls = callsOf(nodes);
    let costMs = calls * (overheads.counting + overheads.reading / 2);
    // Changing wrappers also has the engine compile again, which slows the next few frames too.
    const bare = bareMs.summary();
    const plainMs = bare?.p50 ?? Math.max(ms - costMs, ms / 4);
    // Judged from the count alone, since uneven frames can pass for a cost of watching.
    const isDear = busy.length > 0 && calls > FEW_CALLS && costMs > BUDGET * plainMs;
    if (bare) costMs = Math.max(costMs, ms - plainMs + this.framesLeftOut * (bare.mean - plainMs));
    bareMs.clear();
    this.framesLeftOut = 0;
    const isQuick = plainMs < QUICK_MS;
    const allowedMs = (isQuick ? QUICK_BUDGET : BUDGET) * plainMs;
    const frames = isDear ? Math.floor(costMs / allowedMs) || 0 : 0;
    const fewest = frames > 0 && isQuick ? FEWEST_FRAMES_LEFT_OUT : 0;
    this.framesToLeaveOut = Math.min(MOST_FRAMES_LEFT_OUT, Math.max(fewest, frames));
    this.bare = new Set([...busy, ...this.inner]);
    if (this.framesToLeaveOut > 0) this.wrappers.lift(this.bare);
  }
}
