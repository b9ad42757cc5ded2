import type { Clock } from "../clock/clock";
import { Series } from "../metrics/series";
import { drawBars } from "./bars";
import { clearSharp, element, setText } from "./dom";

const GRAPH_WIDTH = 74;
const GRAPH_HEIGHT = 30;
const GRAPH_MS = 100;
/** Numbers that change faster cannot be read. */
const CAPTION_MS = 250;

/** Tiles that wait to be painted share a timer, so that the browser renders them in one go. */
const batches = /* @__PURE__ */ new WeakMap<Clock, { tiles: Set<Tile>; timer: unknown }>();

/** A caption over a bar graph, 80 by 48 pixels. */
export class Tile {
  readonly text = element("div");
  readonly graph = element("canvas");
  readonly dom = element("div", "", this.text, this.graph);
  readonly values = new Series(GRAPH_WIDTH);
  /** The graph's height, unless a value is larger. */
  leastScale = 0;
  private captionPeriod = -1;
  private isGraphStale = false;
  private isWaiting = false;

  constructor(
    private readonly clock: Clock,
    private readonly foreground: string,
    background: string,
    private readonly caption: () => string,
  ) {
    this.dom.style.cssText =
      "display:block;box-sizing:border-box;width:80px;height:48px;padding:2px 3px 3px;margin:0;" +
      "contain:strict;font:bold 9px/13px Helvetica,Arial,sans-serif;text-align:left;white-space:pre";
    Object.assign(this.dom.style, { color: foreground, backgroundColor: background });
    this.text.style.cssText = "width:max-content;height:13px;transform-origin:0 0";
    this.graph.style.cssText =
      `display:block;position:static;margin:0;width:${GRAPH_WIDTH}px;height:${GRAPH_HEIGHT}px;` +
      "background:color-mix(in srgb,currentColor 10%,transparent)";
  }

  push(value: number): void {
    this.values.push(value);
    this.isGraphStale = true;
    if (!this.isWaiting) this.enqueue();
  }

  /** Paints the caption and the graph now. */
  paint(): void {
    this.dispose();
    this.writeCaption();
    this.drawGraph();
  }

  dispose(): void {
    const batch = batches.get(this.clock);
    this.isWaiting = false;
    if (!batch?.tiles.delete(this) || batch.tiles.size > 0) return;
    this.clock.clearTimer(batch.timer);
    batches.delete(this.clock);
  }

  private enqueue(): void {
    const { clock } = this;
    this.isWaiting = true;
    if (batches.get(clock)?.tiles.add(this)) return;
    const tiles = new Set<Tile>([this]);
    const timer = clock.setTimer(() => {
      batches.delete(clock);
      for (const tile of tiles) tile.refresh();
    }, GRAPH_MS);
    batches.set(clock, { tiles, timer });
  }

  private refresh(): void {
    this.isWaiting = false;
    if (this.isGraphStale) this.drawGraph();
    if (this.captionPeriod !== this.period()) this.writeCaption();
    else this.enqueue();
  }

  /** Counted from the clock's zero, so that every tile changes its text in the same layout. */
  private period(): number {
    return Math.floor(this.clock.now() / CAPTION_MS);
  }

  private writeCaption(): void {
    const caption = this.caption();
    this.captionPeriod = this.period();
    setText(this.text, caption);
    // Decimals make captions longer than the tile. Measuring them would force a layout.
    this.text.style.scale = `${Math.min(1, 15 / caption.length).toFixed(2)} 1`;
  }

  private drawGraph(): void {
    if (this.dom.style.display === "none") return;
    this.isGraphStale = false;
    const context = clearSharp(this.graph, GRAPH_WIDTH, GRAPH_HEIGHT);
    context.fillStyle = this.foreground;
    drawBars(context, this.values, GRAPH_WIDTH, Math.max(this.leastScale, this.values.peak()));
  }
}
