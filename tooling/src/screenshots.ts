import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { listExamples } from "./examples";
import { exampleUrl } from "./pages";
import { openStudio } from "./studio";
import { workspaceRoot } from "./workspace";

/** A page with fewer colours than this shows a background at most. */
const FEWEST_COLORS = 12;
const PATIENCE_MS = 60_000;

function showsPicture(png: Buffer): boolean {
  const { data } = PNG.sync.read(png);
  const colors = new Set<number>();
  for (let offset = 0; offset < data.length; offset += 4) {
    if (colors.add(data.readUInt32LE(offset)).size >= FEWEST_COLORS) return true;
  }
  return false;
}

/** Waits until the page shows a picture, and returns it as a PNG. Throws if it stays blank. */
export async function waitForPicture(
  page: Page,
  onBlank?: () => Promise<unknown>,
): Promise<Buffer> {
  const deadline = Date.now() + PATIENCE_MS;
  await page.waitForSelector("canvas", { state: "attached", timeout: PATIENCE_MS });
  do {
    await page.waitForTimeout(250);
    const png = await page.screenshot({ timeout: PATIENCE_MS });
    if (showsPicture(png)) return png;
    await onBlank?.();
  } while (Date.now() < deadline);
  throw new Error(`${page.url()} stayed blank.`);
}

/** Saves a picture of each example whose id matches `filter` to `output/screenshots/`. */
export async function saveScreenshots(filter = "", waitMs = 1500): Promise<void> {
  const directory = join(workspaceRoot, "output/screenshots");
  mkdirSync(directory, { recursive: true });
  const studio = await openStudio();
  try {
    for (const example of listExamples().filter(({ id }) => new RegExp(filter).test(id))) {
      const { page, problems } = await studio.visit(exampleUrl(example));
      await page.waitForTimeout(waitMs);
      if (problems.length > 0) console.error(example.id, problems);
      const file = join(directory, `${example.id.replace("/", "-")}.png`);
      writeFileSync(file, await waitForPicture(page));
      console.log(file);
      await studio.closePages();
    }
  } finally {
    await studio.close();
  }
}
