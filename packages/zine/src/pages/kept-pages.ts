import { fail } from "@p5-atelier/core";
import type { Settings } from "../settings";
import { canvasSize, createPage, type Page } from "./create-page";
import { limitDensity } from "../sizes/density";
import { pictureOf, type PageSource, type Picture, type PictureReader } from "./picture";
import { spreadsOf } from "./spreads";
import { textOn } from "./text-log";
import { canvasOf, removeSurface, resizeSurface, type Host } from "../sketch/surface";

/** Two gigabytes, at four bytes each. */
const MOST_KEPT_PIXELS = 500_000_000;

/** Pages that stay in memory, for `draw()` to paint whenever it likes. */
export class KeptPages implements PageSource {
  readonly groups: number[][];
  /** One for each of `groups`. */
  readonly all: Page[];
  /** Its previews are the live canvases. */
  readonly version = 0;
  density: number;
  readonly #sketch: Host;
  readonly #settings: Settings;
  #pixelDensity: number;

  constructor(where: string, sketch: Host, settings: Settings) {
    this.#sketch = sketch;
    this.#settings = settings;
    this.#pixelDensity = settings.pixelDensity;
    this.groups = spreadsOf(settings.imposition);
    this.density = this.#checkedDensity(where, settings.pixelDensity);
    this.all = this.groups.map(({ length }) => createPage(sketch, settings, length, this.density));
  }

  /** Changes the resolution of every page, which clears them. */
  setPixelDensity(where: string, pixelDensity: number): void {
    if (pixelDensity === this.#pixelDensity) return;
    this.density = this.#checkedDensity(where, pixelDensity);
    this.#pixelDensity = pixelDensity;
    for (const page of this.all) {
      resizeSurface(this.#sketch, page, { width: page.width, height: page.height }, this.density);
    }
  }

  /** The live pixels of a page. */
  picture(page: number): Picture {
    const index = this.#indexOf(page);
    const canvas = this.all[index];
    return { ...this.#pictureOn(canvasOf(canvas), index, [page]), text: textOn(canvas) };
  }

  preview(page: number): Promise<Picture> {
    return Promise.resolve(this.picture(page));
  }

  beginExport(where: string): PictureReader {
    // The sketch keeps drawing, and the two halves of a spread must come from the same frame.
    const snapshots = this.all.map((page) => createImageBitmap(canvasOf(page)));
    const texts = this.all.map(textOn);
    // Only `read` reports a failure, so that it is reported once.
    const settled = Promise.allSettled(snapshots);
    let hasWarned = false;
    return {
      read: async (pages, density = 0, use) => {
        if (density > 1.05 * this.density && !hasWarned) {
          hasWarned = true;
          console.warn(
            `${where}: the pages were drawn at a lower resolution, and are exported at that. ` +
              "Set resolution for the whole zine, or use drawPage.",
          );
        }
        const index = this.#indexOf(pages[0]);
        return use({
          ...this.#pictureOn(await snapshots[index], index, pages),
          text: texts[index],
        });
      },
      close: () =>
        void settled.then((results) => {
          for (const result of results) if (result.status === "fulfilled") result.value.close();
        }),
    };
  }

  dispose(): void {
    this.all.forEach(removeSurface);
  }

  #indexOf(page: number): number {
    return this.groups.findIndex((group) => group.includes(page));
  }

  #pictureOn(image: Picture["image"], index: number, pages: readonly number[]): Picture {
    const group = this.groups[index];
    const size = canvasSize(this.#settings, group.length);
    return pictureOf(image, size, this.#settings.drawnBleed, group, pages);
  }

  #checkedDensity(where: string, pixelDensity: number): number {
    const settings = this.#settings;
    const widest = canvasSize(settings, Math.max(...this.groups.map(({ length }) => length)));
    const density = limitDensity(where, settings.density * pixelDensity, widest);
    const { width, height } = canvasSize(settings, settings.imposition.pageCount);
    const pixels = width * height * density ** 2;
    if (pixels > MOST_KEPT_PIXELS) {
      fail(
        where,
        `these pages would take ${((4 * pixels) / 1e9).toFixed(1)} GB of memory. ` +
          "Use drawPage, which keeps one at a time, or a lower resolution.",
      );
    }
    return density;
  }
}
