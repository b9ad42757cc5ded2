import { fitScale, oriented, type Size } from "../geometry";
import { planPrint } from "../print-plan";
import { naturalSize } from "../print/layout";
import { paperName } from "../sizes/size";
import { button, html } from "./dom";
import { describeSize } from "./print-form";
import type { ViewContext } from "./view";

/** US Legal, in points. A4 and Letter fit inside it. */
const LARGEST_HOME_SHEET: Size = { width: 612, height: 1008 };
const HOME_PAPERS = { letter: "Letter", a4: "A4" };

/** Says when pages will not print at their size, or not at home, and offers paper that fits. */
export class SizeNote {
  readonly element = html("div", { class: "zine-size-note", role: "note" });
  readonly #context: ViewContext;
  #shownFor?: string;

  constructor(context: ViewContext) {
    this.#context = context;
  }

  update(): void {
    const { settings, choices, update } = this.#context;
    if (this.#shownFor === JSON.stringify(choices)) return;
    const { layout, print } = planPrint("Print settings", settings, choices);
    this.#shownFor = JSON.stringify(choices);
    const natural = naturalSize("Print settings", settings.imposition, settings.size, print);
    const percent = Math.round((100 * layout.page.width) / natural.width);
    const isLarge = fitScale(oriented(layout.sheet, false), LARGEST_HOME_SHEET) < 0.99;
    this.element.hidden = !isLarge && percent === 100;

    const sentences = [
      isLarge && `The sheet is ${describeSize(layout.sheet)}, larger than a home printer takes.`,
      percent !== 100 && `Pages are scaled to ${percent}% to fit.`,
      `A finished page is ${describeSize(layout.page)}.`,
    ];
    const offers = Object.entries(HOME_PAPERS)
      .filter(([paper]) => paper !== paperName(layout.sheet))
      .map(([paper, name]) =>
        button(`Fit ${name}`, () => {
          choices.paper = paper;
          update();
        }),
      );
    const hadFocus = this.element.contains(document.activeElement);
    this.element.replaceChildren(html("span", {}, sentences.filter(Boolean).join(" ")), ...offers);
    if (hadFocus) offers[0].focus();
  }
}
