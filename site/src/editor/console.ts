import type { Output } from "../frame/messages";

const MOST_ROWS = 100;

/** Lists a sketch's errors and logs, as text. A repeat is counted instead of listed. */
export class SketchConsole {
  private last?: { key: string; row: HTMLElement; count: number };

  constructor(
    private readonly element: HTMLElement,
    private readonly lineLabel: string,
    private readonly goToLine: (line: number) => void,
  ) {}

  add({ level, text, line }: Output): void {
    const key = JSON.stringify([level, text, line]);
    if (this.last?.key === key) {
      this.last.row.dataset.count = String(++this.last.count);
      return;
    }
    const row = document.createElement("p");
    row.dataset.level = level;
    if (line) {
      const button = document.createElement("button");
      button.textContent = `${this.lineLabel} ${line}`;
      button.addEventListener("click", () => this.goToLine(line));
      row.append(button, " ");
    }
    row.append(text);
    this.last = { key, row, count: 1 };
    this.element.append(row);
    if (this.element.childElementCount > MOST_ROWS) this.element.firstElementChild?.remove();
    this.element.scrollTop = this.element.scrollHeight;
  }

  clear(): void {
    this.element.replaceChildren();
    this.last = undefined;
  }
}
