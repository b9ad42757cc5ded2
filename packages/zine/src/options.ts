import type { ImposeOptions } from "./imposition/types";
import type { ZinePage } from "./page-types";

/** A number, or text with a unit: `"8.5in"`, `"8 1/2 in"`, `"21,0 cm"`, `"800px"`. */
export type Length = number | string;

/** A name (`"a5"`, `"letter landscape"`), `"148 x 210 mm"`, or a width and a height. */
export type SizeInput = string | readonly [Length, Length] | { width?: Length; height?: Length };

/** A name from `INKS` or a hex colour. An object can add a name of your own, and its halftone's angle in degrees. */
export type InkInput =
  | string
  | { name: string; color: string; angle?: number }
  | { name: string; color?: undefined; angle?: number };

/** How pages go onto paper. These can be set for the zine, and changed for one export. */
export interface PrintOptions {
  /** The sheet in the printer. Default: US Letter, or whatever a measured page size needs. */
  paper?: SizeInput;
  /** The border that the printer cannot reach. Pages stay on the folds. `true` is 0.25 in. */
  margin?: Length | boolean;
  /** Blank paper on each side of every fold. `true` is 3 mm. */
  foldMargin?: Length | boolean;
  /** More blank paper at each page's spine, for the binding to take. `true` is 6 mm. */
  bindingMargin?: Length | boolean;
  /** Artwork beyond the trimmed edge. `true` is 3 mm. */
  bleed?: Length | boolean;
  /** Marks at the corners to trim by. Default: whenever the sheet has to be trimmed. */
  cropMarks?: boolean;
  /** Dashed lines on the folds, or beside them when the sheet has crop marks. */
  foldMarks?: boolean;
  /** Solid lines on the cuts. */
  cutMarks?: boolean;
  /** Targets for lining up plates, or fronts with backs. Default: when there are `inks`. */
  registrationMarks?: boolean;
  /** The edge on which the printer flips a booklet's sheets. Default `"short-edge"`. */
  duplex?: "short-edge" | "long-edge";
  /** The paper's thickness, by which each sheet's pages move towards the spine. `true` is 0.1 mm. */
  creep?: Length | boolean;
  /** Risograph inks to separate the pages into, up to eight. */
  inks?: readonly InkInput[];
  /** How plates show tints: as greys for the printer to screen (the default), as dots, or as grain. */
  screen?: "none" | "halftone" | "grain";
  /** A halftone's lines per inch. Default 53. */
  screenFrequency?: number;
  /** The name of the one ink that prints black text. Default: the darkest. `false` mixes it from all. */
  textInk?: string | false;
}

/** The size of the pages. With none of these they are 800 units wide and fill the paper. */
export interface SizeOptions {
  /** The size of one page. Spreads are twice as wide. */
  pageSize?: SizeInput;
  pageWidth?: Length;
  pageHeight?: Length;
  /** A sheet to divide into pages. Given by name, it means the same as `paper`. */
  paperSize?: SizeInput;
  paperWidth?: Length;
  paperHeight?: Length;
  /** Pixels per inch: the first of `pageDPI`, `paperDPI` and `dpi` counts. */
  pageDPI?: number;
  paperDPI?: number;
  dpi?: number;
  /** The unit of bare numbers: the first of `pageUnit`, `paperUnit` and `unit`. Default `"px"`. */
  pageUnit?: string;
  paperUnit?: string;
  unit?: string;
  /** Drawing units per inch of a measured page. Default 96, whatever the resolution. */
  unitsPerInch?: number;
  /** Dots per inch on paper. It never changes drawing coordinates. */
  resolution?: number;
}

/** Draws page `number`, counted from 1, on a fresh canvas. It runs again for every export. */
export type PagePainter = (page: ZinePage, number: number) => void | Promise<void>;

/** The options of `createZine`, and of `window.zine`. */
export interface ZineOptions extends ImposeOptions, SizeOptions, PrintOptions {
  title?: string;
  author?: string;
  /** Where the author's name links to. */
  personalUrl?: string;
  /** Another name for `personalUrl`. */
  authorUrl?: string;
  /** The address of the sketch's code, which the preview links to. */
  sourceCode?: string;
  description?: string;
  /** A CSS colour for the preview's buttons and links. */
  accentColor?: string;
  /** Draws each page when it is needed, so that no canvases are kept at print resolution. */
  drawPage?: PagePainter;
  /** Fixes `random()` and `noise()` for `drawPage`. Default: different on every run. */
  seed?: number | string;
  /** Let the canvases include the bleed. Otherwise bleed mirrors the edge of the page. */
  drawBleed?: boolean;
  /** Multiplies the pages' resolution. Default 1. */
  pixelDensity?: number;
  /** Default: 10 for `window.zine`, and unchanged for `createZine`. */
  frameRate?: number;
  /** `true` starts the webcam at once, and `false` never. Default: when it is first used. */
  cam?: boolean | "true" | "false";
  /** Show the pages' own canvases (`"pages"` or `"dom"`), one canvas of them all, or nothing. */
  preview?: "pages" | "dom" | "canvas" | "none";
  /** The tab that the preview opens on. Default `"pages"`. */
  view?: ViewName;
  /** The element, or id, that holds the preview. Default: the sketch's parent, or the body. */
  container?: HTMLElement | string;
  /** The format of page images. Default `"png"`. */
  downloadFormat?: "png" | "jpg" | "jpeg";
  /** The colour behind exported pages. Default white. Only PNG can be `"transparent"`. */
  downloadBackground?: string | number | readonly number[] | null | false;
  /** `false` lets a page follow the pointer `mousePadding` beyond its edges. Default `true`. */
  mouseClamp?: boolean;
  /** In page units. Default 0. */
  mousePadding?: number;
  /** A stylesheet address with `{family}` in it, or `false` never to fetch. Default: Google Fonts. */
  webFonts?: string | false;
  /** Ignored: PDF export is built in. */
  pdfCdn?: string;
  /** Ignored, as it is in p5.genzine, whose starter sketch has it. */
  frameCount?: number;
}

/** The preview's tabs. The last is there when the zine has `inks`. */
export type ViewName = "pages" | "reader" | "sheet" | "inks";

/** Options of every export. */
export interface ExportOptions {
  /** Dots per inch. Only a zine with `drawPage` can exceed its own `resolution`. */
  resolution?: number;
  /** Called at the start, and after each page. */
  onProgress?: (done: number, total: number) => void;
  /** Stops the export between two pages. */
  signal?: AbortSignal;
}

/** Options of PDF and plate exports. */
export interface PdfOptions extends ExportOptions, PrintOptions {
  /** Sheets to fold, or one page after another. Default `"imposed"`. */
  order?: "imposed" | "reading";
  /** One side of a booklet's sheets, for a printer that cannot flip them. Default `"both"`. */
  sides?: "both" | "fronts" | "backs";
  /** By default, pages with photographs or grain are JPEG, and the rest lossless. Plates always are. */
  compression?: "auto" | "jpeg" | "lossless";
}

/** Options of image exports. */
export interface ImageOptions extends ExportOptions {
  /** Default: the zine's `downloadFormat`. */
  format?: "png" | "jpg" | "jpeg";
}
