import { labelOf } from "../pages/spreads";
import { html, screenPixels } from "./dom";
import { Pager } from "./pager";
import { showPicture } from "./show-picture";
import { turnByHand, type Reader } from "./turning";
import type { ViewContext } from "./view";

const SLIDE = { duration: 250, easing: "ease-out" };

/** The zine one page at a time, without its blanks. */
export function pageReader({ settings, source, update }: ViewContext): Reader {
  const { pageCount, sequence, rightToLeft } = settings.imposition;
  const canvas = html("canvas");
  const face = html("div", { class: "zine-face" }, canvas);
  const table = html(
    "div",
    { class: "zine-table zine-single" },
    html("div", { class: "zine-book" }, face),
  );
  table.style.setProperty(
    "--shape",
    String(settings.size.units.width / settings.size.units.height),
  );
  const pager = new Pager(
    pageCount,
    (index) => labelOf([index + 1], pageCount),
    update,
    rightToLeft,
  );
  const onward = rightToLeft ? -1 : 1;
  turnByHand(table, pager, () => (pager.index === 0 ? onward : undefined));
  let shown = 0;

  return {
    element: html("div", {}, table, pager.element),
    get place() {
      return sequence.indexOf(pager.index + 1);
    },
    set place(place) {
      pager.jump((shown = (sequence.slice(place).find(Boolean) ?? pageCount) - 1));
    },
    async paint() {
      const direction = onward * Math.sign(pager.index - shown);
      shown = pager.index;
      showPicture(
        canvas,
        await source.preview(shown + 1),
        screenPixels(table.clientWidth),
        settings.background,
      );
      if (direction !== 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches)
        face.animate({ translate: [`${30 * direction}%`, "0%"], opacity: [0, 1] }, SLIDE);
    },
  };
}
