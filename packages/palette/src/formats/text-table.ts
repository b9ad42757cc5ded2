// Tables: those whose headings say where the colour is, and rows of red, green and blue.
import { parseColor } from "../color/parse";
import type { Entry } from "../types";
import { alphaOrderOf, parseAlphaFirst } from "./alpha-order";
import { areChannels, channelReader } from "./channels";
import { refuseLine, type Line } from "./lines";
import type { Warn } from "./refusal";
import { isEatenNumber, refuseColor, warnIfEaten } from "./slips";

const NUMBER = /^(\d+|\d*\.\d+)(E[+-]\d+)?$/;
/** The rule under a Markdown table's headings. */
const RULE = /^[\s|:+=-]+$/;

/** Splits a row as CSV does. Without a separator, at its spaces. */
function cellsOf(text: string, separator?: string): string[] {
  const cells = [""];
  let [isQuoted, depth] = [false, 0];
  const row =
    separator === "|" ? text.replace(/^\||\|$/g, "") : separator ? text : text.replace(/\s+/g, " ");
  for (let place = 0; place < row.length; place++) {
    const letter = row[place];
    depth = Math.max(0, depth + Number(letter === "(") - Number(letter === ")"));
    if (letter === '"' && isQuoted && row[place + 1] === '"')
      cells[cells.length - 1] += row[place++];
    else if (letter === '"' && (isQuoted || /^ {0,9}$/.test(cells[cells.length - 1])))
      isQuoted = !isQuoted;
    else if (letter === (separator ?? " ") && !isQuoted && depth === 0) cells.push("");
    else cells[cells.length - 1] += letter;
  }
  return cells.map((cell) => (separator === "|" ? cell.replace(/[`*]/g, "") : cell).trim());
}

/** A quoted cell may run on to the next line. */
function withCellsWhole(lines: readonly Line[]): Line[] {
  const rows: Line[] = [];
  let isOpen = false;
  for (const line of lines) {
    const last: Line | undefined = isOpen && line.text.includes('"') ? rows.pop() : undefined;
    rows.push(last ? { ...last, text: `${last.text} ${line.text}` } : line);
    isOpen = !last && /(^|[,;\t])"[^"]*$/.test(line.text) && line.text.split('"').length % 2 === 0;
  }
  return rows;
}

/** The columns that hold a colour's code, if a heading says so and the cells bear it out. */
function codeColumns(headings: string[], rows: string[][]): number[] {
  return [...headings.keys()].filter((column) => {
    const codes = rows.filter((cells) =>
      /^(#|0x)?[\da-f]{6}([\da-f]{2})?$|^#[\da-f]{3}$/i.test(cells[column] ?? ""),
    );
    return (
      /hex|html|code|value|rgb|colou?r|farbe|couleur/i.test(headings[column]) &&
      codes.length >= rows.length / (/hex/i.test(headings[column]) ? 9 : 2)
    );
  });
}

/** Reads a table whose first line has its headings. Undefined if they do not name a colour. */
export function readTable([heading, ...lines]: Line[], warn: Warn): Entry[] | undefined {
  if (heading.text.length > 2000 || /[[\]{}=]|#[\da-f]{3}|\d{6}/i.test(heading.text))
    return undefined;
  const separator = ["|", "\t", ";", ","].find((mark) => heading.text.includes(mark));
  const headings = cellsOf(heading.text, separator);
  const body = withCellsWhole(lines.filter(({ text }) => !RULE.test(text)));
  const rows = body.map(({ text }) => cellsOf(text, separator));
  const columnOf = (pattern: RegExp): number => headings.findIndex((title) => pattern.test(title));
  const channels = ["r(ed)?", "g(reen)?", "b(lue)?", "(a|alpha)"].map((name) =>
    columnOf(new RegExp(`^(s?rgb[ _-]?)?${name}( ?\\(.*\\))?$`, "i")),
  );
  // "red, green, blue" is also a list of three colours.
  const hasChannels =
    !channels.slice(0, 3).includes(-1) &&
    rows.some((cells) => NUMBER.test(cells[channels[0]] ?? ""));
  const codes =
    separator && headings.length > 1 && rows.length > 0 ? codeColumns(headings, rows) : [];
  if (!hasChannels && codes.length !== 1) return undefined;

  const groupColumn = columnOf(/^(group|palette|family|category)( name)?$/i);
  const isText = (column: number): boolean =>
    ![...codes, ...channels, groupColumn].includes(column) &&
    rows.some((cells) => /\p{L}/u.test(cells[column] ?? "") && !/\(/.test(cells[column]));
  const titled = headings.findIndex(
    (title, column) => column !== groupColumn && /name|label|title|token|shade|step/i.test(title),
  );
  const nameColumn = titled >= 0 ? titled : ([...headings.keys()].find(isText) ?? -1);
  const details = (cells: string[]): Partial<Entry> => ({
    name: cells[nameColumn],
    group: cells[groupColumn],
  });
  if (hasChannels) {
    const all = rows.map((cells, index) => {
      const levels = channels
        .filter((column) => column >= 0)
        .map((column) => (NUMBER.test(cells[column] ?? "") ? Number(cells[column]) : NaN));
      if (cells.slice(headings.length).join("") === "" && areChannels(levels)) return levels;
      return refuseLine(
        body[index],
        "should have whole numbers from 0 to 255 under red, green and blue.",
      );
    });
    const read = channelReader(all, warn);
    return rows.map((cells, index) => ({ ...details(cells), rgba: read(all[index]) }));
  }
  // A name with a comma that was not quoted has moved the columns, so they cannot be trusted.
  if (rows.some((cells) => cells.slice(headings.length).join("") !== "")) return undefined;
  const words = rows.map((cells) => cells[codes[0]] ?? "");
  const hasAlphaFirst = alphaOrderOf(words, warn);
  return rows.map((cells, index) => {
    const [word, place] = [words[index], `on line ${body[index].number}`];
    warnIfEaten(word, place, warn);
    const rgba =
      (hasAlphaFirst(word) ? parseAlphaFirst : parseColor)(word) ??
      refuseColor(word, place, isEatenNumber(word));
    return { ...details(cells), rgba };
  });
}

interface LevelRow {
  readonly line: Line;
  readonly numbers: string[];
  readonly name: string;
}

/** A row's run of three or more numbers, and the rest of it. */
function levelsIn(line: Line): LevelRow | undefined {
  const separator = [",", "\t", ";", "|"].find((mark) => line.text.split(mark, 3).length === 3);
  const split = (cell: string): string[] =>
    separator && !/^[\d.]+ [\d. ]/.test(cell) ? cell.split(/ ?[:=] ?/) : cell.split(/[\s:=,;]+/);
  const cells = (separator ? cellsOf(line.text, separator) : [line.text]).flatMap(split);
  // "38, 70, 83 Ink" has its name in the last number's cell.
  const last = /^([\d.]+) (.+)$/.exec(cells[2] ?? "");
  if (last && NUMBER.test(cells[0]) && NUMBER.test(cells[1])) cells.splice(2, 1, last[1], last[2]);
  const start = cells.findIndex((_, index) =>
    [0, 1, 2].every((step) => NUMBER.test(cells[index + step] ?? "")),
  );
  if (start < 0) return undefined;
  let end = start;
  while (NUMBER.test(cells[end] ?? "")) end++;
  const rest = [...cells.slice(0, start), ...cells.slice(end)].filter(
    (cell) => cell !== "" && !/^rgb$/i.test(cell),
  );
  return { line, numbers: cells.slice(start, end), name: rest.join(" ") };
}

/** Rows of `red green blue` and perhaps a name. Undefined if the text is not made of them. */
export function readLevelRows(lines: Line[], warn: Warn): Entry[] | undefined {
  const parsed = lines.map((line) =>
    line.text.length > 1000 || /^\d+-/.test(line.text) ? undefined : levelsIn(line),
  );
  const rows = parsed.filter((row) => row !== undefined);
  const levels = rows.flatMap(({ numbers }) => numbers);
  // 111 222 333 are greys in hex.
  if (rows.length < lines.length / 2 || levels.every((word) => /^(\d)\1\1$/.test(word)))
    return undefined;
  const areShortHex = levels.every((word) => /^\d{3}$/.test(word));
  if (areShortHex && levels.some((word) => Number(word) > 255)) return undefined;
  if (areShortHex && rows.every(({ name }) => name === "" || parseColor(name))) {
    refuseLine(rows[0].line, "could be hex colours or RGB levels. Add # to each, or write rgb(…).");
  }
  const gap = lines.find(
    (line, index) => !parsed[index] && index > parsed.indexOf(rows[0]) && /\d/.test(line.text),
  );
  const areCounted =
    rows.length > 1 &&
    rows.every(
      ({ numbers }, index) =>
        numbers.length === 4 && Number(numbers[0]) === Number(rows[0].numbers[0]) + index,
    );
  const all = rows.map(({ line, numbers }) => {
    const channels = numbers.slice(areCounted ? 1 : 0).map(Number);
    if (channels.length > 3)
      refuseLine(
        line,
        "should hold one colour: red, green and blue. For more columns, add headings.",
      );
    return areChannels(channels)
      ? channels
      : refuseLine(line, "should give red, green and blue from 0 to 255.");
  });
  if (gap) refuseLine(gap, "should give red, green and blue from 0 to 255.");
  const read = channelReader(all, warn);
  return rows.map(({ name }, index) => ({ rgba: read(all[index]), name }));
}
