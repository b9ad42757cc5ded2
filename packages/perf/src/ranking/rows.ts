import type { CallNode, Overheads } from "./call-tree";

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
      2 * child.timedCalls * overheads.reading +
      overheadWithin(child, overheads);
  }
  return ms;
}

/** A row for each function, costliest first, for a tree of `frames` frames. They add up to `frameMs`. */
export function rowsOf(
  root: CallNode,
  frames: number,
  frameMs: number,
  overheads: Overheads,
): FunctionReport[] {
  const rows = new Map<string, FunctionReport>();
  /** The time of the calls and all that they call. Whatever may be mere noise stays with their caller. */
  const wholeMs = (node: CallNode): number => {
    const noise = node.timedCalls < node.totalCalls - 0.5 ? Math.sqrt(node.variance) / 2 : 0;
    const clockMs = node === root ? 0 : node.totalCalls * overheads.reading;
    return Math.max(0, node.ms - clockMs - noise - overheadWithin(node, overheads));
  };
  const visit = (node: CallNode, ms: number): void => {
    const { name, isOwn } = node.callee;
    const children = [...node.children.values()].map((child) => [child, wholeMs(child)] as const);
    const inside = children.reduce((sum, [, each]) => sum + each, 0);
    const kind = node === root ? "rest" : isOwn ? "own" : "p5";
    const row = rows.get(name) ?? { name, frameMs: 0, callsPerFrame: 0, kind };
    rows.set(name, row);
    row.frameMs += Math.max(0, ms - inside) / frames;
    row.callsPerFrame += node.totalCalls / frames;
    for (const [child, each] of children) visit(child, inside > ms ? (each * ms) / inside : each);
  };
  const rootMs = wholeMs(root) || frames * frameMs;
  visit(root, rootMs);
  const scale = rootMs > 0 ? (frames * frameMs) / rootMs : 0;
  return [...rows.values()]
    .map((row) => ({
      ...row,
      frameMs: row.frameMs * scale,
      callsPerFrame: +row.callsPerFrame.toPrecision(9),
    }))
    .filter(({ callsPerFrame }) => callsPerFrame > 0)
    .sort(
      (first, second) =>
        second.frameMs - first.frameMs || second.callsPerFrame - first.callsPerFrame,
    );
}
