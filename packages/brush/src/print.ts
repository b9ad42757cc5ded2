export type { Length, PageOptions } from "./extras/print/page";
export { savePNG, streamPNG, toPNG, type PrintOptions } from "./extras/print/print";
