import type { Sketch } from "@p5-atelier/core";
import type { Clock } from "../clock/clock";
import { Series } from "../metrics/series";
import { calibrate, Callee, CallNode, Listener, type Overheads } from "./call-tree";
import { rowsOf, type FunctionReport } from "./rows";
import { Wrappers } from "./wrappers";

/** The share of the time that watching may take. Where it would take more, frames are left out. */
const BUDGET = 0.1;
const MOST_FRAMES_LEFT_OUT = 300;
/** Where frames are this quick, a shorter gap would not outlast the engine's compiling. */
const QUICK_MS = 20;
const FEWEST_FRAMES_LEFT_OUT = 12;
/** Watching this many calls takes about half a millisecond, which is less than changing wrappers. */
const FEW_CALLS = 15_000;
/** A function that is called this often in a frame runs bare in those that are left out. */
const BUSY_CALLS = 100;

/** The calls within one kind of work. */
class Tree {
  readonly root: CallNode;
  /** How many runs it holds, of which older ones count for less. */
  runs: number = 0;

  constructor(name: string) {
    this.root = new CallNode(new Callee(name, true));
  }
}

/** Finds which functions take a sketch's time: p5's, and its own where they can be reached. */
export class Ranking {
  readonly wrappers: Wrappers;
  private readonly listener: Listener;
  private readonly overheads: Overheads;
  private frames!: Tree;
  /** What a sketch that is not looping has done, in `setup` and its event handlers. */
  private others!: Tree;
  private open?: Tree;
  private startMs: number = NaN;
  /** The times of frames that were not watched. */
  private readonly bareMs: Series;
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
    this.open = isFrame ? (this.isDue ? this.frames : undefined) : this.others;
    if (this.open && isFrame) this.wrappers.putBack();
    if (this.open === this.frames) {
      const share = Math.max(0, 1 - (this.framesLeftOut + 1) / this.history);
      this.frames.root.fade(share);
      this.frames.runs *= share;
    }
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
    if (!open) {
      this.framesLeftOut++;
      return this.bareMs.push(ms);
    }
    if (isFrame) this.pace(ms);
    open.root.calls++;
    open.root.timedCalls++;
    open.root.ms += ms;
    open.root.commit();
    open.runs++;
  }

  /** `drawMs` is what the rows of a frame add up to. `isResting` allows those of `setup` instead. */
  report(drawMs: number, isResting: boolean): FunctionReport[] {
    const { frames, others, overheads } = this;
    if (others.runs > 0 && isResting && others.root.ms > frames.root.ms)
      return rowsOf(others.root, 1, others.root.ms, overheads);
    return frames.runs > 0 ? rowsOf(frames.root, frames.runs, drawMs, overheads) : [];
  }

  clear(): void {
    this.frames = new Tree("the rest of draw");
    this.others = new Tree("the rest of setup and events");
    this.bareMs.clear();
    this.listener.current = this.open = undefined;
    this.startMs = NaN;
    this.framesLeftOut = this.framesToLeaveOut = 0;
  }

  dispose(): void {
    this.listener.current = undefined;
    this.wrappers.dispose();
  }

  /** Decides how many frames to leave out, from what watching this one has cost. */
  private pace(ms: number): void {
    const { overheads, bareMs } = this;
    const busy = new Set<Callee>();
    let [calls, costMs] = [0, 0];
    const visit = (node: CallNode): void => {
      calls += node.calls;
      costMs += node.calls * (overheads.counting + overheads.reading / 3);
      if (node.calls >= BUSY_CALLS) busy.add(node.callee);
      node.children.forEach(visit);
    };
    visit(this.frames.root);
    // Changing wrappers also has the engine compile again, which slows the next few frames too.
    const bare = bareMs.summary();
    const plainMs = bare?.p50 ?? Math.max(ms - costMs, ms / 4);
    if (bare) costMs = Math.max(costMs, ms - plainMs + this.framesLeftOut * (bare.mean - plainMs));
    bareMs.clear();
    this.framesLeftOut = 0;
    const frames =
      busy.size > 0 && calls > FEW_CALLS ? Math.floor(costMs / (BUDGET * plainMs)) || 0 : 0;
    const fewest = frames > 0 && plainMs < QUICK_MS ? FEWEST_FRAMES_LEFT_OUT : 0;
    this.framesToLeaveOut = Math.min(MOST_FRAMES_LEFT_OUT, Math.max(fewest, frames));
    if (this.framesToLeaveOut > 0) this.wrappers.lift(busy);
  }
}
