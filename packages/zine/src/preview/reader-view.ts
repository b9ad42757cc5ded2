import { html } from "./dom";
import { pageReader } from "./page-reader";
import { spreadReader } from "./spread-reader";
import type { Reader } from "./turning";
import type { View, ViewContext } from "./view";

/** In less room than this, in CSS pixels, two pages side by side are too small to read. */
const NARROWEST_SPREAD = 520;

/** The zine to leaf through: by spreads, or on a phone by pages. */
export function readerView(context: ViewContext): View {
  const [spreads, pages] = [spreadReader(context), pageReader(context)];
  let open: Reader = spreads;
  const element = html("div", { class: "zine-reader" }, open.element);
  return {
    element,
    paint() {
      const wanted = element.clientWidth < NARROWEST_SPREAD ? pages : spreads;
      if (wanted !== open && element.clientWidth > 0) {
        wanted.place = open.place;
        element.replaceChildren((open = wanted).element);
      }
      return open.paint();
    },
  };
}
