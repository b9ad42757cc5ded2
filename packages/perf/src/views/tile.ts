import type { Clock } from "../clock/clock";
import { Series } from "../metrics/series";
import { drawBars } from "./bars";
import { clearSharp, element, setText } from "./dom";

const WIDTH = 80;
const HEIGHT = 48;
const GRAPH_WIDTH = 74;
const GRAPH_HEIGHT = 30;
const GRAPH_MS = 100;
/** Numbers that change faster cannot be read. */
const CAPTION_MS = 250;

/** Tiles that wait to be painted share a timer, so that the browser renders them in one go. */
const batches = /* @__PURE__ */ new WeakMap<Clock, { tiles: Set<Tile>; timer: unknown }>();

/** A caption over a bar graph, on one canvas of 80 by 48 pixels. Its children are for screen readers. */
export class Tile {
  readonly text = element("div");
  readonly graph = element("canvas");
  readonly dom = element("canvas", "", this.text, this.graph);
  readonly values = new Series(GRAPH_WIDTH);
  /** The graph's height, unless a value is larger. */
  leastScale = 0;
  private captionPeriod = -1;
  private isGraphStale = false;
  private isWaiting = false;

  constructor(
    private readonly clock: Clock,
    private readonly foreground: string,
    private readonly background: string,
    private readonly caption: () => string,
  ) {
    this.dom.style.cssText = `display:block;position:static;margin:0;width:${WIDTH}px;height:${HEIGHT}px`;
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
    const isCaptionDue = this.captionPeriod !== this.period();
    if (isCaptionDue) this.writeCaption();
    else this.enqueue();
    if (this.isGraphStale || isCaptionDue) this.drawGraph();
  }

  /** Counted from the clock's zero, so that every tile changes its text in the same layout. */
  private period(): number {
    return Math.floor(this.clock.now() / CAPTION_MS);
  }

  private writeCaption(): void {
    const caption = this.caption();
    this.captionPeriod = this.period();
    setText(this.text, caption);
  }

  private drawGraph(): void {
    if (this.dom.style.display === "none") return;
    this.isGraphStale = false;
    const context = clearSharp(this.graph, GRAPH_WIDTH, GRAPH_HEIGHT);
    context.fillStyle = this.foreground;
    drawBars(context, this.values, GRAPH_WIDTH, Math.max(this.leastScale, this.values.peak()));

    const tile = clearSharp(this.dom, WIDTH, HEIGHT);
    tile.setTransform(this.dom.width / WIDTH, 0, 0, this.dom.height / HEIGHT, 0, 0);
    tile.fillStyle = this.background;
    tile.fillRect(0, 0, WIDTH, HEIGHT);
    Object.assign(tile, {
      fillStyle: this.foreground,
      font: "bold 9px Helvetica,Arial,sans-serif",
      globalAlpha: 0.1,
    });
    tile.fillRect(3, 15, GRAPH_WIDTH, GRAPH_HEIGHT);
    tile.globalAlpha = 1;
    // Decimals make captions longer than the tile, and they are then squeezed.
    tile.fillText(this.text.textContent ?? "", 3, 11, GRAPH_WIDTH);
    tile.drawImage(this.graph, 3, 15, GRAPH_WIDTH, GRAPH_HEIGHT);
  }
}
