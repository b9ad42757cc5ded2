import { P as PageOptions } from "./page.part.js";
export { L as Length } from "./page.part.js";
import { C as ColorValue } from "./arguments.part.js";
import { D as Drawing } from "./drawing.part.js";
interface PrintOptions extends PageOptions {
    dpi?: number;
    backing?: ColorValue;
    workers?: number;
    onProgress?: (share: number) => void;
    signal?: AbortSignal;
}
declare function streamPNG(drawing: Drawing, options?: PrintOptions): ReadableStream<Uint8Array>;
declare function toPNG(drawing: Drawing, options?: PrintOptions): Promise<Blob>;
declare function savePNG(drawing: Drawing, fileName?: string, options?: PrintOptions): Promise<void>;
export { PageOptions, type PrintOptions, savePNG, streamPNG, toPNG };
