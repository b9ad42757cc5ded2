import { systemClock } from "../clock/clock";
import { Tile } from "../views/tile";
import type { BasicStats } from "./calculators";

/** Shows a metric. */
export interface PermonPanel<Stats = unknown> {
  dom: HTMLElement;
  updateDom(stats: Stats): void;
}

/** How a panel of `BasicStats` looks. */
export interface BasicPanelOptions {
  title?: string;
  /** Default: rounds to a whole number. */
  valueFormatter?: (value: number) => string | number;
  /** Default 250. */
  delayBetweenDomUpdatesMs?: number;
  backgroundColor?: string;
  foregroundColor?: string;
}

/** A panel for `BasicStats`. It reads `whenEmpty` after its title while it has none. */
export function createBasicStatsPanel(
  {
    title = "",
    valueFormatter: format = Math.round,
    delayBetweenDomUpdatesMs = 250,
    backgroundColor = "#15181f",
    foregroundColor = "#eceff4",
  }: BasicPanelOptions = {},
  whenEmpty = "…",
): PermonPanel<BasicStats | null> {
  let latest: BasicStats | null = null;
  let paintedMs = -Infinity;
  let made: Tile | undefined;
  const caption = (): string =>
    latest
      ? `${format(latest.current)} ${title} (${format(latest.lowest)}-${format(latest.highest)})`
      : `${title} ${whenEmpty}`;
  // Made on demand, so that the default metrics also run where there is no document.
  const tile = (): Tile =>
    (made ??= new Tile(systemClock, foregroundColor, backgroundColor, caption));
  return {
    get dom() {
      return tile().dom;
    },
    updateDom(stats) {
      const nowMs = systemClock.now();
      if (nowMs - paintedMs < delayBetweenDomUpdatesMs) return;
      paintedMs = nowMs;
      latest = stats;
      if (stats) {
        tile().values.push(stats.current);
        tile().leastScale = stats.mean * 1.5;
        tile().dom.title = `Mean: ${format(stats.mean)} ${title}`;
      }
      tile().paint();
    },
  };
}
