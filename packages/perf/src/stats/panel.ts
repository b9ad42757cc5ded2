import { requireNumber } from "@p5-atelier/core";
import { systemClock, type Clock } from "../clock/clock";
import { Tally } from "../metrics/tally";
import { UNAVAILABLE } from "../views/format";
import { Tile } from "../views/tile";

/** Settings that stats.js lacks. */
export interface PanelOptions {
  /** Decimals of the value shown, up to 6. Default 0. */
  decimals?: number;
  clock?: Clock;
}

/** One graph of a `Stats` widget, as `Stats.Panel`. */
export class Panel {
  readonly dom: HTMLElement;
  readonly #tile: Tile;
  readonly #range = new Tally();
  #isAvailable = true;

  constructor(
    name: string,
    foreground = "#fff",
    background = "#222",
    { decimals = 0, clock = systemClock }: PanelOptions = {},
  ) {
    requireNumber("Stats.Panel", "decimals", decimals, { min: 0, max: 6, integer: true });
    const bound = (value: number): string => value.toFixed(decimals > 0 && value < 9.95 ? 1 : 0);
    this.#tile = new Tile(clock, foreground, background, () => {
      if (!this.#isAvailable) return `${name} ${UNAVAILABLE}`;
      if (this.value === null) return name;
      const range = `${bound(this.#range.min)}-${bound(this.#range.max)}`;
      return `${this.value.toFixed(decimals)} ${name} (${range})`;
    });
    this.dom = this.#tile.dom;
    this.#tile.paint();
  }

  /** The latest value, or null before the first. */
  get value(): number | null {
    const { values } = this.#tile;
    return values.length > 0 ? values.back(0) : null;
  }

  /** Adds a column. The graph's height is `maxValue`, or the largest value showing if greater. */
  update(value: number, maxValue = 0): void {
    if (!Number.isFinite(value)) return;
    this.#isAvailable = true;
    this.#range.add(value);
    this.#tile.leastScale = maxValue > 0 ? maxValue : 0;
    this.#tile.push(value);
  }

  /** Reads "unavailable" until the next update. */
  showUnavailable(): void {
    if (!this.#isAvailable) return;
    this.#isAvailable = false;
    this.#tile.paint();
  }

  /** Paints now, rather than shortly. */
  paint(): void {
    this.#tile.paint();
  }

  /** Removes the panel from the page. */
  dispose(): void {
    this.#tile.dispose();
    this.dom.remove();
  }
}
