import { colorToRgba, cssToRgba, describeValue, fail, type Rgba } from "@p5-atelier/core";
import { readDetails, type Details } from "./details";
import type { Size } from "./geometry";
import { readImposition } from "./imposition/impose";
import type { Imposition } from "./imposition/types";
import type { PagePainter, PrintOptions, ViewName, ZineOptions } from "./options";
import { readDensity } from "./sizes/density";
import { GOOGLE_FONTS } from "./sketch/web-fonts";
import { layOut, naturalSize } from "./print/layout";
import { readPrintSettings, type PrintSettings } from "./print/print-settings";
import { readPageSize, type PageSize } from "./sizes/page-size";
import { isGiven, readChoice, readNumber, readSwitch, readText } from "./values";

/** Limits of `pixelDensity`. */
export const DENSITY_LIMITS = { min: 0.05, max: 32 };

/** `ZineOptions` after checking. */
export interface Settings {
  /** Whether the zine takes over the page, with p5.zine's defaults. */
  isDropIn: boolean;
  details: Details;
  imposition: Imposition;
  size: PageSize;
  /** A page in points, before margins, bleed or marks shrink it. */
  naturalSize: Size;
  /** As they were written, for an export to add its own to. */
  printOptions: PrintOptions;
  print: PrintSettings;
  /** Pixels per drawing unit, before `pixelDensity` and the limit on canvases. */
  density: number;
  pixelDensity: number;
  /** The bleed that canvases include, in drawing units. */
  drawnBleed: number;
  drawPage?: PagePainter;
  seed?: string;
  frameRate?: number;
  /** Undefined starts the webcam when it is first used. */
  cam?: boolean;
  preview: "pages" | "canvas" | "none";
  view: ViewName;
  container?: HTMLElement;
  imageFormat: "png" | "jpg";
  /** A CSS colour. */
  background: string;
  accent?: Rgba;
  /** How far beyond its edges a page follows the pointer, in drawing units. */
  mousePadding: number;
  webFonts: string | false;
}

/** Reads the format of page images. */
export function readImageFormat(where: string, value: unknown): "png" | "jpg" {
  return readChoice(where, "image format", value, ["png", "jpg", "jpeg"]) === "png" ? "png" : "jpg";
}

function readBackground(where: string, value: unknown): string {
  if (value === undefined || value === "") return "#fff";
  if (value === null || value === false) return "transparent";
  if (typeof value === "string" && value.trim().toLowerCase() === "none") return "transparent";
  const levels = colorToRgba(value)?.map((channel) => 255 * channel) ?? [value].flat();
  const [red, green, blue, alpha = 255] = (
    levels.length < 3 ? [levels[0], levels[0], ...levels] : levels
  ) as number[];
  const color = typeof value === "string" ? value : `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
  if (CSS.supports("color", color)) return color;
  return fail(
    where,
    `downloadBackground must be a colour or "transparent"; got ${describeValue(value)}.`,
  );
}

function readAccent(where: string, value: unknown): Rgba | undefined {
  if (!isGiven(value)) return undefined;
  const color = typeof value === "string" ? cssToRgba(value.trim()) : colorToRgba(value);
  return color ?? fail(where, `accentColor must be a colour; got ${describeValue(value)}.`);
}

function readContainer(where: string, value: unknown): HTMLElement | undefined {
  if (!isGiven(value)) return undefined;
  const element =
    typeof value === "string"
      ? document.getElementById(value.replace(/^#/, ""))
      : ((value as { elt?: unknown }).elt ?? value);
  if (element instanceof HTMLElement) return element;
  return fail(where, `container must be an element or the id of one; got ${describeValue(value)}.`);
}

function readWebFonts(where: string, value: unknown): string | false {
  if (!isGiven(value) || value === true) return GOOGLE_FONTS;
  if (value === false || typeof value === "string") return value;
  return fail(
    where,
    `webFonts must be a stylesheet's address or false; got ${describeValue(value)}.`,
  );
}

/** Checks every option, and that the zine fits on its paper, before anything is made. */
export function readSettings(where: string, options: ZineOptions, isDropIn: boolean): Settings {
  const drawPage = options.drawPage ?? undefined;
  if (drawPage !== undefined && typeof drawPage !== "function") {
    fail(where, `drawPage must be a function of (page, number); got ${describeValue(drawPage)}.`);
  }
  const imposition = readImposition(where, options);
  const size = readPageSize(where, options, imposition);
  const print = readPrintSettings(where, options, size.unit);
  const printed = layOut(where, imposition, size, print).page;
  const natural = naturalSize(where, imposition, size, print);
  const drawsBleed = readSwitch(where, "drawBleed", options.drawBleed);
  if (drawsBleed && print.bleed === 0) fail(where, "drawBleed needs a bleed, such as bleed: true.");

  const preview = readChoice(where, "preview", options.preview, ["pages", "dom", "canvas", "none"]);
  if (preview === "canvas" && drawPage) {
    fail(where, 'preview "canvas" shows pages that are kept, so it cannot be used with drawPage.');
  }
  const view = readChoice(where, "view", options.view, ["pages", "reader", "sheet", "inks"]);
  if (view === "inks" && print.inks.length === 0) {
    fail(where, 'view "inks" needs inks, such as inks: ["blue", "fluorescent pink"].');
  }
  const isClamped = readSwitch(where, "mouseClamp", options.mouseClamp) ?? true;
  const mousePadding = readNumber(where, "mousePadding", options.mousePadding, { min: 0 }) ?? 0;

  return {
    isDropIn,
    details: readDetails(where, options),
    imposition,
    size,
    naturalSize: natural,
    printOptions: { ...options },
    print,
    density: readDensity(where, options, size, natural, isDropIn),
    pixelDensity: readNumber(where, "pixelDensity", options.pixelDensity, DENSITY_LIMITS) ?? 1,
    // Whole, as a page's width is.
    drawnBleed: drawsBleed ? Math.ceil((print.bleed * size.units.width) / printed.width - 1e-6) : 0,
    drawPage,
    seed: readText(where, "seed", options.seed),
    frameRate: readNumber(where, "frameRate", options.frameRate, { min: 0 }),
    cam: readSwitch(where, "cam", options.cam),
    preview: preview === "dom" ? "pages" : preview,
    view,
    container: readContainer(where, options.container),
    imageFormat: readImageFormat(where, options.downloadFormat),
    background: readBackground(where, options.downloadBackground),
    accent: readAccent(where, options.accentColor),
    mousePadding: isClamped ? 0 : mousePadding,
    webFonts: readWebFonts(where, options.webFonts),
  };
}
