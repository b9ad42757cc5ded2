/** What outlives a reload, for as long as the tab is open. */
export interface Memory {
  /** Edited code. */
  code?: string;
  /** The sketch's own `localStorage`. */
  stored?: Record<string, string>;
}

export function recall(sketchId: string): Memory {
  try {
    return { ...(JSON.parse(sessionStorage.getItem(`sketch:${sketchId}`) ?? "{}") as Memory) };
  } catch {
    return {};
  }
}

export function remember(sketchId: string, memory: Memory): void {
  try {
    sessionStorage.setItem(`sketch:${sketchId}`, JSON.stringify(memory));
  } catch {
    // Storage is blocked or full. The editor still holds everything until the page is left.
  }
}
