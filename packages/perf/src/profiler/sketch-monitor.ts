import {
  addHooks,
  attachAddon,
  checksArguments,
  densityOf,
  isGlobalMode,
  Patches,
  rendererOf,
  targetFrameRateOf,
  withoutChecks,
  type Addon,
  type Observer,
  type Sketch,
} from "@p5-atelier/core";
import { everyFrame, type Stop } from "../clock/repeat";
import { isGl } from "../gl/context";
import { readHeap } from "../metrics/heap";
import { Series } from "../metrics/series";
import { Tally } from "../metrics/tally";
import { OwnCodeFinder } from "../ranking/own-code";
import { Ranking } from "../ranking/ranking";
import { adviceFor, isStrained, type Evidence } from "./advice";
import { Growth } from "./growth";
import { createOpenScopeWarning, type Recorder } from "./recorder";
import type { Report } from "./report";

type Listener = (name: string, args: unknown[], result: unknown) => void;

/** The part of a report that only a sketch has. */
export type SketchReport = Pick<Report, "paused" | "setupMs" | "handlers" | "functions" | "advice">;

const HANDLER =
  /^(windowResized|key(Pressed|Released|Typed)|mouse(Pressed|Released|Clicked|Moved|Dragged|Wheel)|doubleClicked|touch(Started|Moved|Ended))$/;
const SEARCH_MS = 1000;
const RECENT_FRAMES = 10;

const listeners = /* @__PURE__ */ new WeakMap<object, Set<Listener>>();
let addon: Addon | undefined;

// Hearing these calls is cheaper than asking p5 every frame, which checks each call's arguments.
function createAddon(): Addon {
  const observers: Record<string, Observer> = {};
  for (const name of ["loop", "noLoop", "frameRate", "createCanvas", "createGraphics"]) {
    observers[name] = (target, args, result) =>
      listeners.get(target)?.forEach((listener) => listener(name, args, result));
  }
  return { observers };
}

/** Records a sketch's setup, frames and events, and watches its WebGL canvas and its graphics. */
export class SketchMonitor {
  private isRankingAsked: boolean = false;
  private ranking?: Ranking;
  private isLooping: boolean;
  private setupStartMs: number;
  private setupMs: number | null = null;
  private searchedMs: number = -Infinity;
  private growthNotedMs: number = -Infinity;
  private graphicsMade: number = 0;
  private stopTicking?: Stop;
  private readonly graphicsCounts: Series = new Series(RECENT_FRAMES);
  private readonly handlers: Map<string, Tally> = new Map();
  private readonly patches: Patches = new Patches();
  private readonly finder: OwnCodeFinder;
  private readonly growth: Growth = new Growth();
  private readonly removeHooks: Stop;

  /** `followsTarget` is false if the user has set a target of their own. */
  constructor(
    private readonly sketch: Sketch,
    private readonly recorder: Recorder,
    private readonly followsTarget: boolean,
    onRemove: () => void,
  ) {
    const { clock } = recorder;
    const warn = createOpenScopeWarning();
    this.isLooping = withoutChecks(sketch, () =>
      (sketch as unknown as { isLooping(): boolean }).isLooping(),
    );
    this.finder = new OwnCodeFinder(sketch);
    // If `setup` is under way, it is timed from here.
    this.setupStartMs = clock.now();
    attachAddon(sketch, (addon ??= createAddon()));
    listeners.set(sketch, (listeners.get(sketch) ?? new Set<Listener>()).add(this.hear));
    this.aimAt(targetFrameRateOf(sketch));
    this.watch(sketch);
    this.timeHandlers();

    this.removeHooks = addHooks(sketch, {
      beforeSetup: () => {
        this.setupStartMs = clock.now();
        this.ranking?.begin(false);
      },
      afterSetup: () => {
        this.setupMs = clock.now() - this.setupStartMs;
        this.ranking?.end(false);
        this.graphicsMade = 0;
        this.searchedMs = -Infinity;
        this.timeHandlers();
      },
      beforeDraw: () => {
        // `setAttributes` replaces the context without a word.
        this.watch(sketch);
        if (this.isLooping)
          this.stopTicking ??= everyFrame(clock, () => recorder.frames.noteRefresh(clock.now()));
        if (this.ranking?.isDue) this.search();
        recorder.abandon();
        recorder.begin();
        this.ranking?.begin(true);
      },
      afterDraw: () => {
        if (!recorder.isInFrame) return;
        this.ranking?.end(true);
        warn(recorder.end());
        this.graphicsCounts.push(this.graphicsMade);
        this.graphicsMade = 0;
        // The wait for the next `redraw` is not a slow frame.
        if (!this.isLooping) recorder.frames.interrupt();
      },
      remove: onRemove,
    });
  }

  private get holder(): object {
    return isGlobalMode(this.sketch) ? globalThis : this.sketch;
  }

  private get isPaused(): boolean {
    return !this.isLooping || typeof Reflect.get(this.holder, "draw") !== "function";
  }

  rank(isOn: boolean): void {
    this.isRankingAsked = isOn;
    if (isOn) return this.startRanking();
    this.ranking?.dispose();
    this.ranking = undefined;
  }

  /** Call this a few times a second, between frames. If someone `isLooking`, a slow sketch is ranked unasked. */
  refresh(isLooking: boolean): void {
    if (this.isPaused || this.recorder.isInFrame) return;
    const isSlow = this.recorder.committed > 2 && isStrained(this.pace());
    if (isLooking && isSlow) this.startRanking();
    if (!isLooking && !this.ranking) return;
    const heap = readHeap();
    if (heap) this.growth.noteHeap(heap.usedBytes);
    if (this.recorder.clock.now() - this.growthNotedMs < SEARCH_MS - 50) return;
    this.growthNotedMs = this.recorder.clock.now();
    this.growth.noteArrays(this.finder.find().arrays);
  }

  report(): SketchReport {
    const { sketch, growth, isPaused: paused } = this;
    const drawMs = this.recorder.drawMs.mean();
    const functions = this.ranking?.report(drawMs, paused) ?? [];
    const pace = this.pace();
    const evidence: Evidence = {
      ...pace,
      functions: functions.map((row) => ({
        ...row,
        frameMs: (row.frameMs * pace.drawMs) / drawMs,
      })),
      graphicsPerFrame: this.graphicsCounts.length > 3 ? this.graphicsCounts.mean() : 0,
      isWebGl: Boolean(rendererOf(sketch)?.isP3D),
      density: densityOf(sketch),
      checksArguments: checksArguments(sketch),
      growingArray: growth.array,
      isHeapGrowing: growth.isHeapGrowing,
    };
    return {
      paused,
      setupMs: this.setupMs,
      handlers: [...this.handlers].flatMap(([name, { count, mean, max }]) =>
        count > 0 ? { name, calls: count, meanMs: mean, maxMs: max } : [],
      ),
      functions: this.isRankingAsked ? functions : null,
      advice: paused || this.recorder.committed < 3 ? null : adviceFor(evidence),
    };
  }

  clear(): void {
    for (const part of [this.ranking, this.growth, this.graphicsCounts, ...this.handlers.values()])
      part?.clear();
  }

  dispose(): void {
    this.removeHooks();
    this.stopTicking?.();
    this.ranking?.dispose();
    this.patches.dispose();
    listeners.get(this.sketch)?.delete(this.hear);
    this.recorder.abandon();
  }

  private readonly hear: Listener = (name, [first], result) => {
    if (name === "frameRate") {
      this.aimAt(first);
      if (first === 0) this.recorder.frames.interrupt();
    } else if (name === "createCanvas") {
      this.watch(this.sketch);
    } else if (name === "createGraphics") {
      this.graphicsMade++;
      this.watch(result as object);
      if (!this.recorder.isInFrame) this.ranking?.wrappers.addGraphics(result as object);
    } else {
      this.isLooping = name === "loop";
      if (this.isLooping) return;
      this.recorder.frames.interrupt();
      this.stopTicking?.();
      this.stopTicking = undefined;
    }
  };

  private pace(): Pick<Evidence, "frameMs" | "drawMs" | "budgetMs" | "isLate"> {
    const { frames, drawMs } = this.recorder;
    const frameMs = frames.intervals.mean(RECENT_FRAMES);
    const isLate = frames.dropped > 2 && frameMs > 1.3 * frames.budgetMs;
    return { frameMs, drawMs: drawMs.mean(RECENT_FRAMES), budgetMs: frames.budgetMs, isLate };
  }

  private startRanking(): void {
    if (this.ranking) return;
    this.ranking = new Ranking(this.sketch, this.recorder.clock, this.recorder.history);
    this.searchedMs = -Infinity;
    this.search();
    if (this.sketch.frameCount === 0 && this.setupMs === null) this.ranking.begin(false);
  }

  /** Objects come and go, so the search for the sketch's own code is repeated. */
  private search(): void {
    const nowMs = this.recorder.clock.now();
    if (nowMs - this.searchedMs < SEARCH_MS) return;
    this.searchedMs = nowMs;
    this.ranking?.wrappers.addOwnCode(this.finder.find());
  }

  private timeHandlers(): void {
    const { holder, handlers, recorder } = this;
    for (const name of Object.keys(holder).filter(
      (key) => HANDLER.test(key) && !handlers.has(key),
    )) {
      const original: unknown = Reflect.get(holder, name);
      if (typeof original !== "function") continue;
      const tally = new Tally();
      handlers.set(name, tally);
      this.finder.readSource(original);
      const time = (work: () => unknown): unknown => {
        const isAlone = !recorder.isInFrame && this.isPaused;
        const startMs = recorder.clock.now();
        if (isAlone) this.ranking?.begin(false);
        try {
          return work();
        } finally {
          if (isAlone) this.ranking?.end(false);
          tally.add(recorder.clock.now() - startMs);
        }
      };
      this.patches.wrap(
        holder,
        name,
        (handler) =>
          function (...args) {
            return time(() => handler.apply(this, args));
          },
      );
    }
  }

  private watch(target: object): void {
    const context = rendererOf(target)?.drawingContext;
    if (isGl(context)) this.recorder.gl.watch(context);
  }

  private aimAt(fps: unknown): void {
    if (this.followsTarget && typeof fps === "number" && fps > 0)
      this.recorder.frames.targetMs = 1000 / fps;
  }
}
