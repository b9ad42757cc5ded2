import type p5 from "p5";
import type { ImageOptions, PdfOptions } from "./options";
import type { ZinePage } from "./page-types";

/** A file that an export has made. */
export interface ZineFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A greyscale PDF for one ink, in which black is full ink. */
export interface Plate extends ZineFile {
  /** The ink's name. */
  ink: string;
  /** The ink's colour, as `#rrggbb`. */
  color: string;
}

/** A zine. Exports take the pages as they are at the moment of the call. */
export interface Zine {
  /** The cover, each spread and the back. It is empty with `drawPage`. */
  readonly all: readonly ZinePage[];
  /** Page 1. Like the four below, it throws if the zine has no such canvas. */
  readonly cover: ZinePage;
  /** Pages 2 and 3. */
  readonly one: ZinePage;
  /** Pages 4 and 5. */
  readonly two: ZinePage;
  /** Pages 6 and 7. */
  readonly three: ZinePage;
  /** The last page. */
  readonly back: ZinePage;
  /** The webcam, which starts when this is first read. Null with `cam: false`. */
  readonly selfie: ReturnType<p5["createVideo"]> | null;
  /** The preview. Null with `preview: "none"`. */
  readonly element: HTMLElement | null;
  /**
   * Makes the same PDF as `downloadPdf`, and hands it to you.
   *
   * @param options The same as for `downloadPdf`.
   * @returns A promise of its bytes.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * async function keyPressed() {
   *   print((await booklet.pdf()).length, "bytes");
   * }
   * ```
   */
  pdf(options?: PdfOptions): Promise<Uint8Array<ArrayBuffer>>;
  /**
   * Makes the same pictures as `downloadImages`, and hands them to you.
   *
   * @param options The same as for `downloadImages`.
   * @returns A promise of `{ name, bytes }` for each.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * async function keyPressed() {
   *   print((await booklet.images()).map(({ name }) => name));
   * }
   * ```
   */
  images(options?: ImageOptions): Promise<ZineFile[]>;
  /**
   * Makes the same PDFs as `downloadPlates`, and hands them to you.
   *
   * @param options The same as for `downloadPlates`.
   * @returns A promise of `{ ink, color, name, bytes }` for each.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * async function keyPressed() {
   *   print(
   *     (await booklet.plates({ inks: ["blue", "yellow"] })).map(
   *       ({ name }) => name,
   *     ),
   *   );
   * }
   * ```
   */
  plates(options?: PdfOptions): Promise<Plate[]>;
  /**
   * Downloads the zine as a PDF that prints at its true size.
   *
   * @param options.order `"imposed"`, the default, is for folding. `"reading"` has one page
   *   after another.
   * @param options.bleed Such as `"3mm"`. It adds crop marks.
   * @param options.resolution Dots per inch. Default about 300.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   booklet.downloadPdf({ bleed: "3mm" });
   * }
   * ```
   */
  downloadPdf(options?: PdfOptions): Promise<void>;
  /**
   * Downloads the pages as pictures, in one zip.
   *
   * @param options.format `"png"`, the default, or `"jpg"`.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   booklet.downloadImages({ format: "jpg" });
   * }
   * ```
   */
  downloadImages(options?: ImageOptions): Promise<void>;
  /**
   * Downloads a grey PDF for each ink, for a risograph, in one zip.
   *
   * @param options.inks Up to eight names, such as `["blue", "fluorescent pink"]`.
   * @param options.screen `"none"`, the default, `"halftone"` or `"grain"`.
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Moons",
   *     drawPage(page, number) {
   *       page.background("navy");
   *       page.fill("gold");
   *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
   *     },
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   booklet.downloadPlates({ inks: ["blue", "yellow"], screen: "halftone" });
   * }
   * ```
   */
  downloadPlates(options?: PdfOptions): Promise<void>;
  /**
   * Draws the preview again, after something that `drawPage` depends on has changed.
   *
   * @group Exporting
   * @example
   * ```js
   * let booklet;
   * let ink = "gold";
   *
   * function setup() {
   *   noCanvas();
   *   booklet = createZine({
   *     title: "Press a key",
   *     drawPage: (page) => page.background(ink),
   *   });
   * }
   *
   * function keyPressed() {
   *   ink = random(["tomato", "teal", "pink"]);
   *   booklet.refresh();
   * }
   * ```
   */
  refresh(): void;
  /** Frees the pages, preview, listeners and webcam. Removing the sketch does this too. */
  dispose(): void;
  /** Another name for `dispose`. */
  remove(): void;
}
