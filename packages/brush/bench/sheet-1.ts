// Paints a sheet of 1.x samples with either library, and measures each sample.
import { readFileSync } from "node:fs";
import type { Harness, PageOptions } from "@p5-atelier/tooling";
import { PNG } from "pngjs";

export const SHEETS: string[] = [
  "brushes",
  "tips",
  "fills",
  "textures",
  "hatching",
  "fields",
  "shapes",
];

/** One sample's ink: how much, where its middle is, and how far it spreads. Lengths are canvas units. */
export interface Sample {
  ink: number;
  x: number;
  y: number;
  spread: number;
}

/** A painted sheet, and its samples. */
export interface Sheet {
  picture: PNG;
  rows: Sample[][];
}

function measure(
  { data, width, height }: PNG,
  rows: number,
  columns: number,
  density: number,
): Sample[] {
  const sums = Array.from({ length: rows * columns }, () => ({ ink: 0, x: 0, y: 0, squares: 0 }));
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    const ink = 765 - data[4 * index] - data[4 * index + 1] - data[4 * index + 2];
    const sum = sums[Math.floor((y * rows) / height) * columns + Math.floor((x * columns) / width)];
    sum.ink += ink;
    sum.x += ink * x;
    sum.y += ink * y;
    sum.squares += ink * (x * x + y * y);
  }
  return sums.map(({ ink, x, y, squares }) => ({
    ink: ink / 765 / density ** 2,
    x: x / ink / density,
    y: y / ink / density,
    spread: Math.sqrt(squares / ink - (x / ink) ** 2 - (y / ink) ** 2) / density,
  }));
}

async function paintOnce(
  harness: Pick<Harness, "open">,
  options: PageOptions,
  settings: { SHEET: string; DENSITY: number; SEED: number },
): Promise<Sheet> {
  const source = readFileSync(new URL("sheets/version-1.js", import.meta.url), "utf8");
  const sketch = `Object.assign(window, ${JSON.stringify(settings)});${source}`;
  const { page, problems } = await harness.open({ ...options, sketch });
  await page.waitForFunction("window.layout || window.hasFailed", undefined, { timeout: 120_000 });
  if (await page.evaluate("window.hasFailed")) throw new Error(problems.join("; "));
  const [rows, columns] = await page.evaluate<number[]>("layout");
  const url = await page.evaluate<string>("drawingContext.canvas.toDataURL()");
  await page.close();
  const picture = PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
  const samples = measure(picture, rows, columns, settings.DENSITY);
  return {
    picture,
    rows: Array.from({ length: rows }, (_, row) =>
      samples.slice(row * columns, (row + 1) * columns),
    ),
  };
}

/** Paints one of `SHEETS` with each seed. Gives the first picture, and the mean of the samples. */
export async function paintSheet(
  harness: Pick<Harness, "open">,
  options: PageOptions,
  name: string,
  { density = 1, seeds = [1, 2, 3] }: { density?: number; seeds?: number[] } = {},
): Promise<Sheet> {
  const sheets: Sheet[] = [];
  for (const seed of seeds) {
    sheets.push(await paintOnce(harness, options, { SHEET: name, DENSITY: density, SEED: seed }));
  }
  const meanOf = (row: number, column: number): Sample => {
    const mean = (key: keyof Sample): number =>
      Math.round(sheets.reduce((sum, { rows }) => sum + rows[row][column][key], 0) / seeds.length);
    return { ink: mean("ink"), x: mean("x"), y: mean("y"), spread: mean("spread") };
  };
  const { picture, rows } = sheets[0];
  return {
    picture,
    rows: rows.map((samples, row) => samples.map((_, column) => meanOf(row, column))),
  };
}

/** The ink in some samples, all together. */
export function inkIn(samples: readonly Sample[]): number {
  return samples.reduce((sum, { ink }) => sum + ink, 0);
}
