// Gives the colours that were found in pasted text their names and groups.
import type { Entry } from "../types";
import { isWrapper } from "./groups";
import type { Find } from "./text-choice";
import type { Page } from "./text-page";

/** No more of a line than this is looked at, on either side of a colour. */
const REACH = 240;

const CELL =
  /"((?:[^"]|"")*)"|(?<![\p{L}\p{N}])'([^']*)'|((?:[^,;\t|:=()[\]{}"'`]|(?<=\p{L})'(?=\p{L}))+)/gu;
const DECLARATION =
  /^(?:(?:export|public|private|static|final|const|let|var|val|int|colou?r|string|vec[34]|#define|new)\s+)+(?=[\w$]+$)/;
/** These say what kind of value follows, and not whose it is. */
const NOT_A_NAME =
  /^((new |ui|ns|three\.|p5?\.|this\.)?colou?r(\.\w+)?|hex( ?code)?|html|rgba?|hs[lbv]a?|cmyk|lab|value|code|string|fill|stroke|and|or|new|0x|[\d.]+(%|deg))$/i;
const NAME_FIELD =
  /\b(?:name|label|title)["']?[ \t]{0,9}[:=][ \t]{0,9}(?:"([^"\n]*)"|'([^'\n]*)'|([^,\n}]{1,200}))/gi;

/** The pieces of some text that could be names. */
function cellsOf(text: string): string[] {
  return [...text.matchAll(CELL)]
    .map(
      ([, doubled, single, plain]) =>
        doubled?.replaceAll('""', '"') ??
        single ??
        plain
          .replace(/^[\s*_\-–—→>·•/$@.]+|[\s*_\-–—→>·•/.]+$/g, "")
          .replace(DECLARATION, "")
          .replace(/\s+(HEX|RGB)$/, ""),
    )
    .filter((cell) => /[\p{L}\p{N}\p{So}]/u.test(cell) && !NOT_A_NAME.test(cell.trim()));
}

/** Words are preferred to numbers. Several numbers are more likely the colour's own. */
function nameAmong(cells: string[]): string | undefined {
  return (
    cells.find((cell) => !/^[\d\s.%°,]+$/.test(cell)) ??
    (cells.length === 1 && /^\d+$/.test(cells[0]) ? cells[0] : undefined)
  );
}

/** The text on each side of each colour, as far as the next colour or the end of the line. */
function sidesOf(
  page: Page,
  finds: readonly Find[],
  index: number,
): [before: string, after: string] {
  const { first, last } = finds[index];
  const from = Math.max(
    page.spanOf(first.line)[0],
    finds[index - 1]?.last.end ?? 0,
    first.start - REACH,
  );
  const to = Math.min(
    page.spanOf(page.lineAt(last.end - 1))[1],
    finds[index + 1]?.first.start ?? Infinity,
    last.end + REACH,
  );
  let [before, after] = [page.code.slice(from, first.start), page.code.slice(last.end, to)];
  // A quote that opens just before a colour closes just after it.
  if (/["'`]$/.test(before) && after[0] === before.at(-1))
    [before, after] = [before.slice(0, -1), after.slice(1)];
  // What stands before the bracket of a list names the list.
  const isWrapped = /^\s*[)\]]/.test(after) && /[([]\s*$/.test(before);
  const opener = isWrapped
    ? -1
    : before
        .replace(/\([^()]*\)|\[[^[\]]*\]|"[^"]*"/g, (closed) => " ".repeat(closed.length))
        .search(/[([{][^([{]*$/);
  return [before.slice(opener + 1), after];
}

function namesOnLines(page: Page, finds: readonly Find[]): (string | undefined)[] {
  let readsBack = true;
  return finds.map(({ first }, index) => {
    const [before, after] = sidesOf(page, finds, index).map(cellsOf);
    const startsLine = finds[index - 1]?.last.line !== first.line;
    if (startsLine && finds[index + 1]?.first.line !== first.line) {
      return nameAmong([...before, ...after]) ?? page.notes.get(first.line);
    }
    if (startsLine) readsBack = before.length > 0;
    return readsBack ? before.at(-1) : after[0];
  });
}

/** Such as `name: "Ink"`, if there is one for each colour. */
function namesInFields({ code }: Page, finds: readonly Find[]): string[] | undefined {
  const fields = [...code.matchAll(NAME_FIELD)];
  // The palette may have a name too.
  const own = fields.slice(Math.max(0, Math.min(1, fields.length - finds.length)));
  const areBeside = own.every(
    ({ index }, at) =>
      index > (finds[at - 1]?.last.start ?? -1) && index < (finds[at + 1]?.first.start ?? Infinity),
  );
  if (own.length !== finds.length || !areBeside) return undefined;
  return own.map(([, doubled, single, plain]) => (doubled ?? single ?? plain).trim());
}

/** The nearest line above or below that has words, if it has no colour. */
function neighbourOf(
  page: Page,
  finds: readonly Find[],
  index: number,
  step: number,
): number | undefined {
  const [own, limit] =
    step < 0
      ? [finds[index].first.line, finds[index - 1]?.last.line ?? 0]
      : [finds[index].last.line, finds[index + 1]?.first.line ?? page.lineAt(Infinity) + 1];
  for (let line = own + step; step * (limit - line) > 0 && Math.abs(line - own) < 4; line += step) {
    if (headingAt(page, line) !== undefined) return line;
  }
  return undefined;
}

/** What a line says, if that is one thing. */
function headingAt(page: Page, line: number): string | undefined {
  const text = page.code.slice(...page.spanOf(line));
  const cells = text.length > REACH || /[[\]{}=]|: *\S/.test(text) ? [] : cellsOf(text);
  return cells.length === 1 ? cells[0] : undefined;
}

/** Each colour's group: the key of the brackets around it, or the heading above it. */
function groupsOf(
  page: Page,
  finds: readonly Find[],
  nameLines: ReadonlySet<number | undefined>,
): (string | undefined)[] {
  const open: { name?: string; indent?: number }[] = [];
  let [place, line] = [0, 1];
  const enterLine = (hasColor: boolean): void => {
    const text = page.code.slice(...page.spanOf(line));
    const indent = text.search(/\S/);
    const name = hasColor || nameLines.has(line) ? undefined : headingAt(page, line);
    while (indent >= 0 && (open.at(-1)?.indent ?? -1) > indent - (name ? 1 : 0)) open.pop();
    // In YAML, a key holds only what is indented under it.
    const nextIndent = page.code
      .slice(page.spanOf(line)[1] + 1, page.spanOf(line)[1] + REACH)
      .search(/\S/);
    if (name) open.push({ name, indent: nextIndent > indent ? indent + 1 : indent });
  };
  return finds.map(({ first, last }) => {
    for (; line <= first.line; line++) enterLine(line === first.line);
    for (const { 0: bracket, index } of page.code.slice(place, first.start).matchAll(/[[\]{}]/g)) {
      const key = /([\p{L}\p{N}_-]+)["']? ?[:=] ?$/u.exec(
        page.code.slice(Math.max(0, place + index - 60), place + index),
      );
      if ("[{".includes(bracket)) open.push({ name: key?.[1] });
      else open.pop();
    }
    [place, line] = [last.end, Math.max(line, page.lineAt(last.end - 1) + 1)];
    return open
      .slice(-8)
      .map(({ name }) => name)
      .filter((name) => name && !isWrapper(name))
      .at(-1);
  });
}

/** The cells of the line above, if all the colours are in one row and it has as many. */
function namesOfColumns(page: Page, finds: readonly Find[]): string[] | undefined {
  const { line } = finds[0].first;
  if (line === 1 || finds.length < 2 || finds.at(-1)!.first.line !== line) return undefined;
  const text = page.code.slice(...page.spanOf(line - 1));
  const cells = /[[\]{}=:]/.test(text) ? [] : cellsOf(text);
  return cells.length === finds.length ? cells : undefined;
}

/** The colours, with whatever the text around them calls them. */
export function labelled(page: Page, finds: readonly Find[]): Entry[] {
  if (finds.length === 0) return [];
  let names =
    namesInFields(page, finds) ?? namesOfColumns(page, finds) ?? namesOnLines(page, finds);
  let nameLines: (number | undefined)[] = [];
  for (const step of names.every((name) => !name) ? [-1, 1] : []) {
    const lines = finds.map((_, index) => neighbourOf(page, finds, index, step));
    if (nameLines.length > 0 || lines.includes(undefined)) continue;
    nameLines = lines;
    names = lines.map((line) => headingAt(page, line!));
  }
  const groups = groupsOf(page, finds, new Set(nameLines));
  return finds.map(({ rgba }, index) => ({
    rgba,
    name: names[index]?.trim(),
    group: groups[index],
  }));
}
