// Splits pasted text into words, and says of each how surely it is a colour.
import type { Rgba } from "@p5-atelier/core";
import { parseColor } from "../color/parse";
import { areChannels, type Channels } from "./channels";
import { limitCount } from "./refusal";
import type { Page } from "./text-page";

/**
 * - `marked`: a colour by its own spelling, as `#264653` and `color(38, 70, 83)` are.
 * - `tuple`: three or four numbers in brackets.
 * - `bare`: six or eight hex digits.
 * - `weak`: a colour that may well be a label, as `Navy` and `100` may.
 * - `broken`: meant for a colour, and mistyped.
 */
export type Kind = "marked" | "tuple" | "bare" | "weak" | "broken" | "word";

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  kind: Kind;
  /** One colour is often given in several notations. */
  readonly notation: string;
  rgba?: Rgba;
  readonly channels?: Channels;
  /** What lies between it and the token before, and the token after. */
  before: string;
  after: string;
}

type Reading = Pick<Token, "kind" | "notation" | "rgba" | "channels"> & { readonly length: number };

const WORD_OR_OPENER = /#?[\p{L}\p{M}\p{N}_]+(?:\.\d+)?(?:e[+-]\d+)?|[([{]/giu;
const ARGUMENTS = /[([{]([^()[\]{}]{1,200})[)\]}]/y;
const NUMBER = String.raw`(\d*\.?\d+)f?( ?\/ ?255(?:\.0*)?f?)?`;
const ARGUMENT = new RegExp(String.raw`^(?:["']?([a-z]+)["']? ?[:=] ?)?${NUMBER}$`, "i");
const channelPattern = (name: string): string =>
  String.raw`${name}["']? ?[:= ] {0,3}["']?(\d{1,3}(?:\.\d+)?)["']?`;
const NAMED_CHANNELS = new RegExp(
  ["r(?:ed)?", "g(?:reen)?", "b(?:lue)?"].map(channelPattern).join(String.raw`[\s,;"']{1,20}`) +
    "(?![\\da-f])",
  "iy",
);

/** As style guides have it: `RGB 38, 70, 83` or `CMYK: 54/16/0/67`. */
const MODEL_AND_NUMBERS =
  /(rgb|hs[lbv]|cmyk|lab)[ \t:=]{1,4}((?:-?\d{1,3}(?:\.\d+)?[%°]?(?:[ ]?[,/][ ]?|[ ]{1,3})){2,3}-?\d{1,3}(?:\.\d+)?[%°]?)(?![\p{L}\p{N}])/iuy;

const CSS_FUNCTION = /^(rgba?|hs[lbv]a?|hwb|(ok)?l(ab|ch))$/i;
const COLOR_CALL = /colou?r|rgb|^(fill|stroke|background|vec[34]|float[34])$/i;
/** Numbers under these headings are not red, green and blue. */
const OTHER_MODEL =
  /(?:^|[^a-z])(hs[lbv]a?|cmyk|(?:ok)?l(?:ab|ch)|xyz|hwb)[a-z]{0,5}["']?[ :=]{0,4}$/i;
/** A gap longer than this says no more than its two ends do. */
const GAP_END = 60;

/** The numbers in a call or a tuple, in the order red, green, blue, alpha. */
function channelsIn(inside: string, callee: string): Channels | undefined {
  const parts = inside
    .trim()
    .replace(/,$/, "")
    .replace(/\s+/g, " ")
    .split(/ ?, ?|(?<=\d) (?=[\d.])/);
  const matches = parts.map((part) => ARGUMENT.exec(part));
  const named = matches.filter(
    (match) => match?.[1] && /^(r|g|b|a|red|green|blue|alpha|opacity)$/i.test(match[1]),
  );
  const valueOf = (match: RegExpExecArray | null | undefined): number =>
    Number(match?.[2]) / (match?.[3] ? 255 : 1);
  let values = matches.map((match) => (match?.[1] ? NaN : valueOf(match)));
  if (named.length >= 3 && named.length === parts.length) {
    const ordered = ["r", "g", "b", "ao"].map((initials) =>
      named.find((match) => initials.includes(match![1][0].toLowerCase())),
    );
    values = ordered.slice(0, named.length).map(valueOf);
  } else if (/argb/i.test(callee) && values.length === 4) {
    values.push(values.shift()!);
  } else if (callee === "color" && values.length === 1 && Number.isInteger(values[0])) {
    values = [values[0], values[0], values[0]];
  }
  return areChannels(values) ? values : undefined;
}

/** Reads brackets, and the word that touches them, as one colour if they are. */
function readCall(code: string, start: number, callee: string): Reading | undefined {
  ARGUMENTS.lastIndex = start + callee.length;
  const [brackets, inside] = ARGUMENTS.exec(code) ?? [];
  if (!brackets) return undefined;
  const length = callee.length + brackets.length;
  const notation = `${callee.toLowerCase()}()`;
  const isCss = CSS_FUNCTION.test(callee) && code[start - 1] !== ".";
  const rgba = isCss || callee === "color" ? parseColor(callee + brackets) : undefined;
  if (rgba) return { kind: "marked", notation, rgba, length };
  const channels = channelsIn(inside, callee);
  const model = OTHER_MODEL.exec(code.slice(Math.max(0, start - 16), start) + callee)?.[1];
  if (channels && !model && (callee === "" || COLOR_CALL.test(callee))) {
    return { kind: callee ? "marked" : "tuple", notation, channels, length };
  }
  if (!/^[\s\d.,%°/-]+$/.test(inside)) return undefined;
  const isMeant =
    isCss ||
    /^colou?r$/i.test(callee) ||
    (callee === "" && !model && inside.split(",").length === 3);
  return isMeant
    ? { kind: callee ? "broken" : "word", notation, length }
    : model
      ? { kind: "word", notation: "model", length }
      : undefined;
}

function readNamedChannels(code: string, start: number): Reading | undefined {
  NAMED_CHANNELS.lastIndex = start;
  const match = NAMED_CHANNELS.exec(code);
  const channels = match?.slice(1).map(Number);
  return channels && areChannels(channels)
    ? { kind: "marked", notation: "named", channels, length: match![0].length }
    : undefined;
}

function readModelAndNumbers(code: string, start: number): Reading | undefined {
  MODEL_AND_NUMBERS.lastIndex = start;
  const [whole, model, numbers] = MODEL_AND_NUMBERS.exec(code) ?? [];
  if (!whole) return undefined;
  const { length } = whole;
  if (!/rgb/i.test(model)) return { kind: "word", notation: "model", length };
  const channels = numbers.split(/[ ,/]+/).map(Number);
  return channels.length === 3 && areChannels(channels)
    ? { kind: "marked", notation: "rgb()", channels, length }
    : undefined;
}

function readWord(word: string): Reading {
  const { length } = word;
  const rgba = parseColor(word);
  const [mark] = /^(#|0x)/i.exec(word) ?? [];
  if (mark) {
    // "#1" is a rank and "#sunset" a tag, but "#12345" and "#26465g" are slips.
    const digits = word.slice(mark.length);
    const strays = digits.replace(/[\da-f]/gi, "").length;
    const isSlip = /^\d{1,2}$/.test(digits)
      ? false
      : strays <= 1 || (strays === 2 && /\d/.test(digits)) || /^(.)\1\1/.test(digits);
    return {
      kind: rgba ? "marked" : isSlip ? "broken" : "word",
      notation: mark.toLowerCase(),
      rgba,
      length,
    };
  }
  const isHex = rgba !== undefined && /^[\da-f]+$/i.test(word);
  return {
    kind: isHex && length > 3 ? "bare" : rgba ? "weak" : "word",
    notation: isHex ? "hex" : "name",
    rgba,
    length,
  };
}

export function tokensOf(page: Page): Token[] {
  const { code } = page;
  const tokens: Token[] = [];
  const gapOf = (from: number, to: number): string =>
    to - from > 2 * GAP_END
      ? code.slice(from, from + GAP_END) + code.slice(to - GAP_END, to)
      : code.slice(from, to);
  const finder = new RegExp(WORD_OR_OPENER);
  for (let match = finder.exec(code); match; match = finder.exec(code)) {
    const start = match.index;
    const word = /[([{]/.test(match[0]) ? "" : match[0];
    // Brackets that touch a word are its arguments or its index.
    if (!word && /[\p{L}\p{N}]/u.test(code[start - 1] ?? "")) continue;
    const reading =
      readCall(code, start, word) ??
      (/^r(ed)?$/i.test(word) ? readNamedChannels(code, start) : undefined) ??
      (word ? (readModelAndNumbers(code, start) ?? readWord(word)) : undefined);
    if (!reading) continue;
    const end = (finder.lastIndex = start + reading.length);
    const last = tokens.at(-1);
    const before = last ? (last.after = gapOf(last.end, start)) : `\n${gapOf(0, start)}`;
    // Spreading the reading takes several times as long.
    tokens.push({
      kind: reading.kind,
      notation: reading.notation,
      rgba: reading.rgba,
      channels: reading.channels,
      text: code.slice(start, end),
      start,
      end,
      line: page.lineAt(start),
      before,
      after: "",
    });
    // A name may add a few words to each colour.
    limitCount(tokens.length / 12);
  }
  const last = tokens.at(-1);
  if (last) last.after = `${gapOf(last.end, code.length)}\n`;
  return tokens;
}
