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

/** A drawing as a stream of PNG bytes. Bands are painted as the stream is read. */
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

/** Paints a drawing afresh at any size, with finer grain, as a PNG. */
export async function toPNG(drawing: Drawing, options: PrintOptions = {}): Promise<Blob> {
  const reader = streamPNG(drawing, options).getReader();
  // Blobs live outside the page's memory, and a browser can move them to disk.
  const parts: Blob[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(new Blob([part.value as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(parts, { type: "image/png" });
}

/** Like `toPNG`, and hands the file to the browser to save. */
export async function savePNG(
  drawing: Drawing,
  fileName: string = "drawing.png",
  options: PrintOptions = {},
): Promise<void> {
  download(await toPNG(drawing, options), withExtension(fileName, ".png"));
}
