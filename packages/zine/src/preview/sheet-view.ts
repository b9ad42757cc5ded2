import { POINTS_PER_INCH } from "../geometry";
import { planPrint, type Plan } from "../print-plan";
import { html, screenPixels } from "./dom";
import { guidesOf } from "./guides";
import { instructionsOf } from "./instructions";
import { describeSize, printForm } from "./print-form";
import { paintSide, sidePager } from "./side-painter";
import type { View, ViewContext } from "./view";

/** Each sheet as it will print, beside the print settings and how to fold it. */
export function sheetView(context: ViewContext): View {
  const { settings, source, choices, update } = context;
  const planNow = (): Plan => planPrint("Print settings", settings, choices);
  /** Undefined while what surrounds the canvas is out of date. */
  let plan: Plan | undefined;
  const invalidate = (): void => {
    plan = undefined;
    update();
  };
  const canvas = html("canvas", { role: "img", "aria-label": "The printed sheet" });
  const paper = html("div", { class: "zine-paper" });
  const facts = html("p", { class: "zine-facts" });
  const form = printForm(context, planNow(), invalidate);
  let shownPaper = choices.paper;
  const steps = html("div");
  const pager = sidePager(settings.imposition, invalidate);

  function describe(): Plan {
    const fresh = planNow();
    const { layout } = fresh;
    const dpi = (source.density * settings.size.units.width * POINTS_PER_INCH) / layout.page.width;
    paper.style.setProperty("--shape", String(layout.sheet.width / layout.sheet.height));
    paper.replaceChildren(canvas, guidesOf(layout, layout.sides[pager.index]));
    facts.textContent = `Sheet ${describeSize(layout.sheet)}\nPages ${describeSize(layout.page)}, ${Math.round(dpi)} dpi`;
    steps.replaceChildren(instructionsOf(settings.imposition, fresh));
    return fresh;
  }

  return {
    element: html(
      "div",
      { class: "zine-sheet" },
      html("div", {}, paper, pager.element),
      html("div", {}, html("h2", {}, "Print"), form, facts, html("h2", {}, "Fold"), steps),
    ),
    async paint() {
      // The note above the tabs can choose paper too.
      if (shownPaper !== choices.paper) {
        const menu = form.querySelector("select")!;
        menu.value = (shownPaper = choices.paper) as string;
        menu.selectedIndex = Math.max(0, menu.selectedIndex);
        plan = undefined;
      }
      plan ??= describe();
      const pixels = screenPixels(Math.max(paper.clientWidth, paper.clientHeight));
      await paintSide(context, canvas, plan.layout, pager.index, pixels);
    },
  };
}
