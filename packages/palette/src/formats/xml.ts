// Palettes in XML: LibreOffice's, Scribus's, Android's, and the exports of Paletton and Coolors.
import { describeValue } from "@p5-atelier/core";
import { originalToRgba } from "../color/original";
import { parseColor } from "../color/parse";
import { clamp, roundToBytes } from "../color/spaces";
import type { Entry, OriginalColor, PaletteData } from "../types";
import { parseAlphaFirst } from "./alpha-order";
import { withOwnName } from "./groups";
import { readColorSet } from "./krita";
import { limitCount, refuse, type Warn } from "./refusal";
import { refuseColor } from "./slips";
import {
  attributesOf,
  childrenOf,
  numbersOf,
  parseElements,
  plainName,
  type XmlElement,
} from "./xml-tree";

const WEB_PAGE = /^\s*<(!doctype html|html|head|body|div|p|svg|script|style)\b/i;
const DEEPEST_REFERENCE = 16;

/** By a root element's name: what it is, and what to do about it. */
const UNREAD = new Map([
  ["adobeswatchbook", "an Adobe colour book. Add its colours to Swatches and export them as .ase."],
  ["colorbook", "an AutoCAD colour book. Copy its colours' RGB values instead."],
  ["plist", "an Apple property list. Export its colours as .ase or as hex codes."],
  ["gradient-table", "a LibreOffice table of gradients. Its colours are in a .soc file."],
]);

/** The `color` elements under some others, each with the title of the nearest that has one. */
function colorElements(roots: readonly XmlElement[]): [element: XmlElement, group?: string][] {
  const found: [XmlElement, string | undefined][] = [];
  const visit = (element: XmlElement, group: string | undefined, depth: number): void => {
    if (plainName(element.name) === "color") return limitCount(found.push([element, group]));
    const { title, name } = attributesOf(element);
    if (depth < 8)
      for (const child of childrenOf(element)) visit(child, title ?? name ?? group, depth + 1);
  };
  for (const root of roots) visit(root, undefined, 0);
  return found;
}

function inkOf(original: OriginalColor): Entry {
  return { rgba: originalToRgba(original), original };
}

/** Scribus gives hex digits before 1.5, and a space and its numbers since. */
function readScribus(element: XmlElement, subject: string): Entry {
  const { cmyk, rgb, space, spot } = attributesOf(element);
  const kind = spot === "1" ? ({ kind: "spot" } as const) : undefined;
  if (rgb !== undefined)
    return { ...kind, rgba: parseColor(rgb) ?? refuseColor(rgb, `in ${subject}`) };
  if (cmyk !== undefined) {
    const inks = /^#[\da-f]{8}$/i.test(cmyk)
      ? cmyk.slice(1).match(/../g)!
      : refuseColor(cmyk, `in ${subject}`);
    return {
      ...kind,
      ...inkOf({ model: "cmyk", values: inks.map((ink) => parseInt(ink, 16) / 255) }),
    };
  }
  if (space?.toLowerCase() === "lab")
    return { ...kind, ...inkOf({ model: "lab", values: numbersOf(element, "lab", subject) }) };
  if (space?.toLowerCase() === "cmyk") {
    return {
      ...kind,
      ...inkOf({
        model: "cmyk",
        values: numbersOf(element, "cmyk", subject).map((ink) => ink / 100),
      }),
    };
  }
  const [red, green, blue] = numbersOf(element, "rgb", subject).map((level) => clamp(level / 255));
  return { ...kind, rgba: roundToBytes([red, green, blue, 1]) };
}

export function readXml(text: string, warn: Warn): PaletteData {
  if (WEB_PAGE.test(text.slice(0, 2000).replace(/<\?xml[^>]*>|<!--[^]*?-->/g, ""))) {
    refuse(
      "this is a web page or a drawing, not a palette. Check the address, or download the file.",
    );
  }
  const roots = parseElements(text);
  const kind = plainName(roots[0]?.name ?? "");
  if (UNREAD.has(kind)) refuse(`this is ${UNREAD.get(kind)}`);
  if (kind === "colorset") return readColorSet(roots[0], warn);
  const colors = colorElements(roots);
  if (colors.length === 0)
    refuse(`this XML is not a palette: its <${roots[0]?.name ?? ""}> has no colours.`);
  if (attributesOf(colors[0][0]).tints !== undefined)
    refuse("this is a CorelDRAW palette. Export it as .ase, or copy its hex codes.");

  const texts = new Map(
    colors.map(([element]) => [attributesOf(element).name, element.text.trim()]),
  );
  const unread: string[] = [];
  const entries = colors.flatMap(([element, group], index): Entry[] => {
    const { color, hex, rgb, value, name, id } = attributesOf(element);
    const subject = `colour ${name === undefined ? index + 1 : describeValue(name)}`;
    const details = { name: name ?? id, group };
    if (kind.startsWith("scribus")) return [{ ...details, ...readScribus(element, subject) }];
    const code = color ?? hex ?? rgb ?? value;
    if (code !== undefined)
      return [{ ...details, rgba: parseColor(code) ?? refuseColor(code, `in ${subject}`) }];

    // Android's colours are the elements' text. Alpha comes first, and one may refer to another.
    let written = element.text.trim();
    for (let hops = 0; hops < DEEPEST_REFERENCE && written.startsWith("@color/"); hops++) {
      written = texts.get(written.slice("@color/".length)) ?? "@";
    }
    if (!/^[@?]/.test(written))
      return [
        { ...details, rgba: parseAlphaFirst(written) ?? refuseColor(written, `in ${subject}`) },
      ];
    unread.push(name ?? written);
    return [];
  });
  if (unread.length > 0)
    warn(`skipped ${describeValue(unread)}, whose colours are in other files.`);
  return withOwnName(entries);
}
