import p5 from "p5";
import { DrawingTarget } from "@p5-atelier/core";
type Point = readonly [
    x: number,
    y: number
];
type Format = "mini" | "mini16" | "accordion" | "saddle";
interface ImposeOptions {
    format?: Format;
    pageCount?: number;
    rightToLeft?: boolean;
    panelsPerSheet?: number;
    sheetsPerSignature?: number;
    blankPages?: "before-back" | "after-cover" | "inside-covers" | "end" | number;
}
type Rotation = 0 | 90 | 180 | 270;
interface Cell {
    page: number | null;
    column: number;
    row: number;
    rotation: Rotation;
    spine: "left" | "right";
}
type Segment = readonly [
    from: Point,
    to: Point
];
interface Side {
    sheet: number;
    signature?: number;
    face: "front" | "back";
    cells: Cell[];
    cuts: Segment[];
}
interface Grid {
    columns: number;
    rows: number;
    sides: Side[];
}
interface Imposition extends Grid {
    format: Format;
    pageCount: number;
    rightToLeft: boolean;
    sequence: (number | null)[];
}
type Item = string | number | DrawingTarget | null;
type ColorArguments = [
    color: number | string | object,
    ...channels: number[]
];
interface PageMethods {
    Background(...color: ColorArguments): void;
    leftBackground(...color: ColorArguments): void;
    rightBackground(...color: ColorArguments): void;
    fullPage(item: Item): void;
    leftPage(item: Item, offsetX?: number, offsetY?: number): void;
    rightPage(item: Item, offsetX?: number, offsetY?: number): void;
    textSet(font?: string | object, size?: number, align?: string, leading?: number, color?: number | string | object): void;
    textBox(text: string | number, x?: number, y?: number, width?: number, height?: number, gap?: number, showBox?: boolean): void;
    selfieBackground(red?: number, green?: number, blue?: number): void;
    rightCamera(feed?: DrawingTarget): void;
    randomLayout(items?: Item | Item[], size?: number, spread?: number, repeat?: number, fun?: boolean): void;
    gridLayout(items?: Item | Item[], size?: number, columns?: number, repeat?: number, fun?: boolean): void;
    glitchLayout(items?: Item | Item[], size?: number, mostCopies?: number, repeat?: number, fun?: boolean): void;
}
interface PageFields {
    readonly pageSize: "single" | "full";
    readonly bleed: number;
    readonly mouseHere: boolean;
    readonly mouseX: number | null;
    readonly mouseY: number | null;
}
type ZinePage = p5.Graphics & PageMethods & PageFields;
type Length = number | string;
type SizeInput = string | readonly [
    Length,
    Length
] | {
    width?: Length;
    height?: Length;
};
type InkInput = string | {
    name: string;
    color: string;
    angle?: number;
} | {
    name: string;
    color?: undefined;
    angle?: number;
};
interface PrintOptions {
    paper?: SizeInput;
    margin?: Length | boolean;
    foldMargin?: Length | boolean;
    bindingMargin?: Length | boolean;
    bleed?: Length | boolean;
    cropMarks?: boolean;
    foldMarks?: boolean;
    cutMarks?: boolean;
    registrationMarks?: boolean;
    duplex?: "short-edge" | "long-edge";
    creep?: Length | boolean;
    inks?: readonly InkInput[];
    screen?: "none" | "halftone" | "grain";
    screenFrequency?: number;
    textInk?: string | false;
}
interface SizeOptions {
    pageSize?: SizeInput;
    pageWidth?: Length;
    pageHeight?: Length;
    paperSize?: SizeInput;
    paperWidth?: Length;
    paperHeight?: Length;
    pageDPI?: number;
    paperDPI?: number;
    dpi?: number;
    pageUnit?: string;
    paperUnit?: string;
    unit?: string;
    unitsPerInch?: number;
    resolution?: number;
}
type PagePainter = (page: ZinePage, number: number) => void | Promise<void>;
interface ZineOptions extends ImposeOptions, SizeOptions, PrintOptions {
    title?: string;
    author?: string;
    personalUrl?: string;
    authorUrl?: string;
    sourceCode?: string;
    description?: string;
    accentColor?: string;
    drawPage?: PagePainter;
    seed?: number | string;
    drawBleed?: boolean;
    pixelDensity?: number;
    frameRate?: number;
    cam?: boolean | "true" | "false";
    preview?: "pages" | "dom" | "canvas" | "none";
    view?: ViewName;
    container?: HTMLElement | string;
    downloadFormat?: "png" | "jpg" | "jpeg";
    downloadBackground?: string | number | readonly number[] | null | false;
    mouseClamp?: boolean;
    mousePadding?: number;
    webFonts?: string | false;
    pdfCdn?: string;
    frameCount?: number;
}
type ViewName = "pages" | "reader" | "sheet" | "inks";
interface ExportOptions {
    resolution?: number;
    onProgress?: (done: number, total: number) => void;
    signal?: AbortSignal;
}
interface PdfOptions extends ExportOptions, PrintOptions {
    order?: "imposed" | "reading";
    sides?: "both" | "fronts" | "backs";
    compression?: "auto" | "jpeg" | "lossless";
}
interface ImageOptions extends ExportOptions {
    format?: "png" | "jpg" | "jpeg";
}
interface ZineFile {
    name: string;
    bytes: Uint8Array<ArrayBuffer>;
}
interface Plate extends ZineFile {
    ink: string;
    color: string;
}
interface Zine {
    readonly all: readonly ZinePage[];
    readonly cover: ZinePage;
    readonly one: ZinePage;
    readonly two: ZinePage;
    readonly three: ZinePage;
    readonly back: ZinePage;
    readonly selfie: ReturnType<p5["createVideo"]> | null;
    readonly element: HTMLElement | null;
    pdf(options?: PdfOptions): Promise<Uint8Array<ArrayBuffer>>;
    images(options?: ImageOptions): Promise<ZineFile[]>;
    plates(options?: PdfOptions): Promise<Plate[]>;
    downloadPdf(options?: PdfOptions): Promise<void>;
    downloadImages(options?: ImageOptions): Promise<void>;
    downloadPlates(options?: PdfOptions): Promise<void>;
    refresh(): void;
    dispose(): void;
    remove(): void;
}
export type { Cell as C, ExportOptions as E, Format as F, ImposeOptions as I, Length as L, PageMethods as P, SizeInput as S, ZinePage as Z, Zine as a, ZineOptions as b, Imposition as c, ImageOptions as d, InkInput as e, Item as f, PagePainter as g, PdfOptions as h, Plate as i, PrintOptions as j, Side as k, ZineFile as l };
