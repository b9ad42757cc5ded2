type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;

function filled<Made extends Element>(
  element: Made,
  attributes: Attributes,
  children: Child[],
): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** An HTML element. Strings among the children are text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

/** An SVG element. */
export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A button that submits no form around the preview. */
export function button(
  label: string,
  onClick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

/** One of p5.zine's ids, which only the first zine on a page can have. */
export function freeId(id: string): Attributes {
  return document.getElementById(id) ? {} : { id };
}

/** Turns a button off or on. `disabled` would drop the keyboard's focus. */
export function setAvailable(element: HTMLElement, isAvailable: boolean): void {
  element.setAttribute("aria-disabled", String(!isAvailable));
}

/** The size of the bitmap for a canvas: its width on this screen, within reason. */
export function screenPixels(cssWidth: number): number {
  return Math.min(2000, cssWidth * Math.min(2, window.devicePixelRatio));
}
