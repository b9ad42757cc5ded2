import { fail } from "@p5-atelier/core";
import { systemClock, type Clock } from "../clock/clock";
import type { Stop } from "../clock/repeat";
import { requireGl, type Gl } from "../gl/context";
import { discoverContexts } from "../gl/discover";
import { GpuSpans } from "../gl/gpu-spans";
import { Panel, type PanelOptions } from "./panel";

/** For the last results when rendering stops. Until then, `startQuery` collects them. */
const POLL_MS = 250;

/** A `Stats` panel of the GPU time between `startQuery` and `endQuery`, in milliseconds. */
export class GPUStatsPanel extends Panel {
  /** The graph's height. */
  maxTime = 30;
  readonly #clock: Clock;
  #spans: GpuSpans<null> | undefined;
  #stopSearching: Stop | undefined;
  #timer: unknown;
  #isOpen = false;

  /** Without a context, it takes the first that the page uses. It shows two decimals by default. */
  constructor(context?: object | null, name = "GPU MS", options: PanelOptions = {}) {
    const given = context ? requireGl("GPUStatsPanel", context) : undefined;
    super(name, "#f90", "#210", { decimals: 2, ...options });
    this.#clock = options.clock ?? systemClock;
    if (given) this.#attach(given);
    else this.#stopSearching = discoverContexts((gl) => this.#attach(gl));
  }

  /** Call before rendering. A query left open by a frame that threw is dropped. */
  startQuery(): void {
    const spans = this.#spans;
    this.#isOpen = true;
    if (!spans?.isAvailable) return this.showUnavailable();
    spans.drop();
    spans.poll();
    spans.open();
  }

  /** Call after rendering. The result arrives later, even if nothing more is rendered. */
  endQuery(): void {
    if (!this.#isOpen) fail("GPUStatsPanel.endQuery", "no query is open. Call startQuery() first.");
    this.#isOpen = false;
    this.#spans?.close(null);
    this.#pollLater();
  }

  override dispose(): void {
    super.dispose();
    this.#stopSearching?.();
    this.#clock.clearTimer(this.#timer);
    this.#spans?.dispose();
    this.#spans = undefined;
  }

  #attach(gl: Gl): void {
    this.#stopSearching?.();
    this.#spans = new GpuSpans(gl, (_tag, ms) => this.update(ms, this.maxTime));
    if (!this.#spans.isAvailable) this.showUnavailable();
  }

  #pollLater(): void {
    if (this.#spans?.waiting) this.#timer ??= this.#clock.setTimer(this.#poll, POLL_MS);
  }

  readonly #poll = (): void => {
    this.#timer = undefined;
    this.#spans?.poll();
    this.#pollLater();
  };
}
