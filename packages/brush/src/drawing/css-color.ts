import type { Rgba } from "@p5-atelier/core";
import { clamp } from "../geometry/numbers";
import { createScratchContext, type Context2D } from "../surface/scratch-canvas";

let probe: Context2D | undefined;

function fromBytes([red, green, blue, alpha = 255]: ArrayLike<number> & Iterable<number>): Rgba {
  const share = (level: number): number => clamp(level / 255, 0, 1);
  return [share(red), share(green), share(blue), share(alpha)];
}

function fromHex(text: string): Rgba | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const pairs = text.match(text.length < 6 ? /\w/g : /\w\w/g)!;
  return fromBytes(pairs.map((digits) => parseInt(digits.padEnd(2, digits), 16)));
}

/** The browser knows every CSS colour, so it does the parsing. */
function fromBrowser(text: string): Rgba | undefined {
  if (typeof document === "undefined" && typeof OffscreenCanvas === "undefined") return undefined;
  const context = (probe ??= createScratchContext(1, 1));
  // An unknown colour leaves the style as it was.
  const [first, second] = ["#000", "#fff"].map((before) => {
    context.fillStyle = before;
    context.fillStyle = text;
    return context.fillStyle;
  });
  if (first !== second) return undefined;
  if (first.startsWith("#")) return fromHex(first);
  if (first.startsWith("rgba")) {
    const [red, green, blue, alpha] = first.slice(5, -1).split(",").map(Number);
    return fromBytes([red, green, blue, 255 * alpha]);
  }
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  return fromBytes(context.getImageData(0, 0, 1, 1).data);
}

/** A colour from CSS text, or from grey or red, green and blue, then alpha, each from 0 to 255. */
export function plainColor(value: string | readonly number[]): Rgba | undefined {
  if (typeof value === "string") return fromHex(value) ?? fromBrowser(value);
  return fromBytes(value.length < 3 ? [value[0], value[0], value[0], value[1]] : value);
}
