export { GPUStatsPanel } from "./gpu-stats-panel";
export { Panel, type PanelOptions } from "./panel";
export { Stats, Stats as default, type StatsPanel } from "./stats";
