export {
  LatencyMonitor,
  LatencyMonitor as default,
  type LatencyMonitorOptions,
  type LatencySummary,
} from "./latency-monitor";
