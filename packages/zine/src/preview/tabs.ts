import { button, html } from "./dom";

/** A row of tabs that shows one of `panels` at a time, and follows the arrow keys. */
export function createTabs(
  panels: readonly { label: string; element: HTMLElement }[],
  first: number,
  onChange: (index: number) => void,
): HTMLElement {
  const select = (chosen: number): void => {
    tabs.forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
      panels[index].element.hidden = index !== chosen;
    });
    onChange(chosen);
  };
  const tabs = panels.map(({ label, element }, index) => {
    element.setAttribute("role", "tabpanel");
    element.setAttribute("aria-label", label);
    const tab = button(label, () => select(index), { role: "tab" });
    tab.addEventListener("keydown", (event) => {
      const moves = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
      if (!Object.hasOwn(moves, event.key) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const next = (moves[event.key as keyof typeof moves] + tabs.length) % tabs.length;
      select(next);
      tabs[next].focus();
    });
    return tab;
  });
  select(first);
  return html("div", { class: "zine-tabs", role: "tablist", "aria-label": "Preview" }, ...tabs);
}
