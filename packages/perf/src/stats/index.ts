export { Stats, Stats as default } from "./callable";
export { GPUStatsPanel } from "./gpu-stats-panel";
export { Panel, type PanelOptions } from "./panel";
export type { StatsPanel } from "./stats";
