// Decides which words of pasted text are its colours. The rest are labels.
import { describeValue, type Rgba } from "@p5-atelier/core";
import { refuse, type Warn } from "./refusal";
import { isEatenNumber, isNearlyHex, isNearlyNamed, refuseColor, warnIfEaten } from "./slips";
import type { Token } from "./text-tokens";

/** One colour, and the tokens that give it: more than one if it is written in several ways. */
export interface Find {
  readonly rgba: Rgba;
  readonly first: Token;
  last: Token;
}

/** Rounded hsl() percentages stray this far from the colour that they stand for. */
const SAME_COLOR = 4 / 255;
const NAMING_KEY = /^(name|label|title|id|description|type|role|author|tags?|category)$/i;

export function areAlike(first: Rgba, second: Rgba): boolean {
  return first.every((channel, index) => Math.abs(channel - second[index]) <= SAME_COLOR);
}

const isKey = ({ after }: Token): boolean => /^["'`*]{0,3} {0,9}[:=]/.test(after);
const followsKey = ({ before }: Token): boolean => /^[^\n]*[:=]>?[ \t]*["'`]?$/.test(before);
const isCapitalised = ({ text }: Token): boolean => /^\p{Lu}\p{Ll}/u.test(text) && !/\d/.test(text);
const isNumber = ({ text }: Token): boolean => /^\d+$/.test(text);
const isYear = ({ text }: Token): boolean => /^(19|20)\d\d$/.test(text);
const startsLine = ({ before }: Token): boolean => before.includes("\n");
const endsLine = ({ after }: Token): boolean => /^[^[{(]*\n/.test(after);
const placeOf = ({ line }: Token): string => `on line ${line}`;

/** Whether it is all that its cell, its line or its place in a list holds. */
function standsAlone({ before, after }: Token): boolean {
  return /[,;|[\n\t][\s"'`]*$/.test(before) && /^["'` ]*[,;|\]\n\t]/.test(after);
}

/** The colours that could not be labels. */
function sureTokens(tokens: readonly Token[]): Token[] {
  const hasMarked = tokens.some(({ kind }) => kind === "marked");
  const hasStronger = hasMarked || tokens.some(({ kind }) => kind === "tuple");
  return tokens.filter((token, index) => {
    const { kind, text } = token;
    if (kind === "tuple")
      return !hasMarked || !followsKey(token) || /rgb|colou?r/i.test(tokens[index - 1].text);
    const isSelector = /^#[a-f]+$/.test(text) && /^ *\{/.test(token.after);
    if (kind !== "bare") return kind === "marked" && !isSelector;
    const next = tokens[index + 1];
    if (/^(hex|html)$/i.test(tokens[index - 1]?.text ?? "") && !startsLine(token)) return true;
    if (isCapitalised(token) || (isKey(token) && next?.rgba && next.kind !== "weak")) return false;
    // "facade" and "202401" need company that is no better marked than they are.
    const isMixed = /\d/.test(text) && /[a-f]/i.test(text);
    return !hasStronger || isMixed || /^(.)\1+$/.test(text);
  });
}

/** Joins neighbours that are one colour in two notations. */
function findsOf(tokens: readonly Token[], colors: ReadonlySet<Token>): Find[] {
  const finds: Find[] = [];
  let notations: string[] = [];
  for (const token of tokens) {
    if (!colors.has(token) && token.kind !== "bare") continue;
    const last = finds.at(-1);
    const isTwin =
      last &&
      token.kind !== "weak" &&
      last.first.kind !== "weak" &&
      token.line - last.last.line <= 1 &&
      !notations.includes(token.notation) &&
      areAlike(last.rgba, token.rgba!);
    if (isTwin) {
      // Hex digits are exact, where percentages have been rounded.
      finds[finds.length - 1] = {
        ...last,
        last: token,
        rgba: /^(#|hex)$/.test(token.notation) ? token.rgba! : last.rgba,
      };
      notations.push(token.notation);
    } else if (colors.has(token)) {
      finds.push({ rgba: token.rgba!, first: token, last: token });
      notations = [token.notation];
    }
  }
  return finds;
}

/** How far apart two words are: 0 for a space or a colon, 1 for a comma, and 2 for a new line. */
function distanceOf(gap: string): number {
  return gap.includes("\n") ? 2 : /[,;|\t]/.test(gap) ? 1 : 0;
}

/** The words of the text, with the sure colours among them. */
class Reading {
  readonly finds: Find[];
  /** Every token that is not part of a sure colour. */
  readonly others: Token[];
  private readonly indexes: Map<Token, number>;
  private readonly inFinds: Set<Token> = new Set();

  constructor(
    readonly tokens: readonly Token[],
    readonly sure: readonly Token[],
  ) {
    this.indexes = new Map(tokens.map((token, index) => [token, index]));
    this.finds = findsOf(tokens, new Set(sure));
    for (const { first, last } of this.finds) {
      for (const token of tokens.slice(this.indexes.get(first), this.indexes.get(last)! + 1))
        this.inFinds.add(token);
    }
    this.others = tokens.filter((token) => !this.inFinds.has(token));
  }

  beside(token: Token, step: number): Token | undefined {
    return this.tokens[this.indexes.get(token)! + step];
  }

  isSure(token: Token | undefined): boolean {
    return token !== undefined && this.inFinds.has(token);
  }

  /** The word next to each colour, if all have one on the same side. */
  labels(): { words: Token[]; side: number } | undefined {
    for (const side of [-1, 1]) {
      const words = this.finds.map(({ first, last }) => this.beside(side < 0 ? first : last, side));
      if (words.length > 0 && words.every((word) => word && !this.isSure(word)))
        return { words: words as Token[], side };
    }
    return undefined;
  }
}

/** In text whose every word could be a colour: whether those beside the sure ones are labels. */
function areLabels(reading: Reading, warn: Warn): boolean {
  const { words, side } = reading.labels() ?? {};
  const example = (words ?? reading.others)[0];
  const doubt = (taken: string, other: string): void =>
    warn(
      `${describeValue(example.text)} ${placeOf(example)} could be a colour or a label, and was read as ${taken}. ${other}`,
    );
  if (!words || !side) {
    if (reading.finds.length > 0 && reading.others.some(isCapitalised))
      doubt("a colour", "Put a colon after a label.");
    return false;
  }
  if (words.some(isCapitalised) || words.every(isKey)) return true;
  if (words.some(({ notation, text }) => notation === "hex" && /[a-f]/i.test(text))) return false;
  const toColor = words.map((word) => distanceOf(side < 0 ? word.after : word.before));
  const toOthers = words
    .slice(side < 0 ? 1 : 0, side < 0 ? undefined : -1)
    .map((word) => distanceOf(side < 0 ? word.before : word.after));
  const nearest = toColor.reduce((first, second) => Math.max(first, second));
  if (words.length > 1 && toOthers.every((distance) => distance > nearest)) return true;
  if (words.length > 1 && words.every(isNumber) && reading.sure[0].kind !== "bare") return true;
  if (nearest === 2 && words.length > 1)
    doubt("a label", "For a list of colours, part them with commas.");
  else if (nearest === 0) doubt("a colour", "Put a colon after a label.");
  return nearest === 2 && words.length > 1;
}

/** Among labels or code: the doubtful words that are colours after all. Refuses any slips. */
function doubtfulColors(reading: Reading): Token[] {
  const { finds, others } = reading;
  const labels = reading.labels();
  const findsOnLine = new Map<number, number>();
  for (const { first } of finds)
    findsOnLine.set(first.line, (findsOnLine.get(first.line) ?? 0) + 1);
  const areBare = finds.length > 0 && finds.every(({ first }) => first.kind === "bare");
  const areNamedByLine =
    labels?.words.every(({ line }) => !findsOnLine.has(line)) && finds.length > 1;
  const haveLabelsOnLines = finds.every(({ first }) => !startsLine(first));

  return others.filter((token) => {
    const { text, rgba, line } = token;
    const [previous, next] = [reading.beside(token, -1), reading.beside(token, 1)];
    const onLine = findsOnLine.get(line) ?? 0;
    const isValue =
      followsKey(token) &&
      /^["'`]?[ \t]*[,;}\n]/.test(token.after) &&
      !NAMING_KEY.test(previous?.text ?? "name");
    if (isKey(token) || token.notation === "model") return false;
    if (areBare && onLine === 0 && isEatenNumber(text) && (isValue || standsAlone(token)))
      refuseColor(text, placeOf(token), true);
    // "Night 1122", in the shape of the rows around it. Above them it may be a title with a year.
    const isRow = onLine === 0 && endsLine(token) && !startsLine(token) && haveLabelsOnLines;
    if (areBare && isRow && isEatenNumber(text) && (line > finds[0].first.line || !isYear(token)))
      refuseColor(text, placeOf(token), true);
    const isItem = (!labels || finds.length === 1) && standsAlone(token);
    if (isNearlyHex(text) && (areBare || isItem) && !isNumber(token))
      refuseColor(text, placeOf(token));
    // Code is full of numbers such as 100. Beside a # or a call, only quotes make one a colour.
    const isLoneNumber = isNumber(token) && text.length === 3 && !/["'`]$/.test(token.before);
    if (isLoneNumber && !areBare && finds.length > 0) return false;
    if (isValue) {
      const namesNeighbour = reading.isSure(reading.beside(token, -2)) && previous?.line !== line;
      const isColorValue = rgba && !(isNumber(token) && text.length === 3) && !isCapitalised(token);
      return (
        isColorValue &&
        !namesNeighbour &&
        !reading.isSure(previous) &&
        !(reading.isSure(next) && next?.line === line)
      );
    }
    // What is left can be a colour only where its neighbours are.
    const isInList = [previous, next].some((neighbour) => neighbour?.rgba) && standsAlone(token);
    if (
      !isInList ||
      areNamedByLine ||
      (onLine > 0 && labels && finds.length > 1) ||
      (onLine === 1 && findsOnLine.size > 1)
    ) {
      if (
        onLine === 0 &&
        areBare &&
        rgba &&
        isNumber(token) &&
        endsLine(token) &&
        !startsLine(token)
      )
        return true;
      return (
        onLine === 0 &&
        !areNamedByLine &&
        rgba !== undefined &&
        standsAlone(token) &&
        !isNumber(token) &&
        !isCapitalised(token)
      );
    }
    const isOwnLine = startsLine(token) && endsLine(token) && !/["'`]/.test(token.after[0]);
    if (rgba)
      return !isCapitalised(token) || (!isOwnLine && finds.length !== 1) || finds.length === 0;
    const isHeading = isOwnLine && next !== undefined && (!previous || !/^[a-z\d]/.test(text));
    const isOnlyName = finds.length === 1 && labels !== undefined;
    if ((isHeading || isOnlyName) && !isNearlyNamed(text) && finds.length > 0) return false;
    return refuseColor(text, placeOf(token), areBare);
  });
}

/** Drops a title, and column headings under it. One unknown word alone may be a typing error. */
function withoutHeadings(tokens: readonly Token[]): readonly Token[] {
  let rest = tokens;
  for (let count = 0; count < 2 && rest.length > 0; count++) {
    const length = rest.findIndex(({ line }) => line !== rest[0].line);
    const words = rest.slice(0, Math.max(0, length));
    const unknown = words.filter((word) => word.kind === "word" && !isNumber(word));
    const isPlain = words.every(
      (word) => ["word", "weak"].includes(word.kind) && !isNearlyHex(word.text) && !isKey(word),
    );
    const isHeading =
      words.length === 1
        ? /^(hex|colou?rs?|palette|swatches)$/i.test(words[0].text)
        : unknown.length > words.length / 2;
    if (!isPlain || !isHeading) break;
    rest = rest.slice(length);
  }
  return rest;
}

/** Whether the text is one row of names, and one of their colours. */
function headsColumns(tokens: readonly Token[], sure: readonly Token[]): boolean {
  const line = sure[0]?.line;
  const names = tokens.filter((token) => token.line !== line);
  return (
    sure.length > 1 &&
    names.length + sure.length === tokens.length &&
    names.every((name) => name.line === line - 1) &&
    names.filter((name) => distanceOf(name.before) > 0 && isCapitalised(name)).length ===
      sure.length
  );
}

/** The colours among some tokens, in order. A word that was meant for one is never dropped unseen. */
export function chooseColors(tokens: readonly Token[], warn: Warn): Find[] {
  for (const token of tokens) {
    // In a style sheet, "#header {" is a selector.
    if (token.kind === "broken" && !/^[^\n,;]*\{/.test(token.after))
      refuseColor(token.text, placeOf(token));
  }
  const sure = sureTokens(tokens);
  if (headsColumns(tokens, sure)) return findsOf(tokens, new Set(sure));
  const body = new Reading(withoutHeadings(tokens), sure);
  const areBare = sure.length > 0 && sure.every(({ kind }) => kind === "bare");
  let doubtful: Token[];
  if (body.others.every(({ rgba }) => rgba) && !(sure.length === 0 && body.others.some(isKey))) {
    const isLabelled = body.others.length > 0 && areLabels(body, warn);
    doubtful = isLabelled ? doubtfulColors(body) : body.others;
  } else {
    const slip = body.others.find(({ notation, kind }) => notation === "()" && kind === "word");
    if (slip && sure.some(({ kind }) => kind === "tuple")) {
      refuse(
        `${describeValue(slip.text)} ${placeOf(slip)} should have red, green and blue from 0 to 255.`,
      );
    }
    doubtful = doubtfulColors(new Reading(tokens, sure));
    // With no sure colour and no sign of code, it is a list, and every word must be one.
    const unknown = body.others.find(({ rgba }) => !rgba);
    const isCode = body.others.some((token) => isKey(token) || /["'`]$/.test(token.before));
    if (sure.length === 0 && unknown && !isCode) refuseColor(unknown.text, placeOf(unknown));
  }
  if (areBare) for (const token of doubtful) warnIfEaten(token.text, placeOf(token), warn);
  return findsOf(tokens, new Set([...sure, ...doubtful]));
}
