const UNTITLED = "(gen)zine";
/** File systems allow 255 bytes, and the ending and a browser's " (1)" need some. */
const MOST_BYTES = 200;
/** What Windows or Unix forbids, and the marks that reverse text and so disguise an ending. */
const FORBIDDEN = /[\\/:*?"<>|\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A title as the name of a file, changed only where a file system would refuse it. */
export function fileName(title: string | undefined, ending: string): string {
  const plain = (title ?? "")
    .replace(/\s+/g, " ")
    .replace(FORBIDDEN, "_")
    .replace(/^[\s.]+/, "");
  // This stops before a character that does not fit, never inside one.
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MOST_BYTES));
  const name = plain
    .slice(0, read)
    .replace(/[\s.]+$/, "")
    .replace(WINDOWS_DEVICE, "$1_");
  return (name || UNTITLED) + ending;
}
