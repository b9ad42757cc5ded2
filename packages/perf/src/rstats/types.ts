import type { Clock } from "../clock/clock";
import type { Counter } from "./counter";

/** How one counter is shown. */
export interface CounterSettings {
  caption?: string;
  /** The alarm is on while the value is strictly over or below these. */
  over?: number;
  below?: number;
  /** Show the mean of each `avgMs`, which is 1000 by default. */
  average?: boolean;
  avgMs?: number;
  /** False makes `frame` give its raw count. */
  interpolate?: boolean;
  color?: string;
  warningColor?: string;
}

/** Counters under one heading, which folds them. */
export interface Group {
  caption: string;
  values: string[];
}

/** A stacked chart of `steps` as shares of `base`. */
export interface Fraction {
  base: string;
  steps: string[];
}

/** What both the settings and a plugin may declare. Ids ignore case. */
export interface Layout {
  values?: Record<string, CounterSettings>;
  groups?: Group[];
  fractions?: Fraction[];
}

/** Sets counters of its own on each update. */
export interface Plugin extends Layout {
  attach(counter: (id: string) => Counter): void;
  update(): void;
  start?(): void;
  end?(): void;
  dispose?(): void;
}

/** The settings of `rStats`. */
export interface RStatsSettings extends Layout {
  plugins?: Plugin[];
  /** Of the steps of fractions. */
  colours?: string[];
  /** Style sheets to load, each after `CSSPath`. None by default. */
  css?: string[];
  CSSPath?: string;
  /** Also emit User Timing marks and measures. */
  userTimingAPI?: boolean;
  clock?: Clock;
}
