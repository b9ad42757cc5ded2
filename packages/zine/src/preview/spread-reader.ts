import { labelOf, openingsOf, type Opening } from "../pages/spreads";
import { html, screenPixels } from "./dom";
import { Pager } from "./pager";
import { showPicture } from "./show-picture";
import { turnByHand, type Reader } from "./turning";
import type { ViewContext } from "./view";

const TURN = { duration: 650, easing: "cubic-bezier(0.4, 0.1, 0.25, 1)" };

/** A closed book slides over to lie in the middle. */
function offsetOf([left, right]: Opening): string {
  return `${25 * (Number(right === undefined) - Number(left === undefined))}%`;
}

/** The zine as a book whose pages turn, by key, click or swipe. */
export function spreadReader({ settings, source, update }: ViewContext): Reader {
  const { imposition, size, background } = settings;
  const openings = openingsOf(imposition);
  const faces = [0, 1, 2, 3].map(() => html("div", { class: "zine-face" }, html("canvas")));
  const [leftFace, rightFace, ...leafFaces] = faces;
  const leaf = html("div", { class: "zine-leaf", hidden: "" }, ...leafFaces);
  const book = html("div", { class: "zine-book" }, leftFace, rightFace, leaf);
  const table = html("div", { class: "zine-table" }, book);
  table.style.setProperty("--shape", String((2 * size.units.width) / size.units.height));

  const describe = (index: number): string =>
    labelOf(
      openings[index].filter((page) => typeof page === "number"),
      imposition.pageCount,
    );
  let animations: Animation[] = [];
  const hurry = (): void => {
    for (const animation of animations) animation.finish();
    update();
  };
  const pager = new Pager(openings.length, describe, hurry, imposition.rightToLeft);
  let shown = 0;

  /** Fills the left and right pages, then the leaf as it shows on the right and on the left. */
  async function show(...pages: Opening[number][]): Promise<void> {
    const pictures = await Promise.all(
      pages.map(async (page) => (page ? source.preview(page) : undefined)),
    );
    const width = screenPixels(book.clientWidth / 2);
    faces.forEach((face, index) => {
      face.style.visibility = pages[index] === undefined ? "hidden" : "";
      showPicture(face.firstChild as HTMLCanvasElement, pictures[index], width, background);
    });
    leaf.hidden = pages.length < faces.length;
  }

  async function turn(from: Opening, to: Opening, isLeftward: boolean): Promise<void> {
    const [before, after] = isLeftward ? [from, to] : [to, from];
    await show(before[0], after[1], before[1], after[0]);
    const angles = ["rotateY(0deg)", "rotateY(-180deg)"];
    book.style.translate = offsetOf(to);
    animations = [
      leaf.animate(
        { transform: isLeftward ? angles : angles.reverse() },
        { ...TURN, fill: "both" },
      ),
      book.animate({ translate: [offsetOf(from), offsetOf(to)] }, TURN),
    ];
    await animations[0].finished;
  }

  turnByHand(table, pager, () => {
    const [left, right] = openings[pager.index];
    // A closed book opens wherever it is tapped.
    return left === undefined ? 1 : right === undefined ? -1 : undefined;
  });

  return {
    element: html("div", {}, table, pager.element),
    get place() {
      return Math.max(0, 2 * pager.index - 1);
    },
    set place(place) {
      pager.jump((shown = Math.ceil(place / 2)));
    },
    async paint() {
      const [from, to] = [shown, pager.index];
      shown = to;
      if (from !== to && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
        await turn(openings[from], openings[to], to > from !== imposition.rightToLeft);
      }
      await show(...openings[to]);
      book.style.translate = offsetOf(openings[to]);
      for (const animation of animations.splice(0)) animation.cancel();
    },
  };
}
