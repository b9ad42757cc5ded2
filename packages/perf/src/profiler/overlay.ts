import type { Stop } from "../clock/repeat";
import { placeOf, showNext } from "./group";
import type { PerfOptions } from "./options";
import type { Perf } from "./perf";
import type { Recorder } from "./recorder";
import type { Report } from "./report";
import { drawBars } from "../views/bars";
import { clearSharp, downloadJson, element, mount, setText } from "../views/dom";
import { formatCount } from "../views/format";
import { makeMovable } from "../views/movable";
import { functionRows, scopeRows, systemRows, timeRows } from "./overlay-rows";
import { COLORS, GRAPH_HEIGHT, GRAPH_WIDTH, OVERLAY_STYLE } from "../views/overlay-style";
import { Table } from "../views/table";

const GRAPH_FRAMES = 120;
/** p5 listens on the window. Releases still pass, so that a drag that ends here does end. */
const KEPT_FROM_THE_PAGE = "pointerdown mousedown touchstart click dblclick wheel keydown keypress";

function button(text: string, hint: string, action: () => void): HTMLButtonElement {
  return Object.assign(element("button", "", text), { title: hint, onclick: action });
}

/** The profiler's panel, in a shadow tree of its own. */
export class Overlay {
  readonly element = document.createElement("atelier-perf");
  private readonly fps = element("b");
  private readonly aside = element("span");
  private readonly graph = element("canvas");
  private readonly times = new Table("Times");
  private readonly system = new Table("System");
  private readonly scopes = new Table("Scopes");
  private readonly functions = new Table("Functions");
  private readonly advice = element("p", "advice");
  private readonly unit = element("span", "quiet");
  private readonly next: HTMLButtonElement;
  private readonly body: HTMLElement;
  private readonly toggle: HTMLButtonElement;
  private readonly rank: HTMLButtonElement;
  private readonly stopMoving: Stop;
  private canRank = false;

  constructor(
    private readonly perf: Perf,
    private readonly recorder: Recorder,
    { corner = "top-right", collapsed = false }: PerfOptions,
  ) {
    const andUpdate = (action: () => void) => (): void => {
      action();
      this.update(perf.report(), this.canRank);
    };
    this.toggle = button(
      "",
      "Show or hide the details",
      andUpdate(() => this.fold(!this.body.hidden)),
    );
    this.toggle.ariaLabel = "Details";
    this.rank = button(
      "Rank",
      "Rank the functions that take the frame's time",
      andUpdate(() => perf.rankFunctions(this.rank.ariaPressed !== "true")),
    );
    const header = element("header", "", this.fps, this.unit);
    this.next = button("", "Show the next sketch", () => showNext(perf));
    this.next.className = "next";
    header.append(this.aside, this.next, this.toggle);
    const footer = element(
      "footer",
      "",
      this.rank,
      button(
        "Reset",
        "Forget what has been measured",
        andUpdate(() => perf.reset()),
      ),
      button("JSON", "Save the report", () => downloadJson("perf-report.json", perf)),
      button("Trace", "Save a Chrome trace", () => downloadJson("perf-trace.json", perf.toTrace())),
    );
    const tables = [this.times, this.system, this.scopes, this.functions];
    this.body = element(
      "div",
      "body",
      this.advice,
      this.graph,
      ...tables.map((table) => table.element),
      footer,
    );
    Object.assign(this.graph, { role: "img", ariaLabel: "Times of the latest frames" });

    const panel = element("section", "panel", header, this.body);
    panel.ariaLabel = "Performance";
    for (const side of corner.split("-")) panel.style.setProperty(side, "8px");
    for (const type of KEPT_FROM_THE_PAGE.split(" ")) {
      panel.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    }
    this.stopMoving = makeMovable(panel, header);
    this.fold(collapsed);

    // A constructed sheet passes a Content Security Policy that would block a style element.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(OVERLAY_STYLE);
    const root = this.element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(panel);
    mount(this.element);
  }

  update(report: Report, canRank: boolean): void {
    const { fps, droppedFrames, alarms, paused, advice } = report;
    this.canRank = canRank;
    const place = placeOf(this.perf);
    this.next.hidden = !place;
    setText(this.next, place ?? "");
    setText(this.unit, paused ? "" : "fps");
    setText(
      this.fps,
      paused ? "paused" : fps === null ? "…" : fps.toFixed(fps > 0 && fps < 10 ? 1 : 0),
    );
    const isAlarmed = alarms.length > 0;
    setText(
      this.aside,
      `${isAlarmed ? "over budget · " : ""}${formatCount(droppedFrames)} dropped`,
    );
    this.aside.className = `aside ${isAlarmed ? "alarm" : "quiet"}`;
    this.fps.classList.toggle(
      "alarm",
      alarms.some(({ name }) => name === "fps"),
    );
    if (this.body.hidden) return;

    this.advice.hidden = !canRank || paused || fps === null;
    this.advice.classList.toggle("quiet", !advice);
    setText(this.advice, advice?.text ?? "Nothing is slow.");
    this.rank.toggleAttribute("hidden", !canRank);
    const pressed = String(report.functions !== null);
    if (this.rank.ariaPressed !== pressed) this.rank.ariaPressed = pressed;
    this.times.update(timeRows(report, this.recorder.gl.isTiming));
    this.system.update(systemRows(report));
    this.scopes.update(scopeRows(report));
    this.functions.update(functionRows(report));
    this.drawGraph(report);
  }

  dispose(): void {
    this.stopMoving();
    this.element.remove();
  }

  private fold(collapsed: boolean): void {
    this.body.hidden = collapsed;
    this.toggle.ariaExpanded = String(!collapsed);
    setText(this.toggle, collapsed ? "+" : "−");
  }

  private drawGraph({ budgetMs, frameMs }: Report): void {
    const { frames, drawMs, gl } = this.recorder;
    const context = clearSharp(this.graph, GRAPH_WIDTH, GRAPH_HEIGHT);
    const { width, height } = this.graph;
    // Whole budgets, so that the scale rarely jumps, and one spike does not flatten the rest.
    const fullScale = budgetMs * Math.max(2, Math.ceil((1.2 * (frameMs?.p95 ?? 0)) / budgetMs));
    const bars = (color: string, series = frames.intervals, floor = 0): void => {
      context.fillStyle = color;
      drawBars(context, series, GRAPH_FRAMES, fullScale, floor);
    };
    bars(COLORS.frame);
    if (frames.dropped > 0) bars("#a85c57", frames.intervals, frames.lateMs);
    // The smaller of the two goes in front.
    const isGpuLarger = gl.gpuMs.mean() > drawMs.mean();
    if (isGpuLarger) bars(COLORS.gpu, gl.gpuMs);
    bars(COLORS.draw, drawMs);
    if (!isGpuLarger) bars(COLORS.gpu, gl.gpuMs);

    context.fillStyle = "#ffffff80";
    const budgetY = Math.round(height * (1 - budgetMs / fullScale));
    context.fillRect(0, budgetY, width, Math.max(1, Math.floor(devicePixelRatio / 2)));
  }
}
