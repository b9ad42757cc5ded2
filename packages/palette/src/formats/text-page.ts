// Pasted text, with what cannot hold its colours blanked out, so that every place stays the same.

/** Text that is ready to be searched. */
export interface Page {
  readonly code: string;
  /** By line number: what a comment at its end says. */
  readonly notes: ReadonlyMap<number, string>;
  readonly links: readonly string[];
  /** The number of the line that a place is on, from 1. */
  lineAt(place: number): number;
  /** Where a line starts, and where it ends. */
  spanOf(line: number): [start: number, end: number];
}

const LINK = /(?:https?:\/\/|www\.|\b[a-z-]{3,40}\.(?:co|com|io|space|app)\/)[^\s"'<>)\]]+/;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))/;
/** A `#` and a space start one, unless hex digits follow, or it heads a column of numbers. */
const LINE_COMMENT =
  /\/\/.*|^[ \t]*(?:;|sep=.?$).*|(?<!\S)#(?: +(?![ |,]|[\da-f]{6}\b|[\da-f]{3} *$).*)?$/;
const LIST_MARKER = /^[ \t]*(?:\d{1,3}[.)]|[-*+•>]|#{2,6})[ \t]+/;
const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/;
const NOT_COLORS = new RegExp(
  [LINK, BLOCK_COMMENT, LINE_COMMENT, LIST_MARKER, UUID]
    .map(({ source }) => `(${source})`)
    .join("|"),
  "gim",
);

export function pageOf(typed: string): Page {
  // East Asian keyboards type full-width digits and commas, and word processors curl quotes.
  const text = typed
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[“”]/g, '"')
    .replace(/‘|’(?!\p{L})/gu, "'")
    .replace(/[\u00a0\u3000]/g, " ");
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1))
    starts.push(end + 1);
  const lineAt = (place: number): number => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= place) low = middle;
      else high = middle;
    }
    return low + 1;
  };

  const notes = new Map<number, string>();
  const links: string[] = [];
  const blank = (
    found: string,
    link?: string,
    block?: string,
    comment?: string,
    _marker?: string,
    _uuid?: string,
    place = 0,
  ): string => {
    if (link) links.push(link);
    const note = (comment ?? block)
      ?.slice(0, 200)
      .replace(/^[\s/*#;]+/, "")
      .split("*/")[0]
      .trim();
    if (note) notes.set(lineAt(place), note);
    return found.replace(/[^\n]/g, " ");
  };
  return {
    ...{ code: text.replace(NOT_COLORS, blank), notes, links, lineAt },
    spanOf: (line) => [starts[line - 1], (starts[line] ?? text.length + 1) - 1],
  };
}
