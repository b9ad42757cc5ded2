import { createRandom, fail, withoutChecks } from "@p5-atelier/core";
import { contextOf, largestScale, resetCanvas } from "../canvas";
import type { PagePainter } from "../options";
import type { Settings } from "../settings";
import { messageOf } from "../values";
import { canvasSize, createPage } from "./create-page";
import { limitDensity } from "../sizes/density";
import { pictureOf, type PageSource, type Picture, type PictureReader } from "./picture";
import { textOn } from "./text-log";
import { canvasOf, removeSurface, type Host } from "../sketch/surface";
import type { ZinePage } from "../page-types";
import type { WebFonts } from "../sketch/web-fonts";

/** The longer side of a preview, in pixels. */
const PREVIEW_SIDE = 1200;
/** Enough for the fullest one-sheet zine. */
const PREVIEWS_KEPT = 16;

/** Pages that `drawPage` paints when they are needed, one at a time. */
export class PaintedPages implements PageSource {
  readonly groups: number[][];
  readonly density: number;
  version = 0;
  readonly #sketch: Host;
  readonly #settings: Settings;
  readonly #drawPage: PagePainter;
  readonly #fonts: WebFonts;
  readonly #seed: string;
  /** The most recently used comes last. */
  readonly #previews = new Map<number, Promise<Picture>>();
  #queue: Promise<unknown> = Promise.resolve();
  #isRemoved = false;

  constructor(
    where: string,
    sketch: Host,
    settings: Settings,
    drawPage: PagePainter,
    fonts: WebFonts,
  ) {
    this.#sketch = sketch;
    this.#settings = settings;
    this.#drawPage = drawPage;
    this.#fonts = fonts;
    // From the sketch's own stream, so that its `randomSeed` fixes the zine too.
    this.#seed = settings.seed ?? String(withoutChecks(sketch, () => sketch.random(0, 1)));
    if (settings.seed !== undefined) {
      withoutChecks(sketch, () => sketch.noiseSeed(createRandom(this.#seed).uint32()));
    }
    this.groups = Array.from({ length: settings.imposition.pageCount }, (_, index) => [index + 1]);
    const wanted = settings.density * settings.pixelDensity;
    this.density = limitDensity(where, wanted, canvasSize(settings, 1));
  }

  preview(page: number): Promise<Picture> {
    const picture = this.#previews.get(page) ?? this.#paintPreview(page);
    this.#previews.delete(page);
    this.#previews.set(page, picture);
    const [oldest] = this.#previews.keys();
    if (this.#previews.size > PREVIEWS_KEPT) this.#previews.delete(oldest);
    return picture;
  }

  /** Makes the previews be painted again. */
  forget(): void {
    this.version++;
    this.#previews.clear();
  }

  beginExport(where: string): PictureReader {
    let density: number | undefined;
    return {
      read: ([page], wanted = this.density, use) => {
        density ??= limitDensity(where, wanted, canvasSize(this.#settings, 1));
        return this.#paint(page, density, use);
      },
      close: () => undefined,
    };
  }

  dispose(): void {
    this.#isRemoved = true;
    this.forget();
  }

  #paintPreview(page: number): Promise<Picture> {
    const size = canvasSize(this.#settings, 1);
    const density = Math.min(PREVIEW_SIDE / Math.max(size.width, size.height), largestScale(size));
    return this.#paint(page, Math.min(density, this.density), ({ image, ...rest }) => {
      const copy = document.createElement("canvas");
      resetCanvas(copy, image);
      contextOf(copy).drawImage(image, 0, 0);
      return { image: copy, ...rest };
    });
  }

  /** Pages wait their turn, because they share the sketch's random numbers and may be async. */
  #paint<Result>(
    page: number,
    density: number,
    use: (picture: Picture) => Result,
  ): Promise<Result> {
    const result = this.#queue.then(() => this.#paintNow(page, density, use));
    this.#queue = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  async #paintNow<Result>(
    number: number,
    density: number,
    use: (picture: Picture) => Result,
  ): Promise<Result> {
    if (this.#isRemoved) fail("drawPage", "the zine has been removed.");
    const sketch = this.#sketch;
    const page = createPage(sketch, this.#settings, 1, density);
    try {
      // p5 begins almost alike from neighbouring seeds, so they are scattered first.
      const seed = createRandom(this.#seed).child(`page ${number}`).uint32();
      withoutChecks(sketch, () => sketch.randomSeed(seed));
      try {
        await this.#drawPage(page as unknown as ZinePage, number);
      } catch (error) {
        fail("drawPage", `page ${number} failed: ${messageOf(error)}`, error);
      }
      const loading = this.#fonts.loading();
      if (!loading) {
        const size = canvasSize(this.#settings, 1);
        return use({
          ...pictureOf(canvasOf(page), size, page.bleed, [number], [number]),
          text: textOn(page),
        });
      }
      await loading;
    } finally {
      removeSurface(page);
    }
    // The page named a font that had not arrived yet.
    return this.#paintNow(number, density, use);
  }
}
