import { C as Clock } from "./clock.part.js";
interface BasicStats {
    current: number;
    mean: number;
    lowest: number;
    highest: number;
}
type Calculator<Stats = unknown> = (timestamp: number) => Stats;
interface PermonPanel<Stats = unknown> {
    dom: HTMLElement;
    updateDom(stats: Stats): void;
}
interface BasicPanelOptions {
    title?: string;
    valueFormatter?: (value: number) => string | number;
    delayBetweenDomUpdatesMs?: number;
    backgroundColor?: string;
    foregroundColor?: string;
}
interface Metric<Stats = unknown> {
    calculator: Calculator<Stats>;
    panel?: PermonPanel<Stats>;
}
interface MetricParts {
    createCalculator(): Calculator<BasicStats | null>;
    createPanel(options?: BasicPanelOptions): PermonPanel<BasicStats | null>;
}
interface PermonConfig {
    metrics?: Record<string, Metric>;
    headless?: boolean;
    onPublishStats?: (stats: Record<string, unknown>) => void;
    minDelayMsBetweenPublishingStats?: number;
    styleAndAppendDomContainer?: (container: HTMLElement) => void;
    skipGreeting?: boolean;
    clock?: Clock;
}
declare class Permon {
    static readonly UTILS: {
        metrics: {
            fps: MetricParts;
            frameLatency: MetricParts;
            memory: MetricParts;
            createBasicStatsPanel: (options?: BasicPanelOptions) => PermonPanel<BasicStats | null>;
            createAllDefaultMetrics: () => Record<"memory" | "fps" | "frameLatency", Metric<BasicStats | null>>;
        };
    };
    constructor(config?: PermonConfig);
    dispose(): void;
    destroy(): void;
}
export { type BasicPanelOptions, type BasicStats, type Calculator, type Metric, type MetricParts, Permon, type PermonConfig, type PermonPanel };
