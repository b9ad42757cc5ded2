import { MEGABYTE } from "../metrics/heap";
import { formatNumber, UNAVAILABLE } from "../views/format";
import {
  createFpsCalculator,
  createLatencyCalculator,
  createMemoryCalculator,
  type BasicStats,
  type Calculator,
} from "./calculators";
import { createBasicStatsPanel, type BasicPanelOptions, type PermonPanel } from "./panels";

/** Something to measure on every frame, and optionally a panel that shows it. */
export interface Metric<Stats = unknown> {
  calculator: Calculator<Stats>;
  panel?: PermonPanel<Stats>;
}

/** The makers of one default metric's parts. */
export interface MetricParts {
  createCalculator(): Calculator<BasicStats | null>;
  createPanel(options?: BasicPanelOptions): PermonPanel<BasicStats | null>;
}

type DefaultName = "fps" | "frameLatency" | "memory";

function parts(
  createCalculator: () => Calculator<BasicStats | null>,
  look: BasicPanelOptions,
  whenEmpty?: string,
): MetricParts {
  return {
    createCalculator,
    createPanel: (options) => createBasicStatsPanel({ ...look, ...options }, whenEmpty),
  };
}

function assemble(from: MetricParts): Metric<BasicStats | null> {
  return { calculator: from.createCalculator(), panel: from.createPanel() };
}

const fps = parts(createFpsCalculator, { title: "FPS", foregroundColor: "#6fb1ff" });
const frameLatency = parts(createLatencyCalculator, {
  title: "MS",
  foregroundColor: "#62d2b4",
  valueFormatter: formatNumber,
});
const memory = parts(
  createMemoryCalculator,
  {
    title: "MB",
    foregroundColor: "#f58fb8",
    valueFormatter: (bytes) => Math.round(bytes / MEGABYTE),
  },
  UNAVAILABLE,
);

/** `Permon.UTILS`. */
export const UTILS = {
  metrics: {
    fps,
    frameLatency,
    memory,
    createBasicStatsPanel: (options?: BasicPanelOptions): PermonPanel<BasicStats | null> =>
      createBasicStatsPanel(options),
    createAllDefaultMetrics: (): Record<DefaultName, Metric<BasicStats | null>> => ({
      fps: assemble(fps),
      frameLatency: assemble(frameLatency),
      memory: assemble(memory),
    }),
  },
};
