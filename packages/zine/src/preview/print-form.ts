import type { Size } from "../geometry";
import type { PrintOptions } from "../options";
import type { Plan } from "../print-plan";
import { paperName } from "../sizes/size";
import { html } from "./dom";
import type { ViewContext } from "./view";

const PAPERS = ["letter", "a4", "legal", "tabloid", "a3"];

function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** A size in points, in both inches and millimetres. */
export function describeSize({ width, height }: Size): string {
  const inUnit = (perPoint: number, digits: number): string =>
    [width, height].map((side) => +(side * perPoint).toFixed(digits)).join(" × ");
  return `${inUnit(1 / 72, 2)} in (${inUnit(25.4 / 72, 0)} mm)`;
}

/** The print options that depend on the printer at hand. They apply to the download buttons. */
export function printForm(
  { settings, choices }: ViewContext,
  plan: Plan,
  onChange: () => void,
): HTMLElement {
  const choose = (name: keyof PrintOptions, value: unknown): void => {
    Object.assign(choices, { [name]: value });
    onChange();
  };
  const menu = (label: string, name: keyof PrintOptions, entries: string[][]): HTMLElement => {
    const options = entries.map(([value, text]) => html("option", { value }, text));
    const select = html("select", { name }, ...options);
    select.addEventListener("change", () => choose(name, select.value || undefined));
    return html("label", {}, label, select);
  };
  const tick = (
    label: string,
    name: "margin" | "bleed" | "foldMarks" | "cutMarks",
  ): HTMLElement => {
    const isOn = Boolean(settings.print[name]);
    const input = Object.assign(html("input", { type: "checkbox", name }), { checked: isOn });
    // Ticking it again brings back the zine's own amount.
    input.addEventListener("change", () =>
      choose(name, input.checked === isOn ? undefined : input.checked),
    );
    return html("label", {}, input, label);
  };

  const ownPaper = paperName(plan.layout.sheet);
  const papers = PAPERS.filter((name) => name !== ownPaper).map((name) => [
    name,
    capitalised(name),
  ]);
  const edges = ["short-edge", "long-edge"].map((edge) => [edge, edge.replace("-", " ")]);
  if (plan.print.duplex === "long-edge") edges.reverse();
  return html(
    "div",
    { class: "zine-form", role: "group", "aria-label": "Print settings" },
    menu("Paper", "paper", [["", ownPaper ? capitalised(ownPaper) : "Made to fit"], ...papers]),
    plan.isDuplex && menu("Printer flips on", "duplex", edges),
    tick("Printer margin", "margin"),
    tick("Bleed", "bleed"),
    tick("Fold marks", "foldMarks"),
    settings.imposition.sides.some(({ cuts }) => cuts.length > 0) && tick("Cut marks", "cutMarks"),
  );
}
