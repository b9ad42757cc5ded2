import type {} from "p5";
import type { PageMethods } from "../methods/types";
import type { Length, SizeInput, ZineOptions } from "../options";
import type { ZinePage } from "../page-types";
import type { Zine } from "../zine";

/** The last argument of `zinePageSize` and `zinePaperSize`. */
export interface SizeCallOptions {
  /** Dots per inch. */
  dpi?: number;
  /** The unit of bare numbers. */
  unit?: string;
}

interface SizeCall {
  (width?: Length | null, height?: Length | null, options?: SizeCallOptions): void;
  (size: SizeInput, options?: SizeCallOptions): void;
}

/** What `registerZine` adds to every sketch. The pages are there from the start of `setup()`. */
export interface DropInMembers extends PageMethods {
  /** Page 1. */
  cover: ZinePage;
  /** Pages 2 and 3. */
  one: ZinePage;
  /** Pages 4 and 5. */
  two: ZinePage;
  /** Pages 6 and 7. */
  three: ZinePage;
  /** The last page. */
  back: ZinePage;
  /** The cover, each spread and the back. */
  all: ZinePage[];
  /** The webcam, which starts when this is first read. Null with `cam: false`. */
  selfie: Zine["selfie"];
  /**
   * Sets the size of one page, and makes the pages afresh.
   *
   * @usage zinePageSize(size)
   * @usage zinePageSize(width, height)
   * @param size A name, such as `"a6"`.
   * @param width With `height`, in pixels or as text such as `"4in"` or `"10cm"`.
   * @group Making a zine
   * @example
   * ```js
   * // Scroll down to pages 2 and 3.
   * window.zine = { title: "My zine" };
   *
   * function setup() {
   *   zinePageSize(800, 500);
   * }
   *
   * function draw() {
   *   cover.background("gold");
   *   cover.circle(400, 250, 300);
   * }
   * ```
   */
  zinePageSize: SizeCall;
  /**
   * Sets the size of the sheet that is folded into pages, and makes the pages afresh.
   *
   * @usage zinePaperSize(size)
   * @usage zinePaperSize(width, height)
   * @param size A name, such as `"a4"`.
   * @param width With `height`, in pixels or as text such as `"11in"` or `"297mm"`.
   * @group Making a zine
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {
   *   zinePaperSize("a4");
   * }
   *
   * function draw() {
   *   cover.background("gold");
   *   cover.circle(cover.width / 2, cover.height / 3, cover.width / 2);
   * }
   * ```
   */
  zinePaperSize: SizeCall;
  /**
   * Gives the pages more pixels, for a sharper print. It clears them.
   *
   * @param density 1 is usual, and 2 has four times the pixels.
   * @group Making a zine
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {
   *   changePixelDensity(2);
   * }
   *
   * function draw() {
   *   cover.background("gold");
   *   for (let size = 700; size > 0; size -= 40)
   *     cover.arc(400, 400, size, size, 0, size / 2);
   * }
   * ```
   */
  changePixelDensity(density: number): void;
  /**
   * Shows the title and author again, after you have changed them in `window.zine`.
   *
   * @group Making a zine
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {
   *   window.zine.title = "A better title";
   *   changeTitle();
   * }
   *
   * function draw() {
   *   cover.background("gold");
   * }
   * ```
   */
  changeTitle(): void;
  /**
   * Draws the sheet, as it will be printed, on the sketch's own canvas. That canvas is hidden
   * until you show it.
   *
   * @group Making a zine
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("gold");
   *   one.background("pink");
   *   printSetting();
   *   noLoop();
   * }
   * ```
   */
  printSetting(): void;
  /** Makes a zine at once, in place of the one that `window.zine` describes. */
  createZine(options?: ZineOptions): Zine;
  /** Sizes the zine that `window.zine` describes, and adds to its options. */
  createZine(width: Length, height: Length, options?: ZineOptions): Zine;
  createZine(size: string | readonly [Length, Length], options?: ZineOptions): Zine;
  /** A single page's width, in drawing units. */
  pWidth: number;
  /** A page's height, in drawing units. */
  pHeight: number;
  /**
   * Gives the zine that `window.zine` describes, so that you can export it from code.
   *
   * @returns The zine, or null until there is one.
   * @group Making a zine
   * @example
   * ```js
   * window.zine = { title: "My zine" };
   *
   * function setup() {}
   *
   * function draw() {
   *   cover.background("gold");
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   getZine().downloadPdf();
   * }
   * ```
   */
  getZine(): Zine | null;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithZine extends DropInMembers {}
  // For @types/p5.
  export interface p5InstanceExtensions extends DropInMembers {}
}
/* eslint-enable */

declare global {
  interface Window {
    zine?: ZineOptions;
  }
  const cover: ZinePage;
  const one: ZinePage;
  const two: ZinePage;
  const three: ZinePage;
  const back: ZinePage;
  const all: ZinePage[];
  const selfie: Zine["selfie"];
  const zinePageSize: SizeCall;
  const zinePaperSize: SizeCall;
  const changePixelDensity: DropInMembers["changePixelDensity"];
  const changeTitle: DropInMembers["changeTitle"];
  const printSetting: DropInMembers["printSetting"];
  const createZine: DropInMembers["createZine"];
  const getZine: DropInMembers["getZine"];
  const Background: PageMethods["Background"];
  const leftBackground: PageMethods["leftBackground"];
  const rightBackground: PageMethods["rightBackground"];
  const fullPage: PageMethods["fullPage"];
  const leftPage: PageMethods["leftPage"];
  const rightPage: PageMethods["rightPage"];
  const textSet: PageMethods["textSet"];
  const textBox: PageMethods["textBox"];
  const selfieBackground: PageMethods["selfieBackground"];
  const rightCamera: PageMethods["rightCamera"];
  const randomLayout: PageMethods["randomLayout"];
  const gridLayout: PageMethods["gridLayout"];
  const glitchLayout: PageMethods["glitchLayout"];
}
