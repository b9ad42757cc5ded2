import type { Book } from "../export/job";
import type { PrintOptions } from "../options";

/** One of the preview's tabs. */
export interface View {
  readonly element: HTMLElement;
  /** Draws what is showing. It runs after each frame while the tab is open, never twice at once. */
  paint(): Promise<void> | void;
  remove?(): void;
}

/** What views know of the preview. */
export interface ViewContext extends Book {
  /** What the reader has chosen in the print settings. */
  choices: PrintOptions;
  /** Asks for `paint` to be called. */
  update: () => void;
}
