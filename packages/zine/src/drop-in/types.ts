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
  /** Sets the size of one page. Pages that exist are made afresh. */
  zinePageSize: SizeCall;
  /** Sets the sheet that is divided into pages. Pages that exist are made afresh. */
  zinePaperSize: SizeCall;
  /** Multiplies the resolution of every page, which clears them. */
  changePixelDensity(density: number): void;
  /** Reads the title, author, address and description from `window.zine` again. */
  changeTitle(): void;
  /** Draws the first printed sheet on the main canvas. */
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
  /** The sketch's zine, for exporting from code. Null until there is one. */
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
