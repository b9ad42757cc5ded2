import { isGlobalMode, Patches, type Sketch } from "@p5-atelier/core";
import type { Clock } from "../clock/clock";
import { Series } from "../metrics/series";

/** What one p5 function costs in a recent frame, on average. */
export interface FunctionReport {
  name: string;
  frameMs: number;
  callsPerFrame: number;
}

interface Entry {
  name: string;
  pendingMs: number;
  pendingCalls: number;
  history?: { ms: Series; calls: Series };
}

/** These run the frame, or end the ranking, and are no part of it. */
const SKIPPED = new Set([
  "constructor",
  "redraw",
  "remove",
  "createPerf",
  "setup",
  "draw",
  "callRegisteredHooksFor",
]);

/** The methods of p5's prototype, with those that it inherits from add-ons. */
function methodNames(prototype: object): Set<string> {
  if (prototype === Object.prototype) return new Set();
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const own = members.filter(([, { value }]) => typeof value === "function").map(([name]) => name);
  return new Set([...own, ...methodNames(Object.getPrototypeOf(prototype) as object)]);
}

/** Times the p5 functions that a sketch calls. What p5 calls inside them is counted as theirs. */
export class Ranking {
  private readonly patches = new Patches();
  private readonly used: Entry[] = [];
  private frames = 0;
  private callStartMs = 0;
  /** True within a frame but outside any p5 function. */
  private isListening = false;

  constructor(
    sketch: Sketch,
    private readonly clock: Clock,
    private readonly history: number,
  ) {
    const owner = isGlobalMode(sketch) ? globalThis : sketch;
    for (const name of methodNames(sketch.constructor.prototype as object)) {
      if (!/^[a-z]/.test(name) || SKIPPED.has(name)) continue;
      this.time(owner, { name, pendingMs: 0, pendingCalls: 0 });
    }
  }

  beginFrame(): void {
    this.isListening = true;
  }

  endFrame(): void {
    // Ranking may have been switched on halfway through this frame.
    if (!this.isListening) return;
    this.isListening = false;
    this.frames = Math.min(this.history, this.frames + 1);
    for (let index = 0; index < this.used.length; index++) {
      const entry = this.used[index];
      entry.history?.ms.push(entry.pendingMs);
      entry.history?.calls.push(entry.pendingCalls);
      entry.pendingMs = entry.pendingCalls = 0;
    }
  }

  report(): FunctionReport[] {
    const perFrame = (series: Series): number => (series.mean() * series.length) / this.frames;
    return this.used
      .map(({ name, history }) => ({
        name,
        frameMs: perFrame(history!.ms),
        callsPerFrame: perFrame(history!.calls),
      }))
      .filter(({ callsPerFrame }) => callsPerFrame > 0)
      .sort((a, b) => b.frameMs - a.frameMs || b.callsPerFrame - a.callsPerFrame);
  }

  clear(): void {
    this.frames = 0;
    for (const entry of this.used.splice(0)) {
      entry.history = undefined;
      entry.pendingMs = entry.pendingCalls = 0;
    }
  }

  dispose(): void {
    this.isListening = false;
    this.patches.dispose();
  }

  private time(owner: object, entry: Entry): void {
    const enter = (): boolean => {
      if (!this.isListening) return false;
      this.isListening = false;
      this.callStartMs = this.clock.now();
      return true;
    };
    const leave = (): void => {
      entry.pendingMs += this.clock.now() - this.callStartMs;
      entry.pendingCalls++;
      this.isListening = this.patches.active;
      if (entry.history) return;
      entry.history = { ms: new Series(this.history), calls: new Series(this.history) };
      this.used.push(entry);
    };
    this.patches.wrap(
      owner,
      entry.name,
      (original) =>
        function (...args) {
          if (!enter()) return original.apply(this, args);
          try {
            return original.apply(this, args);
          } finally {
            leave();
          }
        },
    );
  }
}
