interface Clock {
    now(): number;
    requestFrame(callback: (timeMs: number) => void): unknown;
    cancelFrame(handle: unknown): void;
    setTimer(callback: () => void, delayMs: number): unknown;
    clearTimer(handle: unknown): void;
}
export type { Clock as C };
