import type { Pager } from "./pager";
import type { View } from "./view";

/** A pointer that travels fewer pixels than this has tapped, not swiped. */
const SHORTEST_SWIPE = 30;

/** One way to leaf through the zine. */
export interface Reader extends View {
  /** The first page on show, as an index into the zine's sequence. */
  place: number;
}

/** Turns pages by key, tap or swipe. `onlyWay` gives the direction of a tap, if there is no choice. */
export function turnByHand(
  table: HTMLElement,
  pager: Pager,
  onlyWay: () => number | undefined,
): void {
  table.tabIndex = 0;
  table.setAttribute("role", "group");
  table.setAttribute("aria-label", "The zine. The arrow keys turn its pages.");
  let pressedAt: number | undefined;
  table.addEventListener("keydown", (event) => pager.press(event));
  table.addEventListener("pointerdown", (event) => {
    pressedAt = event.button === 0 ? event.clientX : undefined;
  });
  table.addEventListener("pointerup", ({ clientX }) => {
    if (pressedAt === undefined) return;
    const { x, width } = table.getBoundingClientRect();
    const isSwipe = Math.abs(pressedAt - clientX) >= SHORTEST_SWIPE;
    pager.move(Math.sign(isSwipe ? pressedAt - clientX : (onlyWay() ?? clientX - x - width / 2)));
    pressedAt = undefined;
  });
}
