// Finds the colours anywhere in JSON: design tokens, named scales, Sketch's files, lists of palettes.
import { describeValue, type Rgba } from "@p5-atelier/core";
import { originalToRgba } from "../color/original";
import { parseColor } from "../color/parse";
import { roundToBytes } from "../color/spaces";
import type { Entry } from "../types";
import { alphaOrderOf, parseAlphaFirst } from "./alpha-order";
import { areChannels, channelReader, type Channels } from "./channels";
import { isWrapper } from "./groups";
import { limitCount, refuse, type Warn } from "./refusal";
import { isNearlyHex } from "./slips";

type Fields = Record<string, unknown>;

/** A colour whose text or numbers can be read only once all have been seen. */
interface Leaf extends Omit<Entry, "rgba"> {
  readonly value: string | Channels | { rgba: Rgba };
  /** Three numbers under some key may as well be a position. */
  readonly isDoubtful?: boolean;
}

/** JavaScript would move keys such as "100" to the front, so `markNumericKeys` puts this before them. */
const KEY_MARK = "\u200b";
const DEEPEST = 40;
const ABOUT =
  /^\$?(name|title|label|author|description|id|uuid|version|\w+Version|type|tags?|category|url|slug|schema|extensions|metadata|comment|note|date|gradients|images|cmyk|hs[lbv]|lab)$/i;
const VALUE_KEYS = [
  "hex",
  "hexcode",
  "hexvalue",
  "$value",
  "value",
  "color",
  "colour",
  "code",
  "rgb",
  "rgba",
];

export function markNumericKeys(text: string): string {
  return text.replace(/"(?=\d{1,10}"\s{0,9}:)/g, `"${KEY_MARK}`);
}

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isSpelledOut = (text: string): boolean =>
  /^(#|0x|[a-z]{3,5}\()|^[\da-f]{6}([\da-f]{2})?$/i.test(text.trim());

/** A colour with its space, as design tokens and Apple's files have it. */
function fromComponents(fields: Fields): Rgba | undefined {
  const values = fields.components ?? fields.colorComponents;
  if (
    !Array.isArray(values) ||
    !values.every((value) => typeof value === "number" || value === "none")
  )
    return undefined;
  // Simple Color Palette files name no space, and are in linear light.
  const space =
    typeof fields.colorSpace === "string" ? fields.colorSpace.toLowerCase() : "srgb-linear";
  if (space === "cmyk" || space === "gray") {
    return values.length >= space.length - (space === "gray" ? 3 : 0)
      ? originalToRgba({ model: space, values: values.map((value) => Number(value) || 0) })
      : undefined;
  }
  const inside = `${values.slice(0, 3).join(" ")} / ${Number(fields.alpha ?? values[3] ?? 1)}`;
  const rgba = parseColor(
    /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space)
      ? `${space}(${inside})`
      : `color(${space === "rgb" ? "srgb" : space} ${inside})`,
  );
  return rgba && roundToBytes(rgba);
}

class Walk {
  readonly leaves: Leaf[] = [];

  constructor(
    private readonly root: unknown,
    private readonly warn: Warn,
  ) {}

  visit(node: unknown, key: string | undefined, path: readonly string[], depth: number): void {
    if (depth > DEEPEST) refuse(`the JSON is nested more than ${DEEPEST} deep.`);
    const own = isObject(node)
      ? [node.name, node.title, node.label].find((name): name is string => typeof name === "string")
      : undefined;
    const value = this.colorOf(node, key === undefined, 0);
    if (value)
      return this.add(
        { value, name: own ?? key, isDoubtful: key !== undefined && Array.isArray(node) },
        path,
      );
    const title = (depth > 0 ? own : undefined) ?? key;
    const inner = title && !isWrapper(title) ? [...path, title] : path;
    if (Array.isArray(node)) return this.visitList(node, inner, depth);
    for (const [marked, child] of isObject(node) ? Object.entries(node) : []) {
      const field = marked.replace(KEY_MARK, "");
      const isOwnColor =
        typeof child === "string"
          ? /^#[\da-f]{6}$/i.test(child) && field !== "name"
          : isObject(child) && field[0] !== "$";
      if (!ABOUT.test(field) || (isOwnColor && !/^(hs[lbv]|cmyk|lab|metadata)$/i.test(field)))
        this.visit(child, field, inner, depth + 1);
    }
  }

  private add(leaf: Leaf, path: readonly string[]): void {
    limitCount(this.leaves.push({ ...leaf, group: path.join("/") || undefined }));
  }

  private visitList(list: readonly unknown[], path: readonly string[], depth: number): void {
    const [first, second] = list;
    const isPair = (item: unknown): item is [string, unknown] =>
      Array.isArray(item) &&
      item.length === 2 &&
      typeof item[0] === "string" &&
      !/^(#|0x)|^[\da-f]*\d[\da-f]*$/i.test(item[0]) &&
      this.colorOf(item[1], true, 0) !== undefined;
    if (
      depth > 0 &&
      list.length === 2 &&
      isPair(list) &&
      typeof first === "string" &&
      !parseColor(first)
    ) {
      return this.add({ value: this.colorOf(second, true, 0)!, name: first }, path.slice(0, -1));
    }
    if (
      list.length > 1 &&
      list.every(isPair) &&
      list.some(([name]) => !parseColor(name) || /^[A-Z][a-z]/.test(name))
    ) {
      return list.forEach(([name, color]) =>
        this.add({ value: this.colorOf(color, true, 0)!, name }, path),
      );
    }
    const colors = list.map((item) => this.colorOf(item, true, 0));
    const isOfColors = colors.some((color) => color !== undefined);
    list.forEach((item, index) => {
      const isSlip =
        typeof item === "string" ||
        (Array.isArray(item) && typeof item[0] === "number") ||
        (isObject(item) && typeof (item.hex ?? item.color) === "string");
      if (isOfColors && !colors[index] && isSlip) {
        refuse(
          `colour ${index + 1} in the JSON, ${describeValue(item)}, is not a hex or CSS colour.`,
        );
      }
      const isList = Array.isArray(item) && !colors[index] && list.length > 1;
      this.visit(item, undefined, isList ? [...path, `Palette ${index + 1}`] : path, depth + 1);
    });
  }

  /** The colour that a node is, if it is one and does not merely hold some. */
  private colorOf(node: unknown, isListed: boolean, hops: number): Leaf["value"] | undefined {
    if (hops > 16) return undefined;
    if (typeof node === "string") return this.colorOfText(node, isListed, hops);
    if (Array.isArray(node)) return areChannels(node) ? node : undefined;
    if (!isObject(node)) return undefined;
    const rgba = fromComponents(node);
    if (rgba) return { rgba };
    const channels = [
      node.red ?? node.r,
      node.green ?? node.g,
      node.blue ?? node.b,
      node.alpha ?? node.a,
    ].filter((value, index) => index < 3 || value !== undefined);
    const keys = Object.keys(node);
    const valueKey = VALUE_KEYS.map((wanted) =>
      keys.find((key) => key.toLowerCase().replace(/[_ ]/, "") === wanted),
    ).find((key) => key && this.colorOf(node[key], false, hops + 1));
    // `{ color, background }` holds two colours, where `{ hex, rgb }` is one.
    const holdsMore = keys.some(
      (key) =>
        !VALUE_KEYS.includes(key.toLowerCase()) &&
        !ABOUT.test(key) &&
        key !== valueKey &&
        typeof node[key] === "string" &&
        /^#[\da-f]{6}$/i.test(node[key]),
    );
    if (valueKey && !holdsMore) return this.colorOf(node[valueKey], false, hops + 1);
    return areChannels(channels) ? channels : undefined;
  }

  private colorOfText(text: string, isListed: boolean, hops: number): Leaf["value"] | undefined {
    const alias = /^\{([^{}]{1,200})\}$/.exec(text)?.[1];
    if (alias) {
      const step = (node: unknown, key: string): unknown =>
        isObject(node) ? (node[key] ?? node[KEY_MARK + key]) : undefined;
      return this.colorOf(alias.split(".").reduce(step, this.root), false, hops + 1);
    }
    // A font weight of 700 is not a colour, though 700 in a list of colours is.
    if (parseColor(text)) return isListed || !/^\d{3}$/.test(text) ? text.trim() : undefined;
    if (
      /^#\w{3,9}$/.test(text) ||
      (isNearlyHex(text) && /^[\da-f]{2}.*[a-f]/i.test(text) && !/(px|em|ms|pt)$/.test(text))
    ) {
      refuse(`${describeValue(text)} in the JSON is not a hex or CSS colour.`);
    }
    if (isSpelledOut(text) && /^(rgb|hsl)/i.test(text))
      this.warn(`skipped ${describeValue(text)}, which is computed or mistyped.`);
    return undefined;
  }
}

/** Every colour in some parsed JSON, in order. A group is the path of keys that leads to it. */
export function colorsInJson(json: unknown, warn: Warn): Entry[] {
  const walk = new Walk(json, warn);
  walk.visit(json, undefined, [], 0);
  const sure = walk.leaves.filter(({ isDoubtful }) => !isDoubtful);
  const leaves = sure.length > 0 ? sure : walk.leaves;
  if (leaves.length < walk.leaves.length) {
    warn(
      `skipped ${describeValue(walk.leaves.find(({ isDoubtful }) => isDoubtful)!.name)}, whose numbers may not be a colour.`,
    );
  }
  const values = leaves.map(({ value }) => value);
  const read = channelReader(
    values.filter((value): value is Channels => Array.isArray(value)),
    warn,
  );
  const hasAlphaFirst = alphaOrderOf(
    values.filter((value) => typeof value === "string"),
    warn,
  );
  return leaves.map(({ value, name, group }) => {
    if (typeof value === "string")
      return { name, group, rgba: (hasAlphaFirst(value) ? parseAlphaFirst : parseColor)(value)! };
    return { name, group, rgba: "rgba" in value ? value.rgba : read(value) };
  });
}
