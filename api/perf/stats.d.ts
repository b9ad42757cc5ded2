import { C as Clock } from "./clock.part.js";
interface PanelOptions {
    decimals?: number;
    clock?: Clock;
}
declare class Panel {
    readonly dom: HTMLElement;
    constructor(name: string, foreground?: string, background?: string, { decimals, clock }?: PanelOptions);
    get value(): number | null;
    update(value: number, maxValue?: number): void;
    showUnavailable(): void;
    paint(): void;
    dispose(): void;
}
interface StatsPanel {
    dom: HTMLElement;
    paint?(): void;
    dispose?(): void;
}
declare class Stats$1 {
    static Panel: typeof Panel;
    readonly REVISION = 17;
    readonly dom: HTMLDivElement;
    constructor({ decimals, clock }?: PanelOptions);
    get domElement(): HTMLDivElement;
    set domElement(element: HTMLDivElement);
    get values(): {
        fps: number | null;
        ms: number | null;
        mb: number | null;
    };
    addPanel<Added extends StatsPanel>(panel: Added): Added;
    showPanel(index: number | "all"): void;
    setMode(index: number): void;
    begin(): void;
    end(): number;
    update(): void;
    dispose(): void;
}
type Stats = Stats$1;
declare const Stats: typeof Stats$1 & ((options?: PanelOptions) => Stats$1);
declare class GPUStatsPanel extends Panel {
    maxTime: number;
    constructor(context?: object | null, name?: string, options?: PanelOptions);
    startQuery(): void;
    endQuery(): void;
    dispose(): void;
}
export { GPUStatsPanel, Panel, type PanelOptions, Stats, type StatsPanel, Stats as default };
