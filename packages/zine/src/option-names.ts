import { didYouMean } from "@p5-atelier/core";

const PRINT_NAMES =
  "paper margin bleed cropMarks foldMarks cutMarks registrationMarks duplex creep inks";
const EXPORT_NAMES = "resolution onProgress signal";

const OPTION_NAMES = {
  zine:
    `${PRINT_NAMES} format pageCount rightToLeft panelsPerSheet pageSize pageWidth pageHeight ` +
    "paperSize paperWidth paperHeight pageDPI paperDPI dpi pageUnit paperUnit unit unitsPerInch " +
    "resolution title author personalUrl description drawPage seed drawBleed pixelDensity " +
    "frameRate cam preview view container downloadFormat downloadBackground mouseClamp " +
    "mousePadding webFonts pdfCdn",
  pdf: `${PRINT_NAMES} ${EXPORT_NAMES} order sides`,
  images: `${EXPORT_NAMES} format`,
};

/** Warns of options that would do nothing, before they cost a print run. */
export function warnOfUnknownOptions(
  where: string,
  options: object,
  kind: keyof typeof OPTION_NAMES,
): void {
  const names = OPTION_NAMES[kind].split(" ");
  for (const name of Object.keys(options).filter((key) => !names.includes(key))) {
    const guess = didYouMean(name, names);
    console.warn(
      `${where}: there is no option "${name}".${guess ? ` Did you mean "${guess}"?` : ""}`,
    );
  }
}
