// Time that passes only when it is told to, so that no frame drops and two runs agree.

interface Timer {
  due: number;
  readonly run: () => unknown;
  readonly every?: number;
}

/** The page's own, from before they were replaced. */
export const realNow: () => number = performance.now.bind(performance);
const realTimers = { setTimeout, setInterval, clearTimeout, clearInterval };
const requestRealFrame = requestAnimationFrame.bind(window);

/** Lets the browser do whatever is waiting, without a timer's least delay. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(0);
  });
}

export function realDelay(ms: number): Promise<void> {
  return new Promise((resolve) => realTimers.setTimeout.call(window, resolve, ms));
}

export async function realFrames(count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++) await new Promise(requestRealFrame);
}

export class VirtualClock {
  /** Milliseconds since the page began. */
  now: number = 0;
  private readonly timers: Map<number, Timer> = new Map();
  private readonly frames: Map<number, FrameRequestCallback> = new Map();
  private lastId: number = 0;
  private isInTimer: boolean = false;

  /** Takes over the page's clocks and timers. `Date` starts at `epoch`. */
  constructor(epoch: number) {
    const date = (): number => Math.floor(epoch + this.now);
    const cancel = (id: number): void => void (this.timers.delete(id) || this.frames.delete(id));
    const schedule =
      (repeats: boolean) =>
      (callback: unknown, delay?: number, ...args: unknown[]): number => {
        // As in a browser, a chain of timers takes time. It would otherwise never end.
        const wait = Math.max(Number(delay) || 0, repeats || this.isInTimer ? 1 : 0);
        const run = (): unknown =>
          typeof callback === "function"
            ? Reflect.apply(callback, window, args)
            : window.eval(String(callback));
        this.timers.set(++this.lastId, {
          due: this.now + wait,
          run,
          every: repeats ? wait : undefined,
        });
        return this.lastId;
      };
    performance.now = (): number => this.now;
    Date.now = date;
    Object.assign(window, {
      Date: new Proxy(Date, {
        construct: (Real, args, target) =>
          Reflect.construct(Real, args.length > 0 ? args : [date()], target) as object,
        apply: (Real) => new Real(date()).toString(),
      }),
      setTimeout: schedule(false),
      setInterval: schedule(true),
      clearTimeout: cancel,
      clearInterval: cancel,
      cancelAnimationFrame: cancel,
      requestAnimationFrame: (callback: FrameRequestCallback): number => {
        this.frames.set(++this.lastId, callback);
        return this.lastId;
      },
    });
  }

  /** Whether nothing more will happen, however long one waits. */
  get isAtRest(): boolean {
    return this.timers.size + this.frames.size === 0;
  }

  /** How long it is until the next timer or animation frame. */
  get nextWait(): number {
    return Math.min(
      (this.firstTimer()?.[1].due ?? Infinity) - this.now,
      this.frames.size > 0 ? 16 : Infinity,
    );
  }

  /** Lets time pass, and runs the timers that fall due. */
  async pass(ms: number): Promise<void> {
    const end = this.now + ms;
    for (let next = this.firstTimer(); next && next[1].due <= end; next = this.firstTimer()) {
      const [id, timer] = next;
      this.now = Math.max(this.now, timer.due);
      if (timer.every) timer.due += timer.every;
      else this.timers.delete(id);
      this.isInTimer = true;
      try {
        timer.run();
      } catch (error) {
        reportError(error);
      }
      await nextTask();
      this.isInTimer = false;
    }
    this.now = end;
  }

  /** Runs the callbacks that wait for an animation frame. */
  async showFrame(): Promise<void> {
    const running = [...this.frames.keys()].map(async (id) => {
      const callback = this.frames.get(id);
      this.frames.delete(id);
      await (callback?.(this.now) as unknown);
    });
    // A callback may wait for a timer or a later frame, so it gets only as long as it keeps busy.
    for (const work of running) work.catch(reportError);
    await nextTask();
  }

  /** Gives back real timers, for an export. Those that the sketch has set never run. */
  release(): void {
    Object.assign(window, realTimers);
  }

  private firstTimer(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }
}
