import { isCancellation } from "../export/job";
import type { ExportOptions } from "../options";
import { button, html, setAvailable } from "./dom";

/** One export, as the bar follows it. */
export interface Task {
  /** `options`, changed to report to the bar and obey its Cancel button as well. */
  watch<Options extends ExportOptions>(options: Options): Options;
  end(message: string): void;
  fail(message: string): void;
}

/** One of the bar's buttons. */
export interface Action {
  label: string;
  attributes: Record<string, string | number>;
  run: () => Promise<void>;
}

/** The download buttons, with progress and failures. It stays in view. */
export class DownloadBar {
  readonly element: HTMLElement;
  readonly #buttons: HTMLButtonElement[];
  readonly #running = new Set<AbortController>();
  readonly #status = html("span", { role: "status" });
  readonly #progress = html("progress", { "aria-label": "Export" });
  readonly #cancel = button("cancel", () => this.cancel());
  readonly #alert = html("span", { role: "alert" });
  readonly #dismiss = button("×", () => this.notify(""), { "aria-label": "Dismiss" });
  readonly #notice = html("p", { class: "zine-notice", hidden: "" }, this.#alert, this.#dismiss);

  constructor(actions: readonly Action[]) {
    this.#buttons = actions.map(({ label, attributes, run }) =>
      // The task has shown any failure by then. The console gets its stack.
      button(label, () => void (this.#running.size === 0 && run().catch(logFailure)), attributes),
    );
    this.element = html(
      "div",
      { class: "zine-bar" },
      this.#notice,
      html("div", { class: "zine-status" }, this.#progress, this.#status, this.#cancel),
      html("div", { class: "zine-actions" }, ...this.#buttons),
    );
    this.#show("");
  }

  /** Shows a problem until it is dismissed or the next export begins. */
  notify(message: string): void {
    this.#notice.hidden = message === "";
    if (this.#alert.textContent !== message) this.#alert.textContent = message;
  }

  /** Stops every export that the bar follows. */
  cancel(): void {
    for (const controller of this.#running) controller.abort();
  }

  begin(): Task {
    const controller = new AbortController();
    this.#running.add(controller);
    this.#progress.removeAttribute("value");
    this.notify("");
    this.#show("Exporting…");
    const end = (message: string): void => {
      this.#running.delete(controller);
      this.#show(message);
    };
    return {
      watch: (options) => {
        const { onProgress, signal } = options;
        const report = (done: number, total: number): void => {
          Object.assign(this.#progress, { max: total, value: done });
          this.#show(`Exporting: ${done} of ${total}`);
          onProgress?.(done, total);
          if (signal?.aborted) controller.abort(signal.reason);
        };
        return { ...options, onProgress: report, signal: controller.signal };
      },
      end,
      fail: (message) => {
        end("");
        this.notify(message);
      },
    };
  }

  #show(status: string): void {
    const isBusy = this.#running.size > 0;
    this.#status.textContent = status;
    this.#progress.hidden = this.#cancel.hidden = !isBusy;
    for (const each of this.#buttons) setAvailable(each, !isBusy);
  }
}

function logFailure(error: unknown): void {
  if (!isCancellation(error)) console.error(error);
}
