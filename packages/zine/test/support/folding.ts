/**
 * Folds printed sheets flat, knowing nothing of how they were imposed.
 *
 * Every uncut edge between two panels is a hinge, and folding mirrors the paper about it. That
 * fixes which way up each page lands and on which edge of the pile each hinge lies. The pile can
 * be made with its pages in order only if no hinge has to pass through another, and read only if
 * nothing but the spine joins two pages that face each other.
 */

const TOPS = { 0: [0, -1], 90: [1, 0], 180: [0, 1], 270: [-1, 0] };

/** Puts the ink on the paper. A printer turns a sheet over sideways, or top over bottom. */
function panelsOf({ columns, rows, sides }, { tape, flip }) {
  const panels = new Map();
  for (const { sheet, face, cells } of sides) {
    for (const cell of cells) {
      const [flipsX, flipsY] = [
        face === "back" && flip === "sideways",
        face === "back" && flip !== "sideways",
      ];
      const column = (flipsX ? columns - 1 - cell.column : cell.column) + tape * sheet * columns;
      const row = flipsY ? rows - 1 - cell.row : cell.row;
      const piece = tape ? 0 : sheet;
      const key = `${piece} ${column} ${row}`;
      if (!panels.has(key)) panels.set(key, { piece, column, row, prints: [] });
      const [x, y] = TOPS[cell.rotation];
      const top = [flipsX ? -x : x, flipsY ? -y : y];
      panels.get(key).prints.push({ page: cell.page, top, isUp: face === "front" });
    }
  }
  return panels;
}

function hingesOf(panels, cuts) {
  const isCut = (x, y) =>
    cuts.some(([[x1, y1], [x2, y2]]) => (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0);
  return [...panels.values()].flatMap((panel) =>
    [
      [1, 0],
      [0, 1],
    ].flatMap(([right, down]) => {
      const other = panels.get(`${panel.piece} ${panel.column + right} ${panel.row + down}`);
      if (!other || isCut(panel.column + 0.5 + right / 2, panel.row + 0.5 + down / 2)) return [];
      return [{ panel, other, edge: folded(panel, [right, down]) }];
    }),
  );
}

/** A direction on a panel, after every second column and row has been turned over. */
function folded({ column, row }, [x, y]) {
  return [column % 2 ? -x : x, row % 2 ? -y : y];
}

function countPieces(panels, hinges) {
  const roots = new Map(panels.map((panel) => [panel, panel]));
  const rootOf = (panel) => (roots.get(panel) === panel ? panel : rootOf(roots.get(panel)));
  for (const { panel, other } of hinges) roots.set(rootOf(panel), rootOf(other));
  return new Set(panels.map(rootOf)).size;
}

/** Returns the pages as a reader meets them. Throws if the paper cannot be folded or read so. */
export function foldAndRead(
  grid,
  { rightToLeft = false, isTaped = false, flip = "sideways" } = {},
) {
  const byPlace = panelsOf(grid, { tape: isTaped ? (rightToLeft ? -1 : 1) : 0, flip });
  const panels = [...byPlace.values()];
  const hinges = hingesOf(byPlace, isTaped ? [] : grid.sides[0].cuts);
  if (countPieces(panels, hinges) !== new Set(panels.map(({ piece }) => piece)).size) {
    throw new Error("the cuts leave loose pieces");
  }
  for (const panel of panels) {
    for (const print of panel.prints) {
      print.top = folded(panel, print.top);
      print.isUp = print.isUp === ((panel.column + panel.row) % 2 === 0);
    }
    panel.depth = Math.min(...panel.prints.map(({ page }) => page));
  }

  // Pick the pile up so that the cover faces the reader, the right way up.
  const cover = panels.flatMap(({ prints }) => prints).find(({ page }) => page === 1);
  const [upX, upY] = cover.top;
  const rightward = ([x, y]) => (y * upX - x * upY) * (cover.isUp ? 1 : -1);

  panels.sort((first, second) => first.depth - second.depth);
  const faces = panels.flatMap(({ prints }) =>
    prints.toSorted((first, second) => (second.isUp === cover.isUp) - (first.isUp === cover.isUp)),
  );
  faces.forEach(({ page, top, isUp }, index) => {
    if (top[0] * upX + top[1] * upY !== 1) throw new Error(`page ${page} is not upright`);
    if ((isUp === cover.isUp) !== (index % 2 === 0)) throw new Error(`page ${page} is hidden`);
  });

  const spans = hinges.map(({ panel, other, edge }) => ({
    from: Math.min(panel.depth, other.depth),
    to: Math.max(panel.depth, other.depth),
    edge,
  }));
  for (const { from, to, edge } of spans) {
    const crosses = (other) =>
      String(other.edge) === String(edge) && from < other.from && other.from < to && to < other.to;
    if (spans.some(crosses))
      throw new Error(`the fold from ${from} to ${to} passes through another`);
    const isSpine = rightward(edge) === (rightToLeft ? 1 : -1);
    const isOneLeaf = from % 2 === 1 && to === from + 1;
    if (!isSpine && !isOneLeaf) throw new Error(`the fold from ${from} to ${to} seals pages shut`);
  }
  if (
    panels.some(
      (panel, index) =>
        index < panels.length / 2 && index > 0 && panel.piece < panels[index - 1].piece,
    )
  ) {
    throw new Error("the sheets do not nest in order");
  }
  return faces.map(({ page }) => page);
}

/** The numbers from 1 to `count`. */
export function upTo(count) {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** Folds each signature alone, piles them up, and reads the book. Blanks are read as null. */
export function bindAndRead({ sides, ...grid }, options) {
  const signatures = [...new Set(sides.map(({ signature }) => signature))];
  return signatures.flatMap((signature) => {
    const own = sides.filter((side) => side.signature === signature);
    // Folding needs a number on every face, and knows the cover as 1. These follow from the paper alone.
    const printed = [];
    const numbered = own.map((side, index) => ({
      ...side,
      cells: side.cells.map((cell) => {
        const isLater =
          (cell.column === 0) === ((side.face === "front") !== Boolean(options?.rightToLeft));
        const place = isLater ? 2 * own.length - index : index + 1;
        printed[place] = cell.page;
        return { ...cell, page: place };
      }),
    }));
    return foldAndRead({ ...grid, sides: numbered }, options).map((place) => printed[place]);
  });
}

/**
 * Measures each page's distance from the edges of its panel, once the sheet has been folded.
 * Each edge is a `fold` if another panel lies across it.
 */
export function measureMargins({ trim, sides }, { columns, rows }) {
  const [width, height] = [trim.width / columns, trim.height / rows];
  return sides.flatMap(({ placements }) =>
    placements.map(({ page, matrix: [a, b, c, d, e, f] }) => {
      const pointAt = (across, down) => [
        (a * across + c * down + e - trim.x) / width,
        (b * across + d * down + f - trim.y) / height,
      ];
      const middle = pointAt(0.5, 0.5);
      const edgeAt = (across, down) => {
        const point = pointAt(across, down);
        const axis = Math.abs(point[0] - middle[0]) > Math.abs(point[1] - middle[1]) ? 0 : 1;
        const line = Math.floor(middle[axis]) + Number(point[axis] > middle[axis]);
        const gap =
          Math.sign(point[axis] - middle[axis]) * (line - point[axis]) * [width, height][axis];
        return { gap, isFold: line > 0 && line < [columns, rows][axis] };
      };
      return {
        page,
        left: edgeAt(0, 0.5),
        right: edgeAt(1, 0.5),
        top: edgeAt(0.5, 0),
        bottom: edgeAt(0.5, 1),
      };
    }),
  );
}
