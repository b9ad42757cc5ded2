// Krita's .kpl: a zip archive whose colorset.xml has the colours, in groups and on a grid.
import { describeValue } from "@p5-atelier/core";
import { convertXyz50ToRgb } from "culori/fn";
import { originalToRgba } from "../color/original";
import { clipToRgba, mapToRgba, roundToBytes } from "../color/spaces";
import { MAX_PALETTE_BYTES } from "../limits";
import type { Entry, OriginalColor, PaletteData } from "../types";
import { decodeText } from "./decode";
import { limitCount, refuse, type Warn } from "./refusal";
import {
  attributesOf,
  childrenOf,
  numbersOf,
  parseElements,
  plainName,
  type XmlElement,
} from "./xml-tree";
import { unzipFile } from "./zip";

export const COLOR_SET = /(^|\/)colorset\.xml$/i;

const named = (parent: XmlElement, name: string): XmlElement[] =>
  childrenOf(parent).filter((child) => plainName(child.name) === name);

/** Profiles are known by their names. The rest are noted in `unknown`, and taken for sRGB. */
function readColor(element: XmlElement, subject: string, unknown: Set<string>): Entry {
  const model = plainName(element.name);
  const numbers = (names: string): number[] => numbersOf(element, names, subject);
  const ink = (original: OriginalColor): Entry => ({ rgba: originalToRgba(original), original });
  if (model === "cmyk") return ink({ model, values: numbers("cmyk") });
  if (model === "gray") return ink({ model, values: numbers("g") });
  if (model === "lab") {
    const [lightness, a, b] = numbers("lab");
    // Before Krita 5, all three ran from 0 to 1.
    const isScaled = [lightness, a, b].every((value) => value >= 0 && value <= 1) && a + b > 0;
    return ink({
      model,
      values: isScaled ? [100 * lightness, 255 * a - 128, 255 * b - 128] : [lightness, a, b],
    });
  }
  if (model === "xyz") {
    const [x, y, z] = numbers("xyz");
    return { rgba: roundToBytes(clipToRgba(convertXyz50ToRgb({ x, y, z }))) };
  }
  if (model !== "rgb" && model !== "srgb")
    refuse(`${subject} is in ${element.name}, which is not read. Convert it to RGB.`);
  const [r, g, b] = numbers("rgb");
  const { space = "sRGB" } = attributesOf(element);
  const mode = /p3/i.test(space) ? "p3" : /g10|linear|scrgb/i.test(space) ? "lrgb" : "rgb";
  if (mode !== "p3" && !/srgb|scrgb/i.test(space)) unknown.add(space);
  return { rgba: roundToBytes((mode === "p3" ? mapToRgba : clipToRgba)({ mode, r, g, b })) };
}

export function readColorSet(root: XmlElement, warn: Warn): PaletteData {
  const unknown = new Set<string>();
  const entries: Entry[] = [];
  for (const parent of [root, ...named(root, "group")]) {
    const group = parent === root ? undefined : attributesOf(parent).name;
    const placed = named(parent, "colorsetentry").map((swatch) => {
      const { name, spot } = attributesOf(swatch);
      const subject = `Krita's swatch ${describeValue(name ?? "")}`;
      const color =
        childrenOf(swatch).find((child) => plainName(child.name) !== "position") ??
        refuse(`${subject} has no colour.`);
      const { row, column } = attributesOf(named(swatch, "position")[0] ?? swatch);
      const entry = {
        name,
        group,
        ...(spot === "true" && { kind: "spot" as const }),
        ...readColor(color, subject, unknown),
      };
      return { entry, place: 1e5 * Number(row) + Number(column) || 0 };
    });
    // The file lists them column by column.
    for (const { entry } of placed.sort((first, second) => first.place - second.place))
      limitCount(entries.push(entry));
  }
  if (unknown.size > 0)
    warn(
      `colours in the profiles ${describeValue([...unknown])} were read as sRGB, so they may look duller.`,
    );
  return { name: attributesOf(root).name, entries };
}

export function readKrita(bytes: Uint8Array, warn: Warn): PaletteData {
  const content =
    unzipFile(bytes, COLOR_SET, MAX_PALETTE_BYTES) ??
    refuse("this zip archive has no colorset.xml, so it is not a Krita palette.");
  const [root] = parseElements(decodeText(content, warn));
  return root ? readColorSet(root, warn) : { entries: [] };
}
