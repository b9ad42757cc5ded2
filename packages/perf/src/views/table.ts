import { element, setText } from "./dom";

/** One line of the overlay. */
export interface Row {
  cells: string[];
  /** Class names. */
  look?: string;
  /** How much of the line to shade, from 0 to 1. */
  share?: number;
  /** A tooltip. */
  hint?: string;
}

/** Lines of text that are rewritten in place. */
export class Table {
  readonly element = element("div", "table");

  constructor(label: string) {
    this.element.role = "table";
    this.element.ariaLabel = label;
  }

  update(rows: Row[]): void {
    const lines = this.element.children as HTMLCollectionOf<HTMLElement>;
    this.element.toggleAttribute("hidden", rows.length === 0);
    while (lines.length > rows.length) lines[rows.length].remove();
    rows.forEach(({ cells, look = "", share = 0, hint = "" }, index) => {
      const line = lines[index] ?? this.add(this.element, "div", "row");
      const className = `row ${look}`;
      if (line.className !== className) line.className = className;
      if (line.title !== hint) line.title = hint;
      const size = `${Math.round(Math.min(1, share) * 100)}% 15px`;
      if (line.style.backgroundSize !== size) line.style.backgroundSize = size;
      while (line.children.length > cells.length) line.lastChild?.remove();
      cells.forEach((text, column) => {
        const cell = line.children[column] ?? this.add(line, "span", "cell");
        setText(cell as HTMLElement, text);
      });
    });
  }

  private add(parent: HTMLElement, tag: "div" | "span", role: string): HTMLElement {
    return parent.appendChild(Object.assign(element(tag), { role }));
  }
}
