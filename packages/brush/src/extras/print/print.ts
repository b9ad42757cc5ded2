import { download, requireNumber, warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import { readColor, type ColorValue } from "../../api/arguments";
import { enteredState } from "../../api/state";
import { requireCanvas } from "../native/draw";
import { scoreToExport, type Drawing } from "../record/drawing";
import { smudgeSources } from "../replay/part";
import { hasAlpha, type PrintJob, type Rows } from "./band";
import { WEB_WORKERS, WorkerPool } from "./worker-pool";
import { withExtension } from "./file-name";
import { layOut, PAGE_OPTIONS, type PageOptions } from "./page";
import { PngWriter, type EncodedBand } from "../../engine/png/png";

/** How to print. Bare numbers are pixels. Without a size, the picture has the canvas's pixels. */
export interface PrintOptions extends PageOptions {
  /** Pixels per inch, which the file also records. Default 300. */
  dpi?: number;
  /** A colour to lay behind the print, so that none of it is transparent. */
  backing?: ColorValue;
  /** How many workers paint at once. 0 paints on this thread. Default: the cores, up to 4. */
  workers?: number;
  /** Hears how much is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Cancels the export, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

const PRINT_OPTIONS: OptionNames<PrintOptions> = {
  ...PAGE_OPTIONS,
  dpi: true,
  backing: true,
  workers: true,
  onProgress: true,
  signal: true,
};

const LARGEST_SIDE = 65535;
/** A band takes about 20 bytes a pixel while it is painted. */
const BAND_PIXELS = 1 << 20;
/** Bands in flight for each worker: enough that a slow one does not hold up the rest. */
const BANDS_AHEAD = 4;

const MOST_SHARED_FIGURES = 100_000;

function splitIntoBands({ score, page }: PrintJob): Rows[] {
  const view = { density: page.scale, left: -page.x, top: -page.y };
  const usual = Math.min(2048, Math.ceil(BAND_PIXELS / page.width));
  const bands: Rows[] = [];
  for (let top = 0; top < page.height;) {
    // A smudge's surroundings are painted again for each band, so those bands are made taller.
    const rows = { left: 0, top, right: page.width, bottom: top + usual };
    const height = smudgeSources(score.steps, view, page, rows) ? 4 * usual : usual;
    const bottom = Math.min(page.height, top + height);
    bands.push([top, bottom]);
    top = bottom;
  }
  return bands;
}

/** Workers lack the fonts that a page has loaded, and each would need its own copy of a large drawing. */
function needsPage({ score: { steps } }: PrintJob): boolean {
  const figures = steps.flatMap(({ native }) => native?.figure ?? []);
  const images = new Set(figures.flatMap((figure) => ("image" in figure ? figure.image : [])));
  const pixels = [...images].reduce((sum, { width, height }) => sum + width * height, 0);
  const hasFonts =
    figures.some((figure) => "text" in figure) && globalThis.document?.fonts.size > 0;
  return hasFonts || pixels > 8 * BAND_PIXELS || figures.length > MOST_SHARED_FIGURES;
}

/**
 * Makes the same picture as `savePNG`, a piece at a time, for one too large to hold in memory.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param options The same as for `savePNG`.
 * @returns A ReadableStream of the file's bytes.
 * @group Recording and printing
 * @example
 * ```js
 * async function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.fill("#e9a820", 220);
 *   brush.circle(150, 85, 60);
 *   drawing.stop();
 *   const file = await new Response(
 *     brush.streamPNG(drawing, { width: 600 }),
 *   ).blob();
 *   text(`${round(file.size / 1000)} kB`, 130, 180);
 * }
 * ```
 */
export function streamPNG(
  drawing: Drawing,
  options: PrintOptions = {},
): ReadableStream<Uint8Array> {
  const where = "brush.toPNG";
  warnOfUnknownOptions(where, options, PRINT_OPTIONS);
  const { onProgress, signal } = options;
  const score = scoreToExport(where, drawing);
  if (score.steps.some(({ native, clips }) => native ?? clips)) requireCanvas(where);
  const dpi = requireNumber(where, "dpi", options.dpi ?? 300, { min: 1, max: 100_000 });
  const { threads = WEB_WORKERS } = enteredState().host;
  const wanted = options.workers ?? Math.min(4, threads.cores());
  requireNumber(where, "workers", wanted, { min: 0, max: 64, integer: true });
  const page = layOut(where, score, options, {
    unit: "px",
    dpi,
    natural: score.density,
    round: Math.round,
  });
  requireNumber(where, "the longer side in pixels", Math.max(page.width, page.height), {
    max: LARGEST_SIDE,
  });

  const backing = options.backing === undefined ? undefined : readColor(where, [options.backing]);
  const job = { score, page, backing };
  const bands = splitIntoBands(job);
  const workers = bands.length > 1 && !needsPage(job) ? Math.min(wanted, bands.length) : 0;
  const writer = new PngWriter();
  const inFlight: Promise<EncodedBand>[] = [];
  const finished = new AbortController();
  let pool: WorkerPool | undefined;
  let written = 0;
  const finish = (): void => {
    pool?.dispose();
    finished.abort();
  };

  return new ReadableStream({
    start(stream) {
      signal?.throwIfAborted();
      const cancel = (): void => {
        finish();
        stream.error(signal?.reason);
      };
      signal?.addEventListener("abort", cancel, { signal: finished.signal });
      stream.enqueue(writer.start(page.width, page.height, hasAlpha(job), dpi));
    },
    async pull(stream) {
      try {
        pool ??= new WorkerPool(job, threads, workers);
        const limit = Math.min(bands.length, written + Math.max(1, BANDS_AHEAD * workers));
        while (written + inFlight.length < limit)
          inFlight.push(pool.print(bands[written + inFlight.length]));
        const band = await inFlight[0];
        void inFlight.shift();
        stream.enqueue(writer.add(band));
        onProgress?.(bands[written][1] / page.height);
        if (++written < bands.length) return;
        stream.enqueue(writer.end());
        stream.close();
        finish();
      } catch (error) {
        finish();
        throw error;
      }
    },
    cancel: finish,
  });
}

/**
 * Makes the same picture as `savePNG`, and hands it to you instead of downloading it.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param options The same as for `savePNG`.
 * @returns A promise of a Blob.
 * @group Recording and printing
 * @example
 * ```js
 * async function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const drawing = brush.record();
 *   brush.set("2B", "#222", 1);
 *   brush.hatch(5);
 *   brush.circle(60, 60, 45);
 *   drawing.stop();
 *   const file = await brush.toPNG(drawing, { width: 900 });
 *   const large = await loadImage(URL.createObjectURL(file));
 *   image(large, 120, 0, 180, 200, 30, 30, 180, 200);
 * }
 * ```
 */
export async function toPNG(drawing: Drawing, options: PrintOptions = {}): Promise<Blob> {
  const reader = streamPNG(drawing, options).getReader();
  // Blobs live outside the page's memory, and a browser can move them to disk.
  const parts: Blob[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(new Blob([part.value as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(parts, { type: "image/png" });
}

/**
 * Downloads a recorded drawing at print size. It is painted again with finer grain, not
 * enlarged.
 *
 * @param drawing What `brush.record()` or `brush.loadDrawing()` gave you.
 * @param fileName What to call the file.
 * @param options.size A paper size, such as `"A3"` or `"letter"`. By default the canvas's own
 *   pixels.
 * @param options.width With `height`, in pixels or as text such as `"50 cm"`.
 * @param options.margin Such as `"15mm"`. Default none.
 * @param options.dpi Dots per inch. Default 300.
 * @keywords poster, print, export
 * @group Recording and printing
 * @example
 * ```js
 * let drawing;
 *
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   text("Click to try it", 10, 20);
 *   drawing = brush.record();
 *   brush.fill("#1c4fa0", 200);
 *   brush.circle(150, 105, 70);
 * }
 *
 * function mousePressed() {
 *   brush.savePNG(drawing, "moon", { size: "A4" });
 * }
 * ```
 */
export async function savePNG(
  drawing: Drawing,
  fileName: string = "drawing.png",
  options: PrintOptions = {},
): Promise<void> {
  download(await toPNG(drawing, options), withExtension(fileName, ".png"));
}
