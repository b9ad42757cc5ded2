/** What the browser keeps of a sketch, even once the tab is closed. */
export interface Memory {
  /** Edited code. */
  code?: string;
  /** The sketch's own `localStorage`. */
  stored?: Record<string, string>;
}

export function recall(sketchId: string): Memory {
  try {
    const key = `sketch:${sketchId}`;
    // Earlier versions kept edits for as long as the tab was open.
    return {
      ...(JSON.parse(localStorage.getItem(key) ?? sessionStorage.getItem(key) ?? "{}") as Memory),
    };
  } catch {
    return {};
  }
}

/** Returns false if storage is blocked or full. */
export function remember(sketchId: string, memory: Memory): boolean {
  try {
    localStorage.setItem(`sketch:${sketchId}`, JSON.stringify(memory));
    return true;
  } catch {
    return false;
  }
}
