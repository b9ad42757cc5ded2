import type { Point, Rect } from "../geometry";
import type { Page } from "./create-page";

/** Where the pages are on screen. */
export interface PageLocator {
  /** In the viewport. Its width is 0 while the page is hidden. */
  locate(page: Page): Rect;
  /** Called when a sketch first reads a page's mouse fields. */
  claimTouch(page: Page): void;
}

/** Keeps each page's `mouseX`, `mouseY` and `mouseHere`, for mouse, touch and pen. */
export class PointerTracker {
  /** What `mouseX` and `mouseY` are while the pointer is elsewhere. */
  away: number | null = null;
  readonly #positions = new Map<Page, Point | undefined>();
  readonly #listening = new AbortController();
  readonly #locator: PageLocator;
  readonly #padding: number;
  #pointer?: Point;
  /** A tap can begin and end between two frames, so it counts until one has seen it. */
  #hasLifted = false;

  constructor(pages: readonly Page[], locator: PageLocator, padding: number) {
    this.#locator = locator;
    this.#padding = padding;
    for (const page of pages) this.#addFields(page);
    // Capturing comes before p5's own listeners, so that `mousePressed` finds fresh fields.
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointerout"] as const) {
      window.addEventListener(type, (event) => this.#follow(event), options);
    }
  }

  /** Works out the fields again: the page may have scrolled under a pointer that is still. */
  refresh(): void {
    for (const page of this.#positions.keys()) this.#positions.set(page, this.#positionOn(page));
  }

  /** Lets go of a finger that has lifted. */
  endFrame(): void {
    if (this.#hasLifted) this.#pointer = undefined;
  }

  dispose(): void {
    this.#listening.abort();
  }

  #addFields(page: Page): void {
    let isClaimed = false;
    const position = (): Point | undefined => {
      if (!isClaimed) this.#locator.claimTouch(page);
      isClaimed = true;
      return this.#positions.get(page);
    };
    this.#positions.set(page, undefined);
    Object.defineProperties(page, {
      mouseHere: { get: () => position() !== undefined },
      mouseX: { get: () => position()?.[0] ?? this.away },
      mouseY: { get: () => position()?.[1] ?? this.away },
    });
  }

  #follow(event: PointerEvent): void {
    if (!event.isPrimary) return;
    if (event.type === "pointerout") {
      // With nothing to move on to, a finger has lifted or the mouse has left the window.
      if (event.relatedTarget) return;
      if (event.pointerType === "mouse") this.#pointer = undefined;
      else this.#hasLifted = true;
      return;
    }
    const isCovered = event.target instanceof Element && event.target.closest(".zine-bar");
    this.#pointer = isCovered ? undefined : [event.clientX, event.clientY];
    this.#hasLifted = false;
    if (event.type === "pointerdown" || event.buttons > 0) this.refresh();
  }

  #positionOn(page: Page): Point | undefined {
    if (!this.#pointer) return undefined;
    const place = this.#locator.locate(page);
    if (place.width === 0) return undefined;
    const x = ((this.#pointer[0] - place.x) * page.width) / place.width;
    const y = ((this.#pointer[1] - place.y) * page.height) / place.height;
    const isWithin = (value: number, length: number): boolean =>
      value >= -this.#padding && value <= length + this.#padding;
    return isWithin(x, page.width) && isWithin(y, page.height) ? [x, y] : undefined;
  }
}
