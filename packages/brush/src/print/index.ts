export type { Length, PageOptions } from "./page";
export { savePNG, streamPNG, toPNG, type PrintOptions } from "./print";
