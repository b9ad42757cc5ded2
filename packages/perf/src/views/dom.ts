import { download } from "@p5-atelier/core";

/** Whether elements can be made. Tests and server-side shims often have only part of a document. */
export function hasDom(): boolean {
  return typeof globalThis.document?.createElement === "function";
}

/** Makes an element. Text is only ever set as text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Sets an element's text, and spares the browser a layout if it is the same. */
export function setText(target: HTMLElement, text: string): void {
  const node = target.firstChild as Text | null;
  if (!node) target.append(text);
  else if (node.data !== text) node.data = text;
}

/** Adds an element to the page, even from a script in its head. */
export function mount(target: HTMLElement): void {
  (document.body ?? document.documentElement).append(target);
}

/** Gives a canvas one pixel per device pixel, and clears it. The context works in device pixels. */
export function clearSharp(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  const deviceWidth = Math.round(width * devicePixelRatio);
  const deviceHeight = Math.round(height * devicePixelRatio);
  if (canvas.width !== deviceWidth) canvas.width = deviceWidth;
  if (canvas.height !== deviceHeight) canvas.height = deviceHeight;
  // Kept off the GPU, whose time is being measured.
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.clearRect(0, 0, deviceWidth, deviceHeight);
  return context;
}

/** Offers data to the user as a JSON file. */
export function downloadJson(name: string, data: unknown): void {
  download(new Blob([JSON.stringify(data)], { type: "application/json" }), name);
}
