import { C as Clock } from "./clock.part.js";
import { Sketch, P5Class } from "@p5-atelier/core";
interface ManualClock extends Clock {
    work(ms: number): void;
    advance(ms: number): void;
    frame(ms: number): void;
    readonly pending: number;
}
declare function createManualClock(): ManualClock;
interface Heap {
    usedBytes: number;
    totalBytes: number;
    limitBytes: number | null;
}
interface LongFrame {
    startMs: number;
    durationMs: number;
    blockingMs: number;
    script: {
        name: string;
        url: string;
        durationMs: number;
    } | null;
}
interface LongFrames {
    count: number;
    worstMs: number;
    recent: LongFrame[];
}
interface Summary {
    last: number;
    mean: number;
    min: number;
    max: number;
    p50: number;
    p95: number;
    p99: number;
}
interface ScopeReport {
    name: string;
    path: string;
    depth: number;
    async: boolean;
    frameMs: number | null;
    selfMs: number | null;
    gpuMs: number | null;
    calls: number;
    totalMs: number;
    meanMs: number;
    minMs: number;
    maxMs: number;
}
interface TraceEvent {
    name: string;
    cat: string;
    ph: "X" | "b" | "e" | "C";
    ts: number;
    pid: number;
    tid: number;
    dur?: number;
    id?: number;
    args?: {
        value: number;
    };
}
interface Trace {
    traceEvents: TraceEvent[];
    displayTimeUnit: "ms";
}
interface Budgets {
    fps?: number;
    frameMs?: number;
    drawMs?: number;
    gpuMs?: number;
    latencyMs?: number;
    drawCalls?: number;
    triangles?: number;
    heapBytes?: number;
    gpuBytes?: number;
    scopes?: Record<string, number>;
}
interface Alarm {
    name: string;
    value: number;
    limit: number;
    active: boolean;
}
interface FunctionReport {
    name: string;
    frameMs: number;
    callsPerFrame: number;
    kind: "p5" | "own" | "rest";
}
interface Advice {
    id: "graphics" | "get" | "geometry" | "array" | "heap" | "friendly-errors" | "density" | "function" | "painting";
    text: string;
}
interface GlReport {
    drawCalls: number;
    triangles: number;
    objects: {
        buffers: number;
        textures: number;
        renderbuffers: number;
        framebuffers: number;
        programs: number;
        shaders: number;
        vertexArrays: number;
        samplers: number;
    };
    bytes: {
        buffers: number;
        textures: number;
        renderbuffers: number;
        drawingBuffers: number;
        total: number;
    };
}
interface HandlerReport {
    name: string;
    calls: number;
    meanMs: number;
    maxMs: number;
}
interface Report {
    elapsedMs: number;
    frames: number;
    droppedFrames: number;
    fps: number | null;
    budgetMs: number;
    frameMs: Summary | null;
    drawMs: Summary | null;
    gpuMs: Summary | null;
    gpuFollowsScript: boolean;
    paused: boolean;
    setupMs: number | null;
    handlers: HandlerReport[];
    advice: Advice | null;
    latencyMs: Summary | null;
    heap: Heap | null;
    gl: GlReport | null;
    longFrames: LongFrames | null;
    scopes: ScopeReport[];
    functions: FunctionReport[] | null;
    alarms: Alarm[];
}
interface StoredReport extends Report {
    format: "p5-atelier-perf";
    version: 1;
    history: {
        frameMs: number[];
        drawMs: number[];
        gpuMs: number[];
    };
}
type Corner = "top-left" | "top-right" | "bottom-left" | "bottom-right";
interface PerfOptions {
    sketch?: Sketch;
    gl?: object;
    auto?: boolean;
    headless?: boolean;
    corner?: Corner;
    collapsed?: boolean;
    functions?: boolean;
    gpu?: boolean;
    history?: number;
    targetFps?: number;
    budgets?: Budgets;
    onAlarm?: (alarm: Alarm) => void;
    onPublish?: (report: Report) => void;
    publishIntervalMs?: number;
    clock?: Clock;
}
declare global {
    interface SymbolConstructor {
        readonly dispose: unique symbol;
        readonly asyncDispose: unique symbol;
    }
}
declare const DISPOSE: typeof Symbol.dispose;
interface ScopeOptions {
    gpu?: boolean;
}
interface ParentScope {
    measure<Result>(name: string, work: (scope: ParentScope) => Result, options?: ScopeOptions): Result;
    span(name: string): Span;
}
interface Scope extends ParentScope {
    end(): void;
    [Symbol.dispose](): void;
}
interface Span extends Scope {
    [Symbol.asyncDispose](): Promise<void>;
}
declare class Perf {
    constructor(options: PerfOptions);
    get fps(): number | null;
    get element(): HTMLElement | undefined;
    begin(name: string, options?: ScopeOptions): void;
    end(name?: string): void;
    scope(name: string, options?: ScopeOptions): Scope;
    measure<Result>(name: string, work: (scope: ParentScope) => Result, options?: ScopeOptions): Result;
    span(name: string): Span;
    beginFrame(): void;
    endFrame(): void;
    interrupt(): void;
    follow(sketch: Sketch): void;
    watch(source: object): void;
    rankFunctions(on?: boolean): void;
    report(): Report;
    toJSON(): StoredReport;
    toTrace(): Trace;
    reset(): void;
    show(): void;
    hide(): void;
    dispose(): void;
    stop(): void;
    [DISPOSE](): void;
}
declare function createPerf(options?: PerfOptions): Perf;
declare function createPerf(sketch: Sketch, options?: PerfOptions): Perf;
interface PerfMethods {
    createPerf(options?: PerfOptions): Perf;
}
declare function registerPerf(p5: P5Class): void;
declare module "p5" {
    export default interface WithPerf extends PerfMethods {
    }
    interface p5InstanceExtensions extends PerfMethods {
    }
}
declare global {
    function createPerf(options?: PerfOptions): Perf;
}
export { type Advice, type Alarm, type Budgets, Clock, type Corner, type FunctionReport, type GlReport, type HandlerReport, type Heap, type LongFrame, type LongFrames, type ManualClock, type ParentScope, Perf, type PerfOptions, type Report, type Scope, type ScopeOptions, type ScopeReport, type Span, type StoredReport, type Summary, type Trace, type TraceEvent, createManualClock, createPerf, registerPerf };
