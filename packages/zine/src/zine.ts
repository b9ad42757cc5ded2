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
  /** The bytes of a PDF. */
  pdf(options?: PdfOptions): Promise<Uint8Array<ArrayBuffer>>;
  /** One image of each canvas. */
  images(options?: ImageOptions): Promise<ZineFile[]>;
  /** One greyscale PDF for each of the `inks`. */
  plates(options?: PdfOptions): Promise<Plate[]>;
  /** Saves `pdf()`, showing progress in the preview. */
  downloadPdf(options?: PdfOptions): Promise<void>;
  /** Saves `images()` as one zip. */
  downloadImages(options?: ImageOptions): Promise<void>;
  /** Saves `plates()` as one zip. */
  downloadPlates(options?: PdfOptions): Promise<void>;
  /** Updates the preview after drawing outside `draw()`, or when `drawPage` would now differ. */
  refresh(): void;
  /** Frees the pages, preview, listeners and webcam. Removing the sketch does this too. */
  dispose(): void;
  /** Another name for `dispose`. */
  remove(): void;
}
