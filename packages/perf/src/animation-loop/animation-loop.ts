import { fail, requireNumber } from "@p5-atelier/core";
import { requireFunction } from "../checks";
import { systemClock, type Clock } from "../clock/clock";
import { everyFrame, type Stop } from "../clock/repeat";
import type { Gl } from "../gl/context";
import type { Device } from "../query-set/device";
import { Stats } from "./stats";
import { pageReady, Surface } from "./surface";
import { Telemetry } from "./telemetry";
import type { Timeline } from "./timeline";
import type { AnimationLoopProps, AnimationProps, ResizeProps, StartOptions } from "./types";

/** One stretch from `start` to `stop`. It gains its parts as the start goes on. */
interface Run {
  surface?: Surface;
  telemetry?: Telemetry;
  /** Set once `onInitialize` has finished. */
  props?: AnimationProps;
  stopFrames?: Stop;
}

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/** A render loop over a plain canvas and context, after luma.gl's. */
export class AnimationLoop {
  /** Has `Frame Rate`, `CPU Time` and `GPU Time`. */
  readonly stats: Stats;
  readonly #props: AnimationLoopProps;
  readonly #clock: Clock;
  readonly #createdMs: number;
  readonly #resizing = {
    autoResizeViewport: true,
    autoResizeDrawingBuffer: true,
    useDevicePixels: true,
  } as Required<ResizeProps>;
  readonly #waiters: Waiter[] = [];
  #run: Run | undefined;
  #timeline: Timeline | null = null;
  #needsRedraw: string | false = false;
  #isRendering = false;
  #tick = 0;

  constructor(props: AnimationLoopProps = {}) {
    for (const name of [
      "onCreateContext",
      "onInitialize",
      "onRender",
      "onFinalize",
      "onError",
    ] as const) {
      if (props[name] !== undefined) requireFunction("AnimationLoop", name, props[name]);
    }
    this.#props = props;
    this.#clock = props.clock ?? systemClock;
    this.#createdMs = this.#clock.now();
    this.stats = props.stats ?? new Stats({ id: "animation-loop", clock: this.#clock });
    this.setProps(props);
  }

  /** Null until the loop has started, and with a 2D context. */
  get gl(): Gl | null {
    return this.#run?.surface?.gl ?? null;
  }

  get device(): Device | null {
    return this.#run?.surface?.device ?? null;
  }

  /** Milliseconds that the last `onRender` took. */
  get cpuTime(): number {
    return this.#run?.telemetry?.cpuMs ?? 0;
  }

  /** Milliseconds of the latest frame that the GPU has finished. −1 if invalid or unavailable. */
  get gpuTime(): number {
    return this.#run?.telemetry?.gpuMs ?? -1;
  }

  /** These three call the props of the same name. A subclass may override them instead. */
  onInitialize(props: AnimationProps): unknown {
    return this.#props.onInitialize?.(props);
  }

  onRender(props: AnimationProps): unknown {
    return this.#props.onRender?.(props);
  }

  onFinalize(props: AnimationProps): unknown {
    return this.#props.onFinalize?.(props);
  }

  setProps(props: ResizeProps): this {
    const resizing = this.#resizing;
    const { useDevicePixels = resizing.useDevicePixels } = props;
    if (typeof useDevicePixels !== "boolean") {
      requireNumber("AnimationLoop", "useDevicePixels", useDevicePixels, { above: 0, max: 16 });
    }
    resizing.useDevicePixels = useDevicePixels;
    resizing.autoResizeViewport = props.autoResizeViewport ?? resizing.autoResizeViewport;
    resizing.autoResizeDrawingBuffer =
      props.autoResizeDrawingBuffer ?? resizing.autoResizeDrawingBuffer;
    return this;
  }

  /** Initialises once the page has loaded, then renders on every frame. */
  start(options: StartOptions = {}): this {
    if (this.#run) return this;
    const run: Run = (this.#run = {});
    void this.#initialize(run, options).catch((error: unknown) => this.#crash(run, error));
    return this;
  }

  /** Finalises, and removes what the loop made, its own canvas included. `start` begins afresh. */
  stop(): this {
    this.#end(new Error("AnimationLoop: the loop stopped before it rendered."));
    return this;
  }

  /** Another name for `stop`. */
  dispose(): void {
    this.stop();
  }

  /** Renders now. Does nothing before the loop has initialised, or from inside `onRender`. */
  redraw(): this {
    const run = this.#run;
    if (!run?.props || this.#isRendering || this.isContextLost()) return this;
    const { props } = run;
    this.#isRendering = true;
    try {
      this.#refresh(run.surface!, props);
      props.tick = this.#tick++;
      this.#needsRedraw = false;
      run.telemetry?.begin();
      this.onRender(props);
      if (this.#run === run) run.telemetry?.end();
    } catch (error) {
      this.#crash(run, error);
    } finally {
      this.#isRendering = false;
    }
    while (this.#waiters.length > 0) this.#waiters.shift()?.resolve();
    return this;
  }

  /** Passes a reason to the next frame as `needsRedraw`. The first one given wins. */
  setNeedsRedraw(reason: string): this {
    this.#needsRedraw ||= reason;
    return this;
  }

  /** Resolves after the next frame, while its pixels can be read. Rejects if the loop stops first. */
  async waitForRender(): Promise<this> {
    this.setNeedsRedraw("waitForRender");
    await new Promise<void>((resolve, reject) => this.#waiters.push({ resolve, reject }));
    return this;
  }

  /** The next frame as a PNG data URL. */
  async toDataURL(): Promise<string> {
    await this.waitForRender();
    const canvas = this.#run?.surface?.canvas;
    if (canvas && "toDataURL" in canvas) return canvas.toDataURL();
    fail("AnimationLoop.toDataURL", "needs a running loop with a canvas element.");
  }

  /** Makes the loop advance a timeline, and take its `time` from it. */
  attachTimeline(timeline: Timeline): this {
    const { update } = Object(timeline) as { update?: unknown };
    requireFunction("AnimationLoop.attachTimeline", "the timeline's update", update);
    this.#timeline = timeline;
    return this;
  }

  detachTimeline(): this {
    this.#timeline = null;
    return this;
  }

  /** Nothing is rendered while this is so. */
  isContextLost(): boolean {
    return this.gl?.isContextLost() ?? false;
  }

  async #initialize(run: Run, options: StartOptions): Promise<void> {
    await pageReady();
    const given = await this.#props.device;
    if (this.#run !== run) return;
    const surface = (run.surface = new Surface(given, this.#props, options));
    const { device, gl, context, canvas } = surface;
    run.telemetry = new Telemetry(this.#clock, gl, this.stats);
    const props = {
      animationLoop: this,
      device,
      gl,
      context,
      canvas,
      tick: this.#tick,
    } as unknown as AnimationProps;
    this.setNeedsRedraw("initialized");
    this.#refresh(surface, props);
    const extras = await this.onInitialize(props);
    if (typeof extras === "object") Object.assign(props, extras);
    // If it was stopped meanwhile, what it has made must still be freed.
    if (this.#run !== run) return void this.onFinalize(props);
    run.props = props;
    run.stopFrames = everyFrame(this.#clock, () => this.redraw());
  }

  #refresh(surface: Surface, props: AnimationProps): void {
    surface.fit(this.#resizing);
    const { width, height } = surface;
    if (width !== props.width || height !== props.height)
      this.setNeedsRedraw("drawing buffer resized");
    props.width = width;
    props.height = height;
    props.aspect = height > 0 ? width / height : 1;
    props.useDevicePixels = this.#resizing.useDevicePixels;
    props.engineTime = this.#clock.now() - this.#createdMs;
    this.#timeline?.update(props.engineTime);
    props.time = this.#timeline?.getTime() ?? props.engineTime;
    props.timeline = props._timeline = this.#timeline;
    props._mousePosition = surface.pointer;
    props.needsRedraw = this.#needsRedraw;
  }

  #end(reason: unknown): void {
    const run = this.#run;
    for (const waiter of this.#waiters.splice(0)) waiter.reject(reason);
    this.#run = undefined;
    run?.stopFrames?.();
    try {
      if (run?.props) this.onFinalize(run.props);
    } finally {
      run?.telemetry?.dispose();
      run?.surface?.dispose();
    }
  }

  #crash(run: Run, error: unknown): void {
    if (this.#run === run) this.#end(error);
    if (!this.#props.onError) throw error;
    this.#props.onError(error);
  }
}
