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
  const isStill = report.paused && report.frames === 0;
  const others = report.handlers.map(({ name, meanMs, calls }): [string, number, string?] => [
    `${name}()`,
    meanMs,
    `The mean of ${calls} calls`,
  ]);
  if (report.setupMs !== null) others.unshift(["setup()", report.setupMs]);
  return [
    ...(isStill
      ? []
      : [
          { cells: ["ms", "p50", "p95", "p99"], look: "columns head" },
          row("Frame", "frame", report.frameMs, true),
          row("Draw", "draw", report.drawMs, report.frames < 2),
          report.gpuFollowsScript
            ? {
                ...row("GPU, waiting", "gpu", report.gpuMs, isTiming),
                hint: "This includes the GPU's wait for the script, and may be little else.",
              }
            : row("GPU", "gpu", report.gpuMs, isTiming),
        ]),
    ...others.map(([label, ms, hint]) => ({ cells: [label, formatMs(ms)], look: "pairs", hint })),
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

/** The costliest functions, and what is left, so that the rows add up. */
export function functionRows({ functions }: Report): Row[] {
  if (!functions) return [];
  const totalMs = functions.reduce((sum, { frameMs }) => sum + frameMs, 0);
  const shown = functions.slice(0, MOST_FUNCTIONS);
  const row = (name: string, calls: string, ms: number): Row => ({
    cells: [` ${name}`, calls, formatNumber(ms)],
    look: "wide",
    share: ms / totalMs || 0,
    hint: name,
  });
  const hiddenMs = functions.slice(MOST_FUNCTIONS).reduce((sum, { frameMs }) => sum + frameMs, 0);
  return [
    { cells: ["Functions", "calls", "CPU ms"], look: "wide head" },
    ...shown.map(({ name, kind, frameMs, callsPerFrame }) =>
      row(name, kind === "rest" ? "" : formatCount(callsPerFrame), frameMs),
    ),
    ...(functions.length > shown.length ? [row("all the others", "", hiddenMs)] : []),
  ];
}
