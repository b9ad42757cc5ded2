import { button, html, setAvailable } from "./dom";

/** Steps through a list with two buttons, the arrow keys, Home and End. */
export class Pager {
  readonly element: HTMLElement;
  index = 0;
  readonly #count: number;
  readonly #describe: (index: number) => string;
  readonly #onChange: (previous: number) => void;
  readonly #label = html("span", { "aria-live": "polite" });
  readonly #buttons: HTMLButtonElement[];
  /** The step that the right arrow takes. */
  readonly #rightward: number;

  constructor(
    count: number,
    describe: (index: number) => string,
    onChange: (previous: number) => void,
    rightToLeft = false,
  ) {
    this.#count = count;
    this.#describe = describe;
    this.#onChange = onChange;
    this.#rightward = rightToLeft ? -1 : 1;
    this.#buttons = [-1, 1].map((direction) =>
      button(direction < 0 ? "←" : "→", () => this.move(direction), {
        "aria-label": direction === this.#rightward ? "Next" : "Previous",
      }),
    );
    const [left, right] = this.#buttons;
    this.element = html("div", { class: "zine-pager" }, left, this.#label, right);
    this.element.hidden = count < 2;
    this.element.addEventListener("keydown", (event) => this.press(event));
    this.#show();
  }

  /** Steps towards the right (1) or the left (−1). */
  move(direction: number): void {
    this.#go(this.index + direction * this.#rightward);
  }

  /** Goes to an index without telling anyone. */
  jump(index: number): void {
    this.index = index;
    this.#show();
  }

  /** Handles a key, if it is one of the pager's. */
  press(event: KeyboardEvent): void {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: this.index - this.#rightward,
      ArrowRight: this.index + this.#rightward,
      Home: 0,
      End: this.#count - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    this.#go(target);
  }

  #has(index: number): boolean {
    return index >= 0 && index < this.#count;
  }

  #go(index: number): void {
    const previous = this.index;
    if (index === previous || !this.#has(index)) return;
    this.index = index;
    this.#show();
    this.#onChange(previous);
  }

  #show(): void {
    this.#label.textContent = this.#describe(this.index);
    setAvailable(this.#buttons[0], this.#has(this.index - this.#rightward));
    setAvailable(this.#buttons[1], this.#has(this.index + this.#rightward));
  }
}
