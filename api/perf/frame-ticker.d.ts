import { C as Clock } from "./clock.part.js";
declare class Signal<Args extends unknown[]> {
    get numItems(): number;
    add(callback: (...args: Args) => unknown): boolean;
    remove(callback: (...args: Args) => unknown): boolean;
    resume(callback: (...args: Args) => unknown): boolean;
    removeAll(): boolean;
    dispatch(...args: Args): void;
}
type TickArguments = [
    timeSeconds: number,
    tickDeltaSeconds: number,
    currentTick: number
];
declare class FrameTicker {
    readonly onResume: Signal<[
    ]>;
    readonly onPause: Signal<[
    ]>;
    readonly onTick: Signal<TickArguments>;
    readonly onTickOncePerFrame: Signal<TickArguments>;
    constructor(maxFPS?: number, minFPS?: number, paused?: boolean, clock?: Clock);
    get currentTick(): number;
    get currentTimeSeconds(): number;
    get tickDeltaTimeSeconds(): number;
    get isRunning(): boolean;
    get timeScale(): number;
    set timeScale(scale: number);
    updateOnce(callback: (...args: TickArguments) => unknown): void;
    resume(): void;
    pause(): void;
    dispose(): void;
}
export { FrameTicker, Signal, type TickArguments, FrameTicker as default };
