import { vi } from "vitest";

/** Stands in for a document that can be hidden, and counts its listeners. */
export function stubPage() {
  const listeners = new Set();
  const page = {
    hidden: false,
    addEventListener: (_type, listener) => listeners.add(listener),
    removeEventListener: (_type, listener) => listeners.delete(listener),
  };
  vi.stubGlobal("document", page);
  return {
    listeners,
    setHidden(hidden) {
      page.hidden = hidden;
      for (const listener of [...listeners]) listener();
    },
  };
}
