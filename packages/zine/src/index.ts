export { createZine } from "./create-zine";
export { impose } from "./imposition/impose";
export type { Cell, Format, ImposeOptions, Imposition, Side } from "./imposition/types";
export type { Item, PageMethods } from "./methods/types";
export type {
  ExportOptions,
  ImageOptions,
  InkInput,
  Length,
  PagePainter,
  PdfOptions,
  PrintOptions,
  SizeInput,
  ZineOptions,
} from "./options";
export type { ZinePage } from "./page-types";
export { INKS } from "./riso/ink-range";
export type { Plate, Zine, ZineFile } from "./zine";
