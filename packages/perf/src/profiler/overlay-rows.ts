import type { Summary } from "../metrics/series";
import type { Report } from "./report";
import { formatBytes, formatCount, formatMs, formatNumber, UNAVAILABLE } from "../views/format";
import type { Row } from "../views/table";

const MOST_SCOPES = 24;
const MOST_FUNCTIONS = 6;

function alarmLook(report: Report, name: string): string {
  return report.alarms.some((alarm) => alarm.name === name) ? " alarm" : "";
}

/** Percentiles of the three times. `isTiming` tells whether GPU times are on their way. */
export function timeRows(report: Report, isTiming: boolean): Row[] {
  const row = (label: string, look: string, summary: Summary | null, isComing: boolean): Row => ({
    cells: summary
      ? [label, ...[summary.p50, summary.p95, summary.p99].map(formatNumber)]
      : [label, isComing ? "…" : UNAVAILABLE],
    look: `columns ${look}${summary ? "" : " missing"}${alarmLook(report, `${look}Ms`)}`,
  });
  return [
    { cells: ["ms", "p50", "p95", "p99"], look: "columns head" },
    row("Frame", "frame", report.frameMs, true),
    row("Draw", "draw", report.drawMs, report.frames < 2),
    row("GPU", "gpu", report.gpuMs, isTiming),
  ];
}

/** WebGL, memory and responsiveness. */
export function systemRows(report: Report): Row[] {
  const { gl, heap, latencyMs, longFrames } = report;
  const row = (label: string, budget: string, values: string[] | null, hint?: string): Row => ({
    cells: [label, ...(values ?? [UNAVAILABLE])],
    look: values ? `pairs${alarmLook(report, budget)}` : "missing",
    hint,
  });
  const objects = Object.entries(gl?.objects ?? {});
  const objectCount = objects.reduce((sum, [, count]) => sum + count, 0);
  const glRows = gl
    ? [
        row("Draw calls", "drawCalls", ["", formatCount(gl.drawCalls)]),
        row("Triangles", "triangles", ["", formatCount(gl.triangles)]),
        row(
          "GL memory",
          "gpuBytes",
          [`${formatCount(objectCount)} objects`, `~${formatBytes(gl.bytes.total)}`],
          objects.map(([kind, count]) => `${kind}: ${count}`).join("\n"),
        ),
      ]
    : [{ cells: ["WebGL", "not in use"], look: "missing" }];
  const script = longFrames?.recent.at(-1)?.script;
  return [
    ...glRows,
    row("Heap", "heapBytes", heap && ["", formatBytes(heap.usedBytes)]),
    row(
      "Event loop lag",
      "latencyMs",
      latencyMs ? [`max ${formatMs(latencyMs.max)}`, formatMs(latencyMs.p50)] : ["", "…"],
    ),
    row(
      "Long frames",
      "",
      longFrames && [
        longFrames.count > 0 ? `max ${formatMs(longFrames.worstMs)}` : "",
        formatCount(longFrames.count),
      ],
      script ? `Latest: ${script.name} ${script.url}` : "Frames of over 50 ms",
    ),
  ];
}

function shareOfDraw(report: Report, ms: number): number {
  return report.drawMs?.mean ? ms / report.drawMs.mean : 0;
}

/** The tree of scopes. Those that cross frames show the time of one call. */
export function scopeRows(report: Report): Row[] {
  const { scopes } = report;
  if (scopes.length === 0) return [];
  const withGpu = scopes.some(({ gpuMs }) => gpuMs !== null);
  const rows = scopes.slice(0, MOST_SCOPES).map((scope): Row => {
    const frameMs = scope.async ? null : scope.frameMs;
    const label = ` ${"   ".repeat(scope.depth)}${scope.name}${scope.async ? " (async)" : ""}`;
    const gpu = scope.gpuMs === null ? "" : formatNumber(scope.gpuMs);
    return {
      cells: [label, ...(withGpu ? [gpu] : []), formatNumber(frameMs ?? scope.meanMs)],
      look: `wide${alarmLook(report, `scopes.${scope.path}`)}`,
      share: shareOfDraw(report, frameMs ?? 0),
      hint: scope.path,
    };
  });
  const more = scopes.length - rows.length;
  return [
    { cells: ["Scopes", ...(withGpu ? ["GPU ms"] : []), "CPU ms"], look: "wide head" },
    ...rows,
    ...(more > 0 ? [{ cells: [` and ${more} more in the report`], look: "head" }] : []),
  ];
}

/** The costliest p5 functions. */
export function functionRows(report: Report): Row[] {
  if (!report.functions) return [];
  return [
    { cells: ["p5 functions", "calls", "CPU ms"], look: "wide head" },
    ...report.functions.slice(0, MOST_FUNCTIONS).map(({ name, frameMs, callsPerFrame }) => ({
      cells: [` ${name}`, formatCount(callsPerFrame), formatNumber(frameMs)],
      look: "wide",
      share: shareOfDraw(report, frameMs),
    })),
  ];
}
