import type { Stop } from "./repeat";

/** Whether the page is in a hidden tab. False where there is no page. */
export function isHidden(): boolean {
  return typeof document !== "undefined" && Boolean(document?.hidden);
}

/** Calls back when the page is hidden or shown. */
export function watchVisibility(callback: (hidden: boolean) => void): Stop {
  // Tests and server-side shims often have only part of a document.
  if (typeof document === "undefined" || !document?.addEventListener) return () => {};
  const page = document;
  const listener = (): void => callback(page.hidden);
  page.addEventListener("visibilitychange", listener);
  return () => page.removeEventListener?.("visibilitychange", listener);
}
