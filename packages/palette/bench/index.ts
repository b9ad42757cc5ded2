// Extraction beside `quantize`, the engine of Color Thief. Both start from the same RGBA bytes.
// `pnpm bench palette /path/a.jpg /path/b.jpg` measures those photos instead of the made scene.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { converter, differenceCiede2000, differenceEuclidean, type Color } from "culori";
import { decode } from "jpeg-js";
import quantize from "quantize";
import { createPaletteFromImage, type Pixels } from "../src/standalone";
import { paintScene } from "./scene";

type Extractor = (image: Pixels, amount: number) => (string | Color)[];

const RUNS = 3;
const ERROR_SAMPLES = 20_000;
const METRICS = [
  { name: "OKLab × 100", mode: "oklab", scale: 100, distance: differenceEuclidean("oklab") },
  { name: "CIEDE2000", mode: "lab65", scale: 1, distance: differenceCiede2000() },
  { name: "RGB levels", mode: "rgb", scale: 255, distance: differenceEuclidean("rgb") },
] as const;

function colorOf([red, green, blue]: Iterable<number>): Color {
  return { mode: "rgb", r: red / 255, g: green / 255, b: blue / 255 };
}

/** `quantize` takes an array for each pixel, so making those is part of using it. */
function quantizeEvery(stride: number): Extractor {
  return ({ data }, amount) => {
    const pixels: [number, number, number][] = [];
    for (let offset = 0; offset < data.length; offset += 4 * stride) {
      pixels.push([data[offset], data[offset + 1], data[offset + 2]]);
    }
    const result = quantize(pixels, amount);
    return result ? result.palette().map(colorOf) : [];
  };
}

const EXTRACTORS: Record<string, Extractor> = {
  "palette, every pixel": (image, amount) => createPaletteFromImage(image, { amount }).getColors(),
  "quantize, every pixel": quantizeEvery(1),
  // What Color Thief passes it by default.
  "quantize, every 10th": quantizeEvery(10),
};

/** The mean distance from a pixel to the nearest colour of the palette, in each metric. */
function meanErrors({ data }: Pixels, palette: (string | Color)[]): Record<string, number> {
  const samples = Array.from({ length: ERROR_SAMPLES }, (_, index) => {
    // Steps of the golden ratio cover the picture evenly, and line up with no stride.
    const offset = 4 * Math.floor(((index * 0.6180339887) % 1) * (data.length / 4));
    return colorOf(data.subarray(offset, offset + 3));
  });
  const errors = METRICS.map(({ name, mode, scale, distance }) => {
    const convert = converter(mode);
    const colors = palette.map((color) => convert(color)!);
    const sum = samples
      .map((sample) => convert(sample))
      .reduce((total, pixel) => total + Math.min(...colors.map((it) => distance(pixel, it))), 0);
    return [name, Number(((scale * sum) / ERROR_SAMPLES).toFixed(2))] as const;
  });
  return Object.fromEntries(errors);
}

function compare(title: string, image: Pixels, amount: number): void {
  let ours: number | undefined;
  const rows = Object.entries(EXTRACTORS).map(([name, extract]) => {
    let palette: (string | Color)[] = [];
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      palette = extract(image, amount);
      return performance.now() - start;
    }).sort((first, second) => first - second);
    const median = times[RUNS >> 1];
    ours ??= median;
    const timing = { ms: Math.round(median), "time ÷ ours": Number((median / ours).toFixed(1)) };
    return [name, { colours: palette.length, ...timing, ...meanErrors(image, palette) }] as const;
  });
  console.log(`\n${title}, ${image.width} × ${image.height}, ${amount} colours asked for`);
  console.table(Object.fromEntries(rows));
}

console.log(`Node ${process.version}, ${cpus()[0].model}. Median of ${RUNS} runs.`);
const photos = process.argv.slice(2);
for (const path of photos) {
  compare(basename(path), decode(readFileSync(path), { useTArray: true }), 5);
}
if (photos.length === 0) {
  const scene = paintScene(4000, 3000);
  for (const amount of [5, 16]) compare("Made scene", scene, amount);
}
