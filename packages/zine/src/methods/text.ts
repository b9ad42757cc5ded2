import { describeValue, fail, requireName } from "@p5-atelier/core";
import type { Surface } from "../sketch/surface";
import { keepingStyle, readAmount } from "./items";

/** How far along its box each alignment anchors text. p5 2 calls a vertical centre "middle". */
const ANCHORS: Record<string, number | undefined> = {
  center: 0.5,
  middle: 0.5,
  right: 1,
  bottom: 1,
};

/** See `PageMethods.textSet`. */
export function textSet(
  target: Surface,
  [font = "Averia Libre", size = 20, align = "left", leading = size, color]: unknown[],
): void {
  const where = "textSet";
  if (!font || font instanceof Promise || !["string", "object"].includes(typeof font)) {
    fail(where, `font must be a name or a loaded font; got ${describeValue(font)}.`);
  }
  const textSize = readAmount(where, "size", size, { min: 0 });
  const horizontal = String(align).toLowerCase();
  const textLeading = readAmount(where, "leading", leading);
  if (color !== undefined && color !== null) target.fill(color);
  target.textFont(font);
  target.textSize(textSize);
  target.textLeading(textLeading);
  target.textAlign(requireName(where, "alignment", horizontal, ["left", "center", "right"]));
}

/** Breaks text at newlines, then at spaces. A word that is too long has a line to itself. */
export function wrapText(text: string, width: number, measure: (line: string) => number): string[] {
  return text.split(/\r\n?|\n/).flatMap((paragraph) => {
    const [first, ...words] = paragraph.split(" ");
    const lines = [first];
    for (const word of words) {
      const longer = `${lines[lines.length - 1]} ${word}`;
      if (word === "" || Math.ceil(measure(longer)) < width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  });
}

/** See `PageMethods.textBox`. */
export function textBox(target: Surface, args: unknown[]): void {
  const where = "textBox";
  const [text, , , , , , showBox] = args;
  if (typeof text !== "string" && typeof text !== "number") {
    fail(where, `text must be a string; got ${describeValue(text)}.`);
  }
  const x = readAmount(where, "x", args[1] ?? 0);
  const y = readAmount(where, "y", args[2] ?? 0);
  const width = readAmount(where, "width", args[3] ?? target.width, { min: 0 });
  const height = readAmount(where, "height", args[4] ?? target.height, { min: 0 });
  const gap = readAmount(where, "gap", args[5] ?? 50);

  const lines = wrapText(String(text), width, (line) => target.textWidth(line));
  const pitch = target.textAscent() + target.textDescent();
  const linesPerColumn = Math.max(1, Math.floor(height / pitch));
  const { horizontal, vertical } = target.textAlign();

  for (
    let start = 0, left = x;
    start < lines.length;
    start += linesPerColumn, left += width + gap
  ) {
    const column = lines.slice(start, start + linesPerColumn);
    const anchorX = left + (ANCHORS[horizontal] ?? 0) * width;
    const top = y + (ANCHORS[vertical] ?? 0) * (height - (column.length - 1) * pitch);
    column.forEach((line, index) => target.text(line, anchorX, top + index * pitch));
    if (!showBox) continue;
    keepingStyle(target, () => {
      target.noFill();
      target.stroke("blue");
      target.strokeWeight(1);
      target.rectMode("corner");
      target.rect(left, y, width, height);
    });
  }
}
