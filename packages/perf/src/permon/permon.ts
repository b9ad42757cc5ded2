import { requireNumber } from "@p5-atelier/core";
import { requireFunction } from "../checks";
import { systemClock, type Clock } from "../clock/clock";
import { hasDom } from "../views/dom";
import { everyFrame, type Stop } from "../clock/repeat";
import { watchVisibility } from "../clock/visibility";
import { element, mount } from "../views/dom";
import { makeMovable } from "../views/movable";
import { notePageShown } from "./calculators";
import { UTILS, type Metric } from "./utils";

/** The settings of `Permon`. */
export interface PermonConfig {
  /** Default: `fps`, `frameLatency` and `memory`. */
  metrics?: Record<string, Metric>;
  headless?: boolean;
  /** Gets each metric's latest stats, by name. */
  onPublishStats?: (stats: Record<string, unknown>) => void;
  /** Default 1000. 0 publishes on every frame. */
  minDelayMsBetweenPublishingStats?: number;
  /** Places the panels' container. Default: a fixed row that can be dragged. */
  styleAndAppendDomContainer?: (container: HTMLElement) => void;
  /** Accepted and ignored: there is no greeting. */
  skipGreeting?: boolean;
  clock?: Clock;
}

/** Runs metrics on every animation frame, shows their panels and publishes their stats. */
export class Permon {
  static readonly UTILS = UTILS;
  readonly #stops: Stop[] = [];

  constructor(config: PermonConfig = {}) {
    const { clock = systemClock, onPublishStats, minDelayMsBetweenPublishingStats = 1000 } = config;
    const delayName = "minDelayMsBetweenPublishingStats";
    const delayMs = requireNumber("Permon", delayName, minDelayMsBetweenPublishingStats, {
      min: 0,
    });
    if (onPublishStats !== undefined) requireFunction("Permon", "onPublishStats", onPublishStats);
    const metrics = Object.entries<Metric>(
      config.metrics ?? UTILS.metrics.createAllDefaultMetrics(),
    );
    for (const [name, metric] of metrics) {
      requireFunction("Permon", `metrics.${name}.calculator`, metric?.calculator);
    }
    const isShown = !config.headless && hasDom();
    if (isShown)
      this.#show(
        metrics.flatMap(([, { panel }]) => panel?.dom ?? []),
        config,
      );

    const latest: Record<string, unknown> = {};
    let publishedMs = clock.now();
    const step = (timestamp: number): void => {
      for (const [name, { calculator, panel }] of metrics) {
        latest[name] = calculator(timestamp);
        if (isShown) panel?.updateDom(latest[name]);
      }
      if (!onPublishStats || timestamp - publishedMs < delayMs) return;
      publishedMs = timestamp;
      onPublishStats({ ...latest });
    };
    this.#stops.push(everyFrame(clock, step), watchVisibility(notePageShown));
  }

  /** Stops, and removes the panels and every listener. */
  dispose(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Another name for `dispose`. */
  destroy(): void {
    this.dispose();
  }

  #show(panels: HTMLElement[], { styleAndAppendDomContainer }: PermonConfig): void {
    const container = element("div", "", ...panels);
    this.#stops.push(() => container.remove());
    if (styleAndAppendDomContainer) return styleAndAppendDomContainer(container);
    container.style.cssText = "position:fixed;top:0;left:0;z-index:10000;display:flex;opacity:0.9";
    this.#stops.push(makeMovable(container, container));
    mount(container);
  }
}
