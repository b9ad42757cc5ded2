/** A frame that took the browser over 50 ms. */
export interface LongFrame {
  startMs: number;
  durationMs: number;
  blockingMs: number;
  /** The script that ran longest in it, if the browser names one. */
  script: { name: string; url: string; durationMs: number } | null;
}

/** Long frames since the start. */
export interface LongFrames {
  count: number;
  worstMs: number;
  /** The latest 20, oldest first. */
  recent: LongFrame[];
}

interface Entry extends PerformanceEntry {
  blockingDuration: number;
  scripts: { duration: number; sourceFunctionName: string; invoker: string; sourceURL: string }[];
}

const TYPE = "long-animation-frame";
const KEPT = 20;

/** Collects the browser's Long Animation Frames. */
export class LongFrameWatcher {
  private found: LongFrames = { count: 0, worstMs: 0, recent: [] };
  private readonly observer?: PerformanceObserver;

  constructor() {
    if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes(TYPE)) return;
    this.observer = new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) this.add(entry as Entry);
    });
    this.observer.observe({ type: TYPE });
  }

  /** Null where the browser does not report them. */
  read(): LongFrames | null {
    return this.observer ? { ...this.found, recent: [...this.found.recent] } : null;
  }

  clear(): void {
    this.found = { count: 0, worstMs: 0, recent: [] };
  }

  dispose(): void {
    this.observer?.disconnect();
  }

  private add({ startTime, duration, blockingDuration, scripts }: Entry): void {
    const { found } = this;
    const longest = [...scripts].sort((a, b) => b.duration - a.duration).at(0);
    const script = longest && {
      name: longest.sourceFunctionName || longest.invoker,
      url: longest.sourceURL,
      durationMs: longest.duration,
    };
    found.count++;
    found.worstMs = Math.max(found.worstMs, duration);
    found.recent.push({
      startMs: startTime,
      durationMs: duration,
      blockingMs: blockingDuration,
      script: script ?? null,
    });
    if (found.recent.length > KEPT) found.recent.shift();
  }
}
