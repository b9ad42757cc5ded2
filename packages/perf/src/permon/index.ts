export type { BasicStats, Calculator } from "./calculators";
export type { BasicPanelOptions, PermonPanel } from "./panels";
export { Permon, type PermonConfig } from "./permon";
export type { Metric, MetricParts } from "./utils";
