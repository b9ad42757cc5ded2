import { releaseCanvas } from "../canvas";
import type { Size } from "../geometry";
import { canvasSize, type Page } from "../pages/create-page";
import { labelOf } from "../pages/spreads";
import { canvasOf } from "../sketch/surface";
import { html, screenPixels } from "./dom";
import { showPicture } from "./show-picture";
import type { View, ViewContext } from "./view";

/** The names by which a sketch knows its first three spreads. */
const SPREAD_NAMES = ["one", "two", "three"];

function figure(
  label: string,
  canvas: HTMLCanvasElement,
  size: Size,
  count: number,
  bleed = 0,
): HTMLElement {
  canvas.classList.add("zine-page-canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", label);
  const paper = html("div", { class: "zine-paper" }, canvas);
  if (bleed > 0) {
    const trimLine = html("div", { class: "zine-trim" });
    trimLine.style.inset = `${(100 * bleed) / size.height}% ${(100 * bleed) / size.width}%`;
    paper.append(trimLine);
  }
  const element = html(
    "div",
    { class: "zine-page" },
    html("div", { class: "zine-page-label" }, label),
    paper,
  );
  element.style.setProperty("--width", `${size.width}px`);
  element.style.setProperty("--shape", String(size.width / size.height));
  element.style.setProperty("--pages", String(count));
  return element;
}

/** The sketch's own canvases, one below another. */
export function keptPagesView({ settings, source }: ViewContext, all: readonly Page[]): View {
  const figures = all.map((page, index) => {
    const group = source.groups[index];
    const name = index < all.length - 1 ? SPREAD_NAMES[index - 1] : undefined;
    const label = [name, labelOf(group, settings.imposition.pageCount)].filter(Boolean).join(" · ");
    return figure(
      label,
      canvasOf(page),
      canvasSize(settings, group.length),
      group.length,
      page.bleed,
    );
  });
  return { element: html("div", { class: "zine-pages" }, ...figures), paint: () => undefined };
}

/** The pages of `drawPage` as a contact sheet. Only those near the viewport hold pixels. */
export function paintedPagesView({ settings, source, update }: ViewContext): View {
  const canvases = source.groups.map(() => html("canvas", { width: 0, height: 0 }));
  const figures = source.groups.map((group, index) =>
    figure(labelOf(group, settings.imposition.pageCount), canvases[index], settings.size.units, 1),
  );
  /** The canvases in view, and the version of the source that each shows. */
  const shown = new Map<Element, number | undefined>();
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) {
          shown.set(target, undefined);
        } else {
          shown.delete(target);
          releaseCanvas(target as HTMLCanvasElement);
        }
      }
      update();
    },
    { rootMargin: "300px" },
  );
  for (const canvas of canvases) observer.observe(canvas);

  return {
    element: html("div", { class: "zine-pages zine-contacts" }, ...figures),
    async paint() {
      const { version } = source;
      const failures: unknown[] = [];
      for (const [index, canvas] of canvases.entries()) {
        if (!shown.has(canvas) || shown.get(canvas) === version) continue;
        shown.set(canvas, version);
        // One page that fails should not leave the rest empty.
        const picture = await source.preview(index + 1).catch((error) => void failures.push(error));
        if (!shown.has(canvas)) continue;
        showPicture(canvas, picture, screenPixels(canvas.clientWidth), settings.background);
      }
      if (failures.length > 0) throw failures[0];
    },
    remove: () => observer.disconnect(),
  };
}
