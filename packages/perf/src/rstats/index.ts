export type { Counter } from "./counter";
export { BrowserStats, glStats, threeStats, type ThreeRenderer } from "./plugins";
export { rStats, rStats as default, type RStats, type RStatsControls } from "./rstats";
export type { CounterSettings, Fraction, Group, Plugin, RStatsSettings } from "./types";
