import { READS, type Callee, type CallNode, type Overheads } from "./call-tree";

/** A call is small if it takes less time than this many readings of the clock. */
const SMALL_CALL = 4;

/** What one function costs in a recent frame, on average. */
export interface FunctionReport {
  name: string;
  /** Its own time. That of the ranked functions which it calls is in their rows. */
  frameMs: number;
  callsPerFrame: number;
  /** One of p5's, one of the sketch's, or the remainder. */
  kind: "p5" | "own" | "rest";
}

/** What watching has added to the time of a call, in those that it makes. */
function overheadWithin(node: CallNode, overheads: Overheads): number {
  let ms = 0;
  for (const child of node.children.values()) {
    ms +=
      child.totalCalls * overheads.counting +
      READS * child.timedCalls * overheads.reading +
      overheadWithin(child, overheads);
  }
  return ms;
}

/** The calls of some frames. */
export interface Sample {
  root: CallNode;
  /** How many frames it holds, of which older ones count for less. */
  runs: number;
  overheads: Overheads;
}

/** Calls `take` with each node's own time in one frame. */
function eachOwnTime(
  { root, runs, overheads }: Sample,
  take: (node: CallNode, ms: number) => void,
): void {
  /** The time of the calls and all that they call. Whatever may be mere noise stays with their caller. */
  const wholeMs = (node: CallNode): number => {
    const noise = node.timedCalls < node.totalCalls - 0.5 ? Math.sqrt(node.variance) / 2 : 0;
    const clockMs = node === root ? 0 : node.totalCalls * overheads.reading;
    return Math.max(0, node.ms - clockMs - noise - overheadWithin(node, overheads));
  };
  const visit = (node: CallNode, ms: number): void => {
    const children = [...node.children.values()].map((child) => [child, wholeMs(child)] as const);
    const inside = children.reduce((sum, [, each]) => sum + each, 0);
    take(node, Math.max(0, ms - inside) / runs);
    for (const [child, each] of children) visit(child, inside > ms ? (each * ms) / inside : each);
  };
  visit(root, wholeMs(root));
}

/** The function whose time includes this call's, in a frame where the `bare` ones are not watched. */
function hostOf(node: CallNode, bare: ReadonlySet<Callee>): CallNode {
  return node.parent && bare.has(node.callee) ? hostOf(node.parent, bare) : node;
}

/** What a full frame found one function to take, of its host's time. */
interface Part {
  row: FunctionReport;
  ms: number;
  /** Whether it takes as long without wrappers. */
  isFirm: boolean;
}

const sumOf = (parts: Part[]): number => parts.reduce((sum, { ms }) => sum + ms, 0);

/** Divides a host's time among its parts. The firm ones keep theirs, and the others share the rest. */
function divide(ms: number, parts: Part[], host: FunctionReport): void {
  const firm = parts.filter(({ isFirm }) => isFirm);
  const others = parts.filter(({ isFirm }) => !isFirm);
  const [firmMs, otherMs] = [sumOf(firm), sumOf(others)];
  const keptMs = Math.min(ms, firmMs);
  for (const part of firm) part.row.frameMs += (keptMs * part.ms) / firmMs || 0;
  for (const part of others) part.row.frameMs += ((ms - keptMs) * part.ms) / otherMs || 0;
  if (otherMs === 0) host.frameMs += ms - keptMs;
}

/**
 * A row for each function, costliest first. They add up to `frameMs`.
 *
 * Watching every call slows and distorts a frame. So where there is a `light` sample, in which the
 * `bare` functions ran unwatched, the times are its own, and `full` only says how to divide them.
 */
export function rowsOf(
  full: Sample,
  frameMs: number,
  light?: Sample & { bare: ReadonlySet<Callee> },
): FunctionReport[] {
  const rows = new Map<string, FunctionReport>();
  const rowFor = ({ callee: { name, isOwn }, parent }: CallNode): FunctionReport => {
    const kind = !parent ? "rest" : isOwn ? "own" : "p5";
    if (!rows.has(name)) rows.set(name, { name, frameMs: 0, callsPerFrame: 0, kind });
    return rows.get(name)!;
  };
  const hosts = new Map<string, Part[]>();
  eachOwnTime(full, (node, ms) => {
    const row = rowFor(node);
    row.callsPerFrame += node.totalCalls / full.runs;
    if (!light) {
      row.frameMs += ms;
      return;
    }
    const { name } = hostOf(node, light.bare).callee;
    // Wrappers send the sketch's own code to be compiled again, and stop small calls being inlined.
    const isSmall = ms * full.runs < SMALL_CALL * full.overheads.reading * node.totalCalls;
    const part = { row, ms, isFirm: row.kind === "p5" && !isSmall };
    hosts.set(name, [...(hosts.get(name) ?? []), part]);
  });
  if (light) {
    const counted = new Set([...rows.values()].filter((row) => row.callsPerFrame > 0));
    eachOwnTime(light, (node, ms) => {
      const row = rowFor(hostOf(node, light.bare));
      if (!counted.has(row) && !light.bare.has(node.callee))
        row.callsPerFrame += node.totalCalls / light.runs;
      const parts = hosts.get(row.name) ?? [];
      if (sumOf(parts) > 0) divide(ms, parts, row);
      else row.frameMs += ms;
    });
  }
  const totalMs = [...rows.values()].reduce((sum, row) => sum + row.frameMs, 0);
  return [...rows.values()]
    .map((row) => ({
      ...row,
      frameMs: frameMs * (totalMs > 0 ? row.frameMs / totalMs : Number(row.kind === "rest")),
      callsPerFrame: +row.callsPerFrame.toPrecision(9),
    }))
    .filter(({ callsPerFrame }) => callsPerFrame > 0)
    .sort(
      (first, second) =>
        second.frameMs - first.frameMs || second.callsPerFrame - first.callsPerFrame,
    );
}
