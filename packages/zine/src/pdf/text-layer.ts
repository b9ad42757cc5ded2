// Invisible text over a page's picture. Its fonts have no shapes, so any script needs no font file.
import type { Affine } from "@p5-atelier/core";
import createBidi from "bidi-js";
import { pdfNumbers, pdfText, type PdfFile } from "./pdf-file";

const CODES_PER_FONT = 256;
/** A character map may list this many in one block. */
const CODES_PER_BLOCK = 100;
const UNITS_PER_EM = 1000;
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A letter with its accents, and its width in ems. */
interface Glyph {
  letter: string;
  width: number;
}

/** Glyphs from left to right. */
export interface TextLine {
  /** From ems, with y up from the start of the baseline, to the page as a unit square. */
  matrix: Affine;
  glyphs: Glyph[];
}

/** The letters of a line as they stand from left to right, which is how PDF readers expect them. */
export function lettersOf(text: string): string[] {
  const letters = [...text.matchAll(/\P{M}\p{M}*/gu)];
  if (!RIGHT_TO_LEFT.test(text)) return letters.map(([letter]) => letter);
  const bidi = createBidi();
  const embedding = bidi.getEmbeddingLevels(text);
  const byIndex = new Map(letters.map(({ 0: letter, index }) => [index, letter]));
  return bidi.getReorderedIndices(text, embedding).flatMap((index) => {
    const letter = byIndex.get(index);
    // Readers turn such a stretch round again character by character, accents included.
    return letter && embedding.levels[index] % 2 ? [...letter].reverse().join("") : (letter ?? []);
  });
}

function hexOf(code: number): string {
  return code.toString(16).padStart(2, "0");
}

function characterMapOf(glyphs: readonly Glyph[]): string {
  const rows = glyphs.map(
    ({ letter }, code) => `<${hexOf(code)}> ${pdfText(letter).replace("feff", "")}`,
  );
  const blocks: string[] = [];
  while (rows.length > 0) {
    const block = rows.splice(0, CODES_PER_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <00> <ff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

/** The text of one document, in Type 3 fonts (ISO 32000-1, 9.6.5). */
export class TextLayer {
  readonly #fonts: Glyph[][] = [];
  readonly #codes = new Map<string, [font: number, code: number]>();

  /** The commands that set some lines, where the page is a unit square. */
  commandsFor(lines: readonly TextLine[]): string {
    const commands = lines.map(({ matrix, glyphs }) => {
      let current: number | undefined;
      const parts = glyphs.map((glyph) => {
        const [font, code] = this.#codeOf(glyph);
        const change =
          font === current ? "" : `${current === undefined ? "" : "> Tj "}/F${font} 1 Tf <`;
        current = font;
        return change + hexOf(code);
      });
      return `${pdfNumbers(matrix)} Tm ${parts.join("")}> Tj`;
    });
    return lines.length > 0 ? `BT 3 Tr\n${commands.join("\n")}\nET` : "";
  }

  /** Writes the fonts, once all text is set. Returns their entry for a page's resources. */
  finish(file: PdfFile): string {
    const shapes = new Map<number, string>();
    const fonts = this.#fonts.map((glyphs, index) => {
      const widths = glyphs.map(({ width }) => width);
      const procedures = widths.map((width, code) => {
        if (!shapes.has(width))
          shapes.set(width, file.addStream("", `${width} 0 0 -200 ${width} 800 d1`));
        return `/g${code} ${shapes.get(width)}`;
      });
      return `/F${index} ${file.add(
        "/Type /Font /Subtype /Type3 /FontBBox [0 -200 1000 800] /FontMatrix [0.001 0 0 0.001 0 0] " +
          `/FirstChar 0 /LastChar ${glyphs.length - 1} /Widths [${widths.join(" ")}] ` +
          `/Encoding << /Differences [0 ${widths.map((_, code) => `/g${code}`).join(" ")}] >> ` +
          `/CharProcs << ${procedures.join(" ")} >> /ToUnicode ${file.addStream("", characterMapOf(glyphs))}`,
      )}`;
    });
    return fonts.length > 0 ? `/Font ${file.add(fonts.join(" "))}` : "";
  }

  #codeOf({ letter, width: ems }: Glyph): [font: number, code: number] {
    const width = 2 * Math.round((UNITS_PER_EM * ems) / 2) || 0;
    const key = `${width} ${letter}`;
    if (!this.#codes.has(key)) {
      // Poppler judges such a font's size by its first glyph, which it takes for half an em.
      if ((this.#fonts.at(-1)?.length ?? CODES_PER_FONT) === CODES_PER_FONT)
        this.#fonts.push([{ letter: " ", width: UNITS_PER_EM / 2 }]);
      const font = this.#fonts.length - 1;
      this.#codes.set(key, [font, this.#fonts[font].push({ letter, width }) - 1]);
    }
    return this.#codes.get(key)!;
  }
}
