import { describeValue, fail, withoutChecks, type Sketch } from "@p5-atelier/core";
import type { DrawingCall } from "../../api/drawing-call";

/** A p5.Font of either major version. */
export type Font = object;

interface FontMethods {
  /** p5 2. */
  textToPaths?(words: string, x: number, y: number): (string | number)[][];
  /** p5 1.11, where it is an opentype.js font. */
  font?: {
    getPath?(
      words: string,
      x: number,
      y: number,
      size: number,
    ): { toPathData(digits: number): string };
  };
}

interface TextSketch extends Sketch {
  push(): void;
  pop(): void;
  textSize(size: number): void;
  textAlign(across: string, down: string): void;
}

/** One line's outline, as SVG path data. */
export function outlineOfText(
  call: DrawingCall,
  font: Font,
  line: string,
  x: number,
  y: number,
  size: number,
): string {
  const methods: FontMethods = font ?? {};
  const { sketch } = call.state.host as { sketch?: TextSketch };
  if (methods.font?.getPath) return methods.font.getPath(line, x, y, size).toPathData(3);
  if (!methods.textToPaths || !sketch) {
    fail(
      call.where,
      `expected a font from loadFont, once it has loaded; got ${describeValue(font)}.`,
    );
  }
  if (line.trim() === "") return "";
  // p5 2 takes the size and alignment from the sketch.
  return withoutChecks(sketch, () => {
    sketch.push();
    try {
      sketch.textSize(size);
      sketch.textAlign("left", "alphabetic");
      return methods.textToPaths!(line, x, y).flat().join(" ");
    } catch (error) {
      return fail(
        call.where,
        "p5 has no outlines for this font. Load a TTF, OTF or WOFF file.",
        error,
      );
    } finally {
      sketch.pop();
    }
  });
}
