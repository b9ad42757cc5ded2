// Counts every call, and times a sample. Reading the clock costs more than many p5 functions do.
import type { Method } from "@p5-atelier/core";
import type { Clock } from "../clock/clock";

/** The first calls from each place are all timed. */
export const ALWAYS_TIMED = 64;
/** After that, one in so many. It is prime, so as not to fall into step with a loop. */
const STRIDE = 7;
/** Calls that take this long are worth timing every time. */
const DEAR_MS = 0.005;
/** Timing a call reads the clock twice, and once more to time the clock itself. */
export const READS = 3;
/** The coarsest step of Chromium's clock. */
const TICK_MS = 0.1;

/** A function that can be ranked. */
export class Callee {
  /** Whether a call of it is under way. */
  isActive: boolean = false;
  /** Where it was last called, which is usually where it is called next. */
  last?: CallNode;

  /** `isOwn` for the sketch's functions, whose calls are followed further. */
  constructor(
    readonly name: string,
    readonly isOwn: boolean,
  ) {}
}

/** The calls of one function by one path. */
export class CallNode {
  readonly children: Map<Callee, CallNode> = new Map();
  /** In this frame. */
  calls: number = 0;
  /** What has been timed in this frame. A report from within `draw` must not count half a frame. */
  readonly fresh: { timedCalls: number; ms: number; variance: number } = {
    timedCalls: 0,
    ms: 0,
    variance: 0,
  };
  countdown: number = 1;
  stride: number = STRIDE;
  /** Over recent frames, of which older ones count for less. */
  totalCalls: number = 0;
  timedCalls: number = 0;
  /** What the sample makes of all the calls, and the variance of that. */
  ms: number = 0;
  variance: number = 0;

  constructor(
    readonly callee: Callee,
    readonly parent?: CallNode,
  ) {}

  childFor(callee: Callee): CallNode {
    if (!this.children.has(callee)) this.children.set(callee, new CallNode(callee, this));
    return this.children.get(callee)!;
  }

  /** Adds this frame's counts to the totals. */
  commit(): void {
    const { fresh } = this;
    this.timedCalls += fresh.timedCalls;
    this.ms += fresh.ms;
    this.variance += fresh.variance;
    fresh.timedCalls = fresh.ms = fresh.variance = 0;
    this.totalCalls += this.calls;
    this.stride = this.ms - 2 * Math.sqrt(this.variance) > DEAR_MS * this.totalCalls ? 1 : STRIDE;
    this.calls = 0;
    this.countdown = 1;
    for (const child of this.children.values()) child.commit();
  }

  fade(share: number): void {
    this.totalCalls *= share;
    this.timedCalls *= share;
    this.ms *= share;
    this.variance *= share ** 2;
    for (const child of this.children.values()) child.fade(share);
  }
}

/** What watching a call adds to it, in milliseconds. */
export interface Overheads {
  counting: number;
  reading: number;
}

export class Listener {
  /** The call that is under way. Undefined while nothing is to be heard, as inside p5. */
  current?: CallNode;
  alwaysTimed: number = ALWAYS_TIMED;
  /** What reading the clock has taken in this frame. It changes with the machine's speed. */
  readonly reads: { count: number; ms: number } = { count: 0, ms: 0 };

  constructor(private readonly clock: Clock) {}

  wrap(callee: Callee, original: Method): Method {
    const { clock, reads } = this;
    const listener: Listener = this; // eslint-disable-line @typescript-eslint/no-this-alias -- The wrapper has a `this` of its own.
    // Under this name, p5's friendly errors look past it.
    const named = {
      p5AtelierWrapper(this: unknown, ...args: unknown[]): unknown {
        const parent = listener.current;
        if (parent === undefined || callee.isActive) return original.apply(this, args);
        const node =
          callee.last?.parent === parent ? callee.last : (callee.last = parent.childFor(callee));
        let weight = 0;
        if (++node.calls <= listener.alwaysTimed) weight = 1;
        else if (--node.countdown === 0) weight = node.countdown = node.stride;
        listener.current = callee.isOwn ? node : undefined;
        callee.isActive = true;
        const earlierMs = weight > 0 ? clock.now() : 0;
        const startMs = weight > 0 ? clock.now() : 0;
        try {
          return original.apply(this, args);
        } finally {
          if (weight > 0) {
            const ms = clock.now() - startMs;
            node.fresh.ms += weight * ms;
            node.fresh.variance += weight ** 2 * TICK_MS * Math.min(ms, TICK_MS);
            node.fresh.timedCalls++;
            reads.count++;
            reads.ms += Math.min(startMs - earlierMs, 2 * TICK_MS);
          }
          callee.isActive = false;
          listener.current = parent;
        }
      },
    };
    return Object.assign(Reflect.get(named, "p5AtelierWrapper"), original);
  }
}

/** Measures the overheads on this machine. It takes a few milliseconds. */
export function calibrate(clock: Clock): Overheads {
  const fastest = (count: number, work: () => unknown): number => {
    let best = Infinity;
    for (let round = 0; round < 4; round++) {
      const startMs = clock.now();
      for (let call = 0; call < count; call++) work();
      best = Math.min(best, (clock.now() - startMs) / count);
    }
    return best;
  };
  const reading = fastest(20_000, () => clock.now());
  const listener = new Listener(clock);
  listener.current = new CallNode(new Callee("", true));
  const watched = fastest(
    30_000,
    listener.wrap(new Callee("", false), () => undefined),
  );
  return { reading, counting: Math.max(0, watched - (READS * reading) / STRIDE) };
}
