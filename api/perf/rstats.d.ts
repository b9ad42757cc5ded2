import { C as Clock } from "./clock.part.js";
interface CounterSettings {
    caption?: string;
    over?: number;
    below?: number;
    average?: boolean;
    avgMs?: number;
    interpolate?: boolean;
    color?: string;
    warningColor?: string;
}
interface Group {
    caption: string;
    values: string[];
}
interface Fraction {
    base: string;
    steps: string[];
}
interface Layout {
    values?: Record<string, CounterSettings>;
    groups?: Group[];
    fractions?: Fraction[];
}
interface Plugin extends Layout {
    attach(counter: (id: string) => Counter): void;
    update(): void;
    start?(): void;
    end?(): void;
    dispose?(): void;
}
interface RStatsSettings extends Layout {
    plugins?: Plugin[];
    colours?: string[];
    css?: string[];
    CSSPath?: string;
    userTimingAPI?: boolean;
    clock?: Clock;
}
declare class Counter {
    readonly id: string;
    readonly settings: CounterSettings;
    constructor(id: string, settings: CounterSettings, clock: Clock, withMarks: boolean);
    get isAlarmed(): boolean;
    get shown(): number;
    start(): void;
    end(): void;
    tick(): void;
    frame(): void;
    set(value: number): void;
    value(): number;
    interrupt(): void;
}
declare abstract class GroupPlugin implements Plugin {
    readonly values: Record<string, CounterSettings>;
    readonly groups: Group[];
    readonly fractions: Fraction[];
    constructor(caption: string, values: Record<string, CounterSettings>);
    attach(counter: (id: string) => Counter): void;
    start(): void;
    end(): void;
    abstract update(): void;
    protected set(id: string, value: number | undefined): void;
}
declare class glStats extends GroupPlugin {
    constructor(context?: object);
    start(): void;
    update(): void;
    dispose(): void;
}
interface ThreeRenderer {
    info: {
        memory: {
            geometries: number;
            textures: number;
            programs?: number;
        };
        render: {
            calls: number;
            triangles?: number;
            faces?: number;
            lines?: number;
            points: number;
            vertices?: number;
        };
        programs?: unknown[] | null;
    };
}
declare class threeStats extends GroupPlugin {
    constructor(renderer: ThreeRenderer);
    update(): void;
}
declare class BrowserStats extends GroupPlugin {
    constructor();
    update(): void;
}
interface RStatsControls {
    readonly element: HTMLElement | undefined;
    update(): void;
    dispose(): void;
}
interface RStats {
    (id: string): Counter;
    (): RStatsControls;
}
declare function create(settings?: RStatsSettings): RStats;
declare const rStats: typeof create & (new (settings?: RStatsSettings) => RStats);
export { BrowserStats, Counter, type CounterSettings, type Fraction, type Group, type Plugin, type RStats, type RStatsControls, type RStatsSettings, type ThreeRenderer, rStats as default, glStats, rStats, threeStats };
