import { Sketch } from "@p5-atelier/core";
import { b as ZineOptions, a as Zine, I as ImposeOptions, c as Imposition } from "./zine.part.js";
export { C as Cell, E as ExportOptions, F as Format, d as ImageOptions, e as InkInput, f as Item, L as Length, P as PageMethods, g as PagePainter, h as PdfOptions, i as Plate, j as PrintOptions, k as Side, S as SizeInput, l as ZineFile, Z as ZinePage } from "./zine.part.js";
import "p5";
declare const INKS: Readonly<{
    black: "#000000";
    blue: "#0078bf";
    "bright red": "#f15060";
    "fluorescent pink": "#ff48b0";
    green: "#00a95c";
    teal: "#00838a";
    yellow: "#ffe800";
}>;
declare function createZine(sketch: Sketch, options?: ZineOptions): Zine;
declare function impose(options?: ImposeOptions): Imposition;
export { INKS, ImposeOptions, Imposition, Zine, ZineOptions, createZine, impose };
