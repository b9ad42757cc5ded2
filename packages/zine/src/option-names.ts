import type { OptionNames } from "@p5-atelier/core";
import type { ExportOptions, ImageOptions, PdfOptions, PrintOptions, ZineOptions } from "./options";

const PRINT_OPTIONS: OptionNames<PrintOptions> = {
  paper: true,
  margin: true,
  foldMargin: true,
  bindingMargin: true,
  bleed: true,
  cropMarks: true,
  foldMarks: true,
  cutMarks: true,
  registrationMarks: true,
  duplex: true,
  creep: true,
  inks: true,
  screen: true,
  screenFrequency: true,
  textInk: true,
};

const EXPORT_OPTIONS: OptionNames<ExportOptions> = {
  resolution: true,
  onProgress: true,
  signal: true,
};

export const ZINE_OPTIONS: OptionNames<ZineOptions> = {
  ...PRINT_OPTIONS,
  format: true,
  pageCount: true,
  rightToLeft: true,
  panelsPerSheet: true,
  sheetsPerSignature: true,
  blankPages: true,
  pageSize: true,
  pageWidth: true,
  pageHeight: true,
  paperSize: true,
  paperWidth: true,
  paperHeight: true,
  pageDPI: true,
  paperDPI: true,
  dpi: true,
  pageUnit: true,
  paperUnit: true,
  unit: true,
  unitsPerInch: true,
  resolution: true,
  title: true,
  author: true,
  personalUrl: true,
  authorUrl: true,
  sourceCode: true,
  accentColor: true,
  description: true,
  drawPage: true,
  seed: true,
  drawBleed: true,
  pixelDensity: true,
  frameRate: true,
  cam: true,
  preview: true,
  view: true,
  container: true,
  downloadFormat: true,
  downloadBackground: true,
  mouseClamp: true,
  mousePadding: true,
  webFonts: true,
  pdfCdn: true,
  frameCount: true,
};

export const PDF_OPTIONS: OptionNames<PdfOptions> = {
  ...PRINT_OPTIONS,
  ...EXPORT_OPTIONS,
  order: true,
  sides: true,
  compression: true,
};

export const IMAGE_OPTIONS: OptionNames<ImageOptions> = { ...EXPORT_OPTIONS, format: true };
