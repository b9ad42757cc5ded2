import { systemClock, type Clock } from "../clock/clock";
import { FrameMeter } from "../metrics/frames";
import { MEGABYTE, readHeap } from "../metrics/heap";
import { element } from "../views/dom";
import { Panel, type PanelOptions } from "./panel";

/** Anything that can be added to a `Stats` widget. */
export interface StatsPanel {
  dom: HTMLElement;
  paint?(): void;
  dispose?(): void;
}

/** A second of frames on the fastest displays. */
const HISTORY = 1024;

/** The stats.js widget: FPS, MS and MB panels, one at a time. */
export class Stats {
  static Panel = Panel;
  readonly REVISION = 17;
  /** Add this to the page. */
  readonly dom = element("div");
  readonly #clock: Clock;
  readonly #frames: FrameMeter;
  readonly #panels: StatsPanel[] = [];
  readonly #fps: Panel;
  readonly #ms: Panel;
  readonly #memory: Panel;
  #mode = 0;
  #hasIds = false;
  #beginMs = 0;
  #sampledMs = 0;

  /** `decimals` applies to the MS panel, and is 1 by default. */
  constructor({ decimals = 1, clock = systemClock }: PanelOptions = {}) {
    this.#clock = clock;
    this.#fps = this.addPanel(new Panel("FPS", "#0ff", "#002", { clock }));
    this.#ms = this.addPanel(new Panel("MS", "#0f0", "#020", { clock, decimals }));
    this.#memory = this.addPanel(new Panel("MB", "#f08", "#201", { clock }));
    this.#frames = new FrameMeter(HISTORY);
    this.#beginMs = this.#sampledMs = clock.now();
    if (!readHeap()) this.#memory.showUnavailable();
    this.showPanel(0);

    const { dom } = this;
    dom.style.cssText = "position:fixed;top:0;left:0;cursor:pointer;opacity:0.9;z-index:10000";
    Object.assign(dom, { tabIndex: 0, role: "button" });
    const cycle = (event: Event): void => {
      event.preventDefault();
      this.showPanel((this.#mode + 1) % dom.children.length);
    };
    dom.addEventListener("click", cycle);
    dom.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") cycle(event);
    });
    // Callers of stats.js may pass its methods on alone, as in `ticker.add(stats.update)`.
    for (const name of ["begin", "end", "update"] as const) {
      Object.assign(this, { [name]: this[name].bind(this) });
    }
  }

  /** The older name of `dom`. Using it adds the older ids, such as `#fpsText`, where they are free. */
  get domElement(): HTMLDivElement {
    if (this.#hasIds) return this.dom;
    this.#hasIds = true;
    const label = (target: Element, id: string): void => {
      if (!target.id && !document.getElementById(id)) target.id = id;
    };
    label(this.dom, "stats");
    for (const [id, { dom }] of Object.entries({ fps: this.#fps, ms: this.#ms })) {
      label(dom, id);
      label(dom.children[0], `${id}Text`);
      label(dom.children[1], `${id}Graph`);
    }
    return this.dom;
  }

  /** Old code sets this, for code older still. */
  set domElement(element: HTMLDivElement) {
    Object.defineProperty(this, "domElement", {
      value: element,
      writable: true,
      configurable: true,
    });
  }

  /** What the three panels show. Null where there is nothing yet. */
  get values(): { fps: number | null; ms: number | null; mb: number | null } {
    return { fps: this.#fps.value, ms: this.#ms.value, mb: this.#memory.value };
  }

  /** Appends a panel, and returns it. */
  addPanel<Added extends StatsPanel>(panel: Added): Added {
    this.dom.append(panel.dom);
    this.#panels.push(panel);
    return panel;
  }

  /** Shows one panel: 0 is FPS, 1 MS, 2 MB, and added ones follow. Any other number hides all. */
  showPanel(index: number | "all"): void {
    [...this.dom.children].forEach((child, place) => {
      (child as HTMLElement).style.display = index === "all" || place === index ? "block" : "none";
    });
    if (Number.isInteger(index)) this.#mode = index as number;
    for (const panel of this.#panels) panel.paint?.();
  }

  /** The older name of `showPanel`. */
  setMode(index: number): void {
    this.showPanel(index);
  }

  /** Starts timing a frame's work. */
  begin(): void {
    this.#beginMs = this.#clock.now();
  }

  /** Counts a frame and the time since `begin`. Returns the clock's time. */
  end(): number {
    return this.#finish(false);
  }

  /** `end`, then `begin`. */
  update(): void {
    this.#beginMs = this.#finish(true);
  }

  /** Removes the widget, its panels and its listener. */
  dispose(): void {
    this.#frames.dispose();
    for (const panel of this.#panels) panel.dispose?.();
    this.dom.remove();
  }

  #finish(isWholeFrame: boolean): number {
    const nowMs = this.#clock.now();
    const frames = this.#frames;
    // From one `update` to the next includes any time spent in a hidden tab.
    if (frames.tick(nowMs) || !isWholeFrame)
      this.#ms.update(nowMs - this.#beginMs, frames.budgetMs);
    if (nowMs - this.#sampledMs >= 1000) {
      this.#sampledMs = nowMs;
      this.#fps.update(frames.fps(nowMs) ?? NaN, 100);
      const heap = readHeap();
      if (heap) this.#memory.update(heap.usedBytes / MEGABYTE, heap.totalBytes / MEGABYTE);
    }
    return nowMs;
  }
}
