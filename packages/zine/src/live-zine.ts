import { addHooks, attachAddon, fail, withoutChecks } from "@p5-atelier/core";
import { DOWNLOADS, Saver } from "./export/downloads";
import { isCancellation, readExportOptions, type Book } from "./export/job";
import type { ExportOptions, ImageOptions, PdfOptions } from "./options";
import { KeptPages } from "./pages/kept-pages";
import { PaintedPages } from "./pages/painted-pages";
import type { PageSource } from "./pages/picture";
import { PointerTracker } from "./pages/pointer";
import { canvasOf, type Host } from "./sketch/surface";
import { FONT_WATCHER, WebFonts } from "./sketch/web-fonts";
import { Webcam } from "./sketch/webcam";
import { Preview } from "./preview/preview";
import type { Settings } from "./settings";
import { messageOf } from "./values";

/** Everything that one zine owns while it lives in a sketch. */
export class LiveZine implements Book {
  readonly settings: Settings;
  readonly source: PageSource;
  /** Undefined with `drawPage`. */
  readonly kept?: KeptPages;
  readonly preview?: Preview;
  readonly pointer: PointerTracker;
  readonly webcam: Webcam;
  readonly #fonts: WebFonts;
  readonly #saver = new Saver();
  readonly #removeHooks: () => void;
  #isRemoved = false;

  constructor(where: string, sketch: Host, settings: Settings) {
    this.settings = settings;
    const { drawPage, frameRate } = settings;
    const notify = (message: string): void =>
      this.preview ? this.preview.bar.notify(message) : console.warn(`${where}: ${message}`);

    // On p5 1.11, graphics copy the sketch's methods when they are made, so this comes first.
    attachAddon(sketch, FONT_WATCHER);
    // This can refuse, so it comes before anything that would have to be undone.
    this.kept = drawPage ? undefined : new KeptPages(where, sketch, settings);
    this.#fonts = new WebFonts(sketch, settings.webFonts, {
      // A sketch that has stopped would keep the stand-in font for ever.
      loaded: () =>
        void (this.kept && sketch.frameCount > 0 && !sketch.isLooping() && sketch.redraw()),
      failed: notify,
    });
    this.source = this.kept ?? new PaintedPages(where, sketch, settings, drawPage!, this.#fonts);
    this.webcam = new Webcam(sketch, settings.cam !== false, notify);
    this.preview = settings.preview === "none" ? undefined : new Preview(sketch, this);
    this.pointer = new PointerTracker(
      this.kept?.all ?? [],
      this.preview?.locator ?? {
        locate: (page) => canvasOf(page).getBoundingClientRect(),
        claimTouch: () => undefined,
      },
      settings.mousePadding,
    );

    if (frameRate !== undefined) withoutChecks(sketch, () => sketch.frameRate(frameRate));
    if (settings.cam) this.webcam.feed();
    const showKept = (): void => void (this.kept && this.preview?.update());
    this.#removeHooks = addHooks(sketch, {
      afterSetup: showKept,
      beforeDraw: () => this.pointer.refresh(),
      afterDraw: () => {
        this.pointer.endFrame();
        showKept();
      },
      remove: () => this.dispose(),
    });
  }

  /** Runs an export, unless the zine has been removed. */
  async export<Options extends ExportOptions, Result>(
    where: string,
    run: (where: string, book: Book, options: Options) => Promise<Result>,
    options: Options,
  ): Promise<Result> {
    if (this.#isRemoved) fail(where, "this zine has been removed.");
    return run(where, this, options);
  }

  /** Exports and saves, showing progress and any failure in the preview. */
  async download(
    where: string,
    kind: keyof typeof DOWNLOADS,
    options: PdfOptions & ImageOptions,
  ): Promise<void> {
    const task = this.preview?.bar.begin();
    try {
      readExportOptions(where, options, kind === "images" ? kind : "pdf");
      const watch = task ? task.watch(options) : options;
      const download = await this.export(where, DOWNLOADS[kind], watch);
      if (this.#isRemoved) return;
      this.#saver.save(download);
      task?.end(`Saved ${download.name}`);
    } catch (error) {
      if (isCancellation(error)) task?.end("Cancelled.");
      else task?.fail(`The export failed. ${messageOf(error)}`);
      throw error;
    }
  }

  refresh(): void {
    if (this.#isRemoved) return;
    if (this.source instanceof PaintedPages) this.source.forget();
    this.preview?.update();
  }

  dispose(): void {
    if (this.#isRemoved) return;
    this.#isRemoved = true;
    this.#removeHooks();
    this.#saver.release();
    for (const part of [this.pointer, this.webcam, this.#fonts, this.preview, this.source]) {
      part?.dispose();
    }
  }
}
