import { describeValue, fail, requireOptions } from "@p5-atelier/core";
import { IMAGE_OPTIONS, PDF_OPTIONS } from "../option-names";
import type { ExportOptions } from "../options";
import type { PageSource } from "../pages/picture";
import type { Settings } from "../settings";
import { DPI_LIMITS } from "../sizes/page-size";
import { readNumber } from "../values";

/** A zine's settings and pages. */
export interface Book {
  settings: Settings;
  source: PageSource;
}

/** Checks the options by which an export is followed and stopped. */
function requireHandlers(where: string, options: ExportOptions): void {
  const { onProgress, signal } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    fail(where, `onProgress must be a function; got ${describeValue(onProgress)}.`);
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    fail(where, `signal must be an AbortSignal; got ${describeValue(signal)}.`);
  }
}

/** Checks the options that every export has, and returns the resolution asked for, if any. */
export function readExportOptions(
  where: string,
  options: ExportOptions,
  kind: "pdf" | "images",
): number | undefined {
  requireOptions(where, options, kind === "pdf" ? PDF_OPTIONS : IMAGE_OPTIONS, "warn");
  requireHandlers(where, options);
  return readNumber(where, "resolution", options.resolution, DPI_LIMITS);
}

/** Lets the browser paint and take input. A timer would crawl once the tab is hidden. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Works through `items` in turn, reporting progress and stopping if asked. */
export async function stepThrough<Item>(
  items: readonly Item[],
  { onProgress, signal }: ExportOptions,
  step: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  onProgress?.(0, items.length);
  for (const [index, item] of items.entries()) {
    await breathe();
    signal?.throwIfAborted();
    await step(item, index);
    onProgress?.(index + 1, items.length);
  }
  signal?.throwIfAborted();
}

/** Whether an export ended because it was asked to. */
export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
