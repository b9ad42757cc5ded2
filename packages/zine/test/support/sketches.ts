import { readFileSync } from "node:fs";

/** Source of `stamp`, which paints page n in red 10·n, with a yellow block at its top left. */
const STAMP = `
  function stamp(page, number, x = 0, width = page.width) {
    page.noStroke();
    page.fill(10 * number, 100, 200);
    page.rect(x, 0, width, page.height);
    page.fill(255, 255, 0);
    page.rect(x, 0, width / 2, page.height / 2);
  }
  function stampAll(canvases) {
    let number = 1;
    for (const page of canvases) {
      const count = page.pageSize === "full" ? 2 : 1;
      for (let half = 0; half < count; half++) {
        stamp(page, number++, (half * page.width) / count, page.width / count);
      }
    }
  }`;

/** Finds each stamped page, and how it is turned, in the cells of a rendered sheet. */
export function readCells(
  picture,
  columns,
  rows,
  [left, top, right, bottom] = [0, 0, picture.width, picture.height],
) {
  // Clockwise from the top left, as the yellow block goes when a page is turned.
  const corners = [
    [0.3, 0.3],
    [0.7, 0.3],
    [0.7, 0.7],
    [0.3, 0.7],
  ];
  const cells = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const colors = corners.map(([x, y]) =>
        picture.rgb(
          left + ((column + x) * (right - left)) / columns,
          top + ((row + y) * (bottom - top)) / rows,
        ),
      );
      const turns = colors.findIndex(([, , blue]) => blue < 50);
      if (turns < 0) continue;
      cells.push({
        page: Math.round(colors[(turns + 2) % 4][0] / 10),
        column,
        row,
        rotation: 90 * turns,
      });
    }
  }
  return cells;
}

/** Opens a global-mode sketch with the script bundle, and waits for its first frame. */
export async function openSketch(harness, sketch, options = {}) {
  const opened = await harness.open({
    bundles: ["zine"],
    sketch: `${STAMP}\n${sketch}`,
    ...options,
  });
  await opened.page.waitForFunction(() => window.frameCount > 0);
  return opened;
}

/** Waits for `count` more frames to have ended. */
export async function frames(page, count = 1) {
  const now = await page.evaluate(() => window.frameCount);
  await page.waitForFunction((last) => window.frameCount > last, now + count);
}

/** The file that the browser saves when `action` runs. */
export async function downloadOf(page, action) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 100_000 }),
    action(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The bytes that an expression in the page resolves to. */
export async function bytesOf(page, expression) {
  const hex = await page.evaluate(
    `(async () => Array.from(await (${expression}), (byte) => byte.toString(16).padStart(2, "0")).join(""))()`,
  );
  return Buffer.from(hex, "hex");
}

/** The message that an expression in the page throws or rejects with. */
export function errorOf(page, expression) {
  return page.evaluate(
    `(async () => { await (${expression}); })().then(() => "no error", (error) => error.message)`,
  );
}
