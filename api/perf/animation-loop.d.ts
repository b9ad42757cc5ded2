import { G as Gl, D as Device } from "./index.part.js";
export { Q as QuerySet } from "./index.part.js";
import { C as Clock } from "./clock.part.js";
declare class Stat {
    readonly name: string;
    readonly type: string;
    count: number;
    time: number;
    samples: number;
    lastTiming: number;
    lastSampleTime: number;
    lastSampleCount: number;
    sampleSize: number;
    constructor(name: string, type?: string, clock?: Clock);
    setSampleSize(samples: number): this;
    incrementCount(): this;
    decrementCount(): this;
    addCount(value: number): this;
    subtractCount(value: number): this;
    addTime(ms: number): this;
    timeStart(): this;
    timeEnd(): this;
    getSampleAverageCount(): number;
    getSampleAverageTime(): number;
    getSampleHz(): number;
    getAverageCount(): number;
    getAverageTime(): number;
    getHz(): number;
    reset(): this;
}
type StatsTable = Record<string, {
    time: number;
    count: number;
    average: number;
    hz: number;
}>;
declare class Stats {
    readonly id: string;
    constructor({ id, clock }?: {
        id?: string;
        clock?: Clock;
    });
    get size(): number;
    get(name: string, type?: string): Stat;
    reset(): this;
    forEach(callback: (stat: Stat) => unknown): void;
    getTable(): StatsTable;
}
declare class StatsManager {
    get(name: string): Stats;
    getTable(): Record<string, StatsTable>;
}
declare const luma: {
    stats: StatsManager;
};
interface ChannelOptions {
    delay?: number;
    duration?: number;
    rate?: number;
    repeat?: number;
}
interface Animation {
    setTime(time: number): void;
}
declare class Timeline {
    time: number;
    playing: boolean;
    addChannel({ delay, duration, rate, repeat, }?: ChannelOptions): number;
    removeChannel(handle: number): void;
    isFinished(handle: number): boolean;
    getTime(handle?: number): number;
    setTime(time: number): void;
    play(): void;
    pause(): void;
    reset(): void;
    attachAnimation(animation: Animation, channel?: number): number;
    detachAnimation(handle: number): void;
    update(engineTime: number): void;
}
type AnyCanvas = HTMLCanvasElement | OffscreenCanvas;
type AnyContext = Gl | CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
interface ResizeProps {
    autoResizeViewport?: boolean;
    autoResizeDrawingBuffer?: boolean;
    useDevicePixels?: boolean | number;
}
interface StartOptions extends WebGLContextAttributes {
    canvas?: AnyCanvas | string | null;
}
interface AnimationLoopProps extends ResizeProps {
    device?: AnyContext | Device | Promise<AnyContext | Device> | null;
    canvas?: AnyCanvas | string | null;
    glOptions?: WebGLContextAttributes;
    onCreateContext?: (options: StartOptions) => AnyContext;
    onInitialize?: (props: AnimationProps) => unknown;
    onRender?: (props: AnimationProps) => unknown;
    onFinalize?: (props: AnimationProps) => unknown;
    onError?: (error: unknown) => unknown;
    stats?: Stats;
    clock?: Clock;
}
interface AnimationProps {
    [fromOnInitialize: string]: unknown;
    animationLoop: AnimationLoop;
    device: Device | null;
    gl: Gl | null;
    context: AnyContext | null;
    canvas: AnyCanvas | null;
    width: number;
    height: number;
    aspect: number;
    useDevicePixels: boolean | number;
    needsRedraw: string | false;
    time: number;
    engineTime: number;
    tick: number;
    timeline: Timeline | null;
    _timeline: Timeline | null;
    _mousePosition: [
        number,
        number
    ] | null;
}
declare class AnimationLoop {
    readonly stats: Stats;
    constructor(props?: AnimationLoopProps);
    get gl(): Gl | null;
    get device(): Device | null;
    get cpuTime(): number;
    get gpuTime(): number;
    onInitialize(props: AnimationProps): unknown;
    onRender(props: AnimationProps): unknown;
    onFinalize(props: AnimationProps): unknown;
    setProps(props: ResizeProps): this;
    start(options?: StartOptions): this;
    stop(): this;
    dispose(): void;
    redraw(): this;
    setNeedsRedraw(reason: string): this;
    waitForRender(): Promise<this>;
    toDataURL(): Promise<string>;
    attachTimeline(timeline: Timeline): this;
    detachTimeline(): this;
    isContextLost(): boolean;
}
declare class AnimationLoopTemplate extends AnimationLoop {
}
declare function makeAnimationLoop(Template: new (props: AnimationProps) => AnimationLoopTemplate, props?: Omit<AnimationLoopProps, "onInitialize" | "onRender" | "onFinalize">): AnimationLoop;
export { type Animation, AnimationLoop, type AnimationLoopProps, AnimationLoopTemplate, type AnimationProps, type ChannelOptions, Device, type ResizeProps, type StartOptions, Stat, Stats, StatsManager, type StatsTable, Timeline, luma, makeAnimationLoop };
