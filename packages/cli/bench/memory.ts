import { readdirSync, readFileSync } from "node:fs";

/** A process can end while it is being read. */
function readOrNothing(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The memory of a process and all that it has started, in MB. Shared pages count once. Linux only. */
export function treeMemoryMb(root: number): number {
  if (process.platform !== "linux") return NaN;
  const parents = new Map<number, number>();
  for (const id of readdirSync("/proc").map(Number).filter(Boolean))
    parents.set(id, Number(/PPid:\s*(\d+)/.exec(readOrNothing(`/proc/${id}/status`))?.[1]));
  const isInTree = (id: number | undefined): boolean =>
    id === root || (Boolean(id) && isInTree(parents.get(id!)));
  const kilobytes = [...parents.keys()]
    .filter(isInTree)
    .map((id) =>
      Number(/^Pss:\s*(\d+)/m.exec(readOrNothing(`/proc/${id}/smaps_rollup`))?.[1] ?? 0),
    );
  return (kilobytes.reduce((sum, each) => sum + each, 0) * 1024) / 1e6;
}
