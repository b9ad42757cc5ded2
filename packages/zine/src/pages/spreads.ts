import type { Imposition } from "../imposition/types";

/** What lies on the left and on the right: a page, null for a blank, or undefined for the table. */
export type Opening = readonly [left: number | null | undefined, right: number | null | undefined];

/** What a reader sees after each turn, from the closed front to the closed back. */
export function openingsOf({ sequence, rightToLeft }: Imposition): Opening[] {
  return Array.from({ length: sequence.length / 2 + 1 }, (_, turn): Opening => {
    const [earlier, later] = [sequence[2 * turn - 1], sequence[2 * turn]];
    return rightToLeft ? [later, earlier] : [earlier, later];
  });
}

/** The pages on each canvas, from left to right. Pages that face each other share one. */
export function spreadsOf(imposition: Imposition): number[][] {
  return openingsOf(imposition)
    .map((opening) => opening.filter((page) => typeof page === "number"))
    .filter((pages) => pages.length > 0);
}

/** "cover", "back", "page 6" or "pages 2–3". */
export function labelOf(pages: readonly number[], pageCount: number): string {
  if (pages.length > 1) return `pages ${Math.min(...pages)}–${Math.max(...pages)}`;
  if (pages.length === 0) return "blank";
  if (pages[0] === 1) return "cover";
  return pages[0] === pageCount ? "back" : `page ${pages[0]}`;
}
