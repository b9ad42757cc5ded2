import { EventEmitter } from "eventemitter3";
import { C as Clock } from "./clock.part.js";
interface LatencyMonitorOptions {
    latencyCheckIntervalMs?: number;
    latencyRandomPercentage?: number;
    dataEmitIntervalMs?: number | null;
    asyncTestFn?: (done: () => void) => unknown;
    clock?: Clock;
}
interface LatencySummary {
    events: number;
    minMs: number;
    maxMs: number;
    avgMs: number;
    lengthMs: number;
}
declare class LatencyMonitor extends EventEmitter<{
    data: [
        LatencySummary
    ];
}> {
    readonly latencyCheckIntervalMs: number;
    readonly latencyRandomPercentage: number;
    readonly dataEmitIntervalMs: number | undefined;
    constructor({ latencyCheckIntervalMs: intervalMs, latencyRandomPercentage: percentage, dataEmitIntervalMs: emitMs, asyncTestFn: test, clock, }?: LatencyMonitorOptions);
    getSummary(): LatencySummary;
    dispose(): void;
    stop(): void;
}
export { LatencyMonitor, type LatencyMonitorOptions, type LatencySummary, LatencyMonitor as default };
