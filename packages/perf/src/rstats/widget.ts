import { Series } from "../metrics/series";
import { drawBars } from "../views/bars";
import { clearSharp, element, mount, setText } from "../views/dom";
import { formatNumber, UNAVAILABLE } from "../views/format";
import type { Counter } from "./counter";
import type { Fraction, Group, RStatsSettings } from "./types";

const WIDTH = 120;
const LINE_HEIGHT = 12;
const STACK_HEIGHT = 36;
const COLOURS = ["#62d2b4", "#f2c14e", "#b9a2ff", "#6fb1ff", "#f58fb8", "#a8d672"];

// `:where` weighs nothing, so a page's rules for these classes win.
const STYLE = `
:where(.rs-base) { position: absolute; top: 0; left: 0; z-index: 10000; width: 350px; padding: 6px 10px;
  font: 11px/16px system-ui, sans-serif; font-variant-numeric: tabular-nums; color: #eceff4; background: #15181f }
:where(.rs-base summary) { margin-top: 3px; font-weight: 600; cursor: pointer }
:where(.rs-counter-base, .rs-fraction) { display: flex; align-items: center; gap: 8px }
:where(.rs-counter-id, .rs-legend) { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
:where(.rs-fraction) { margin-top: 6px }
:where(.rs-canvas) { flex: none; background: #1e222c }`;

interface Line {
  counter: Counter;
  values: Series;
  row: HTMLElement;
  value: HTMLElement;
  canvas: HTMLCanvasElement;
}

interface Stack {
  base: string;
  /** Each step's share, added to those of the steps before it. */
  steps: { id: string; tops: Series; colour: string }[];
  canvas: HTMLCanvasElement;
}

function graph(height: number): HTMLCanvasElement {
  const canvas = element("canvas", "rs-canvas");
  canvas.style.cssText = `position:static;width:${WIDTH}px;height:${height}px`;
  return canvas;
}

/** The lines, groups and stacked charts of an rStats widget. */
export class Widget {
  private readonly loose = element("div");
  readonly element = element("div", "rs-base", element("style", "", STYLE), this.loose);
  private readonly lines: Line[] = [];
  private readonly stacks: Stack[];
  private readonly places = new Map<string, HTMLElement>();

  constructor(
    groups: Group[],
    fractions: Fraction[],
    { colours = COLOURS, css = [], CSSPath = "" }: RStatsSettings,
  ) {
    for (const file of css) {
      const href = CSSPath + file;
      this.element.append(Object.assign(element("link"), { rel: "stylesheet", href }));
    }
    for (const { caption, values } of groups) {
      const group = element("details", "rs-group", element("summary", "", caption));
      group.open = true;
      for (const id of values) this.places.set(id.toLowerCase(), group.appendChild(element("div")));
      this.element.append(group);
    }
    this.stacks = fractions.map(({ base, steps: ids }) => {
      const canvas = graph(STACK_HEIGHT);
      const legend = element("div", "rs-legend");
      const steps = ids.map((id, index) => {
        const colour = colours[index % colours.length];
        legend.appendChild(element("div", "", id)).style.color = colour;
        return { id: id.toLowerCase(), tops: new Series(WIDTH), colour };
      });
      this.element.append(element("div", "rs-fraction", legend, canvas));
      return { base: base.toLowerCase(), steps, canvas };
    });
    mount(this.element);
  }

  add(counter: Counter): void {
    const caption = element("span", "rs-counter-id", counter.settings.caption ?? counter.id);
    const value = element("span", "rs-counter-value");
    const canvas = graph(LINE_HEIGHT);
    const row = element("div", "rs-counter-base", caption, value, canvas);
    (this.places.get(counter.id.toLowerCase()) ?? this.loose).append(row);
    this.lines.push({ counter, values: new Series(WIDTH), row, value, canvas });
  }

  /** Adds a column to every graph. */
  sample(counters: Map<string, Counter>): void {
    for (const { counter, values } of this.lines) values.push(counter.shown || 0);
    for (const { base, steps } of this.stacks) {
      const whole = counters.get(base)?.value() ?? 0;
      let top = 0;
      for (const { id, tops } of steps) {
        if (whole > 0) top += (counters.get(id)?.value() ?? 0) / whole;
        tops.push(top);
      }
    }
  }

  paint(): void {
    for (const { counter, values, row, value, canvas } of this.lines) {
      const { shown, isAlarmed } = counter;
      const { color = "#75829c", warningColor = "#ff8373" } = counter.settings;
      const text = Number.isInteger(shown) ? String(shown) : formatNumber(shown);
      setText(value, Number.isNaN(shown) ? UNAVAILABLE : text);
      row.classList.toggle("alarm", isAlarmed);
      row.style.color = isAlarmed ? warningColor : "";
      const context = clearSharp(canvas, WIDTH, LINE_HEIGHT);
      context.fillStyle = isAlarmed ? warningColor : color;
      drawBars(context, values, WIDTH, values.peak());
    }
    for (const { steps, canvas } of this.stacks) {
      const context = clearSharp(canvas, WIDTH, STACK_HEIGHT);
      for (const { tops, colour } of [...steps].reverse()) {
        context.fillStyle = colour;
        drawBars(context, tops, WIDTH, 1);
      }
    }
  }
}
