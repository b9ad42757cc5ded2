import type { Rgba } from "./types";

let probe: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D | undefined;

function createProbe(): typeof probe {
  const settings = { willReadFrequently: true } as const;
  if (typeof document !== "undefined") {
    return document.createElement("canvas").getContext("2d", settings) as CanvasRenderingContext2D;
  }
  if (typeof OffscreenCanvas === "undefined") return undefined;
  return new OffscreenCanvas(1, 1).getContext("2d", settings) ?? undefined;
}

function fromBytes([red, green, blue, alpha = 255]: Iterable<number>): Rgba {
  return [red / 255, green / 255, blue / 255, alpha / 255];
}

function fromHex(text: string): Rgba | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const pairs = text.match(text.length < 6 ? /\w/g : /\w\w/g)!;
  return fromBytes(pairs.map((digits) => parseInt(digits.padEnd(2, digits), 16)));
}

/** The browser knows every CSS colour, so it does the parsing. */
function fromBrowser(text: string): Rgba | undefined {
  const context = (probe ??= createProbe());
  if (!context) return undefined;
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

/** A colour from CSS text, or undefined. Outside a browser, only hex is understood. */
export function cssToRgba(text: string): Rgba | undefined {
  return fromHex(text) ?? fromBrowser(text);
}
