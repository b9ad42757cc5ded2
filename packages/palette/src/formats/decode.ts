import { hasSignature } from "./binary";
import { refuse, type Warn } from "./refusal";

const SNIFF_BYTES = 512;

/** UTF-16 is known by its byte-order mark, or by the zero beside each digit and Latin letter. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (hasSignature(bytes, "\xff\xfe")) return "utf-16le";
  if (hasSignature(bytes, "\xfe\xff")) return "utf-16be";
  const start = bytes.subarray(0, SNIFF_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= start.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    text += String.fromCodePoint(Math.min(view.getUint32(offset, littleEndian), 0x10ffff));
  }
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a short cut in some Node releases that takes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Text that is not valid UTF-8. Its colours are safe either way: only names can go wrong. */
function decodeUnknown(bytes: Uint8Array, warn: Warn): string {
  const asUtf8 = decodeAs("utf-8", bytes);
  const broken = asUtf8.replace(/[^\ufffd]+/g, "").length;
  const intact = asUtf8.replace(/[ -~\s\ufffd]+/g, "").length;
  const isMostlyUtf8 = intact > 2 * broken;
  warn(
    `the file is not valid UTF-8, and was read as ${isMostlyUtf8 ? "UTF-8 all the same" : "Windows-1252"}. ` +
      'If its names look wrong, pass its encoding, such as { encoding: "windows-1251" }.',
  );
  return isMostlyUtf8 ? asUtf8 : decodeAs("windows-1252", bytes);
}

function decodeBytes(bytes: Uint8Array, warn: Warn, encoding?: string): string {
  if (hasSignature(bytes, "\xff\xfe\0\0")) return decodeUtf32(bytes, true);
  if (hasSignature(bytes, "\0\0\xfe\xff")) return decodeUtf32(bytes, false);
  const known = utf16Order(bytes) ?? (hasSignature(bytes, "\xef\xbb\xbf") ? "utf-8" : encoding);
  if (known) return decodeAs(known, bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeUnknown(bytes, warn);
  }
}

/** Text with `\n` line ends and without invisible marks, however it was saved or pasted. */
export function decodeText(source: Uint8Array | string, warn: Warn, encoding?: string): string {
  const text = typeof source === "string" ? source : decodeBytes(source, warn, encoding);
  // DOS ends a file with Ctrl-Z, and some programs pad theirs with NULs.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  const tidy = text
    .slice(0, end)
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "")
    // The fences of a Markdown code block come along when one is copied.
    .replace(/^```\w*$/gm, "");
  // eslint-disable-next-line no-control-regex -- they are what tells binary data from text
  const control = tidy.search(/[\0-\x08\x0e-\x1f]/);
  if (control >= 0) {
    const line = tidy.slice(0, control).replace(/[^\n]+/g, "").length + 1;
    refuse(
      `this is neither plain text (line ${line} has a control character) nor a binary palette ` +
        "in a known format: ASE, ACO, ACT, RIFF PAL, KPL or Procreate swatches.",
    );
  }
  return tidy;
}
