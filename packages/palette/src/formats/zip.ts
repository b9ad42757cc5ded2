import { gzipSync, Inflate } from "fflate";
import { MEGABYTE } from "../limits";
import { ByteReader, hasSignature } from "./binary";
import { refuse } from "./refusal";

// fflate's `unzipSync` trusts the sizes and counts that an archive states, and checks no CRC.
// So the directory is read here, and fflate inflates a little at a time.

const STORED = 0;
const DEFLATED = 8;
const END_RECORD_BYTES = 22;
const LOCATOR_BYTES = 20;
const ZIP64_FIELD = 1;
const MOVED = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
/** Deflate shrinks by 1,032 times at best, so one step yields 4 MB at most. */
const STEP_BYTES = 4096;

interface Member {
  isEncrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

function refuseDamaged(): never {
  return refuse("the zip archive is cut short or damaged. Save or download it again.");
}

function refuseBomb(maxBytes: number): never {
  return refuse(
    `the archive unpacks to more than ${maxBytes / MEGABYTE} MB: a zip bomb, not a palette.`,
  );
}

function readerAt(bytes: Uint8Array, offset: number, signature: string): ByteReader {
  if (!hasSignature(bytes, signature, offset)) refuseDamaged();
  return new ByteReader(bytes.subarray(offset + signature.length), "the zip archive", true);
}

/** How many files there are, and where their list starts. */
function findDirectory(bytes: Uint8Array): [count: number, offset: number] {
  let endOffset = bytes.length - END_RECORD_BYTES;
  const earliest = Math.max(0, endOffset - LONGEST_COMMENT);
  while (endOffset > earliest && !hasSignature(bytes, "PK\x05\x06", endOffset)) endOffset--;
  const end = readerAt(bytes, endOffset, "PK\x05\x06");
  if (hasSignature(bytes, "PK\x06\x07", endOffset - LOCATOR_BYTES)) {
    const locator = readerAt(bytes, endOffset - LOCATOR_BYTES, "PK\x06\x07");
    locator.skip(4);
    const record = readerAt(bytes, locator.uint64(), "PK\x06\x06");
    record.skip(28);
    const count = record.uint64();
    record.skip(8);
    return [count, record.uint64()];
  }
  end.skip(6);
  const count = end.uint16();
  end.skip(4);
  return [count, end.uint32()];
}

/** Zip64 moves any of a file's two sizes and its offset, in that order, to an extra field. */
function widened(values: number[], extra: Uint8Array): number[] {
  const fields = new ByteReader(extra, "the zip archive", true);
  while (values.includes(MOVED) && fields.remaining >= 4) {
    const id = fields.uint16();
    const field = new ByteReader(fields.bytes(fields.uint16()), "the zip archive", true);
    if (id === ZIP64_FIELD)
      return values.map((value) => (value === MOVED ? field.uint64() : value));
  }
  return values.includes(MOVED) ? refuseDamaged() : values;
}

function findMember(bytes: Uint8Array, pattern: RegExp): Member | undefined {
  const [count, start] = findDirectory(bytes);
  let next = start;
  for (let index = 0; index < count; index++) {
    const record = readerAt(bytes, next, "PK\x01\x02");
    record.skip(4);
    const [flags, method] = [record.uint16(), record.uint16()];
    record.skip(4);
    const [checksum, shortPackedSize, shortSize] = [
      record.uint32(),
      record.uint32(),
      record.uint32(),
    ];
    const [nameBytes, extraBytes, noteBytes] = [record.uint16(), record.uint16(), record.uint16()];
    record.skip(8);
    const shortOffset = record.uint32();
    if (pattern.test(new TextDecoder().decode(record.bytes(nameBytes)))) {
      const [size, packedSize, offset] = widened(
        [shortSize, shortPackedSize, shortOffset],
        record.bytes(extraBytes),
      );
      return { isEncrypted: (flags & 1) === 1, method, checksum, packedSize, size, offset };
    }
    next += 4 + record.offset + extraBytes + noteBytes;
  }
  return undefined;
}

function inflate(packed: Uint8Array, size: number, maxBytes: number): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length <= size) content.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let start = 0; start < packed.length && length <= maxBytes; start += STEP_BYTES) {
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
  } catch {
    refuseDamaged();
  }
  if (length > maxBytes) refuseBomb(maxBytes);
  return length === size ? content : refuseDamaged();
}

/** fflate exports no CRC-32, but ends every gzip stream with one, followed by the length. */
function checksumOf(content: Uint8Array): number {
  return new ByteReader(gzipSync(content, { level: 0 }).subarray(-8), "", true).uint32();
}

export function hasFile(bytes: Uint8Array, pattern: RegExp): boolean {
  return findMember(bytes, pattern) !== undefined;
}

/** The first file in a zip archive whose path matches `pattern`, if there is one. */
export function unzipFile(
  bytes: Uint8Array,
  pattern: RegExp,
  maxBytes: number,
): Uint8Array | undefined {
  const member = findMember(bytes, pattern);
  if (!member) return undefined;
  if (Math.max(member.size, member.packedSize) > maxBytes) refuseBomb(maxBytes);
  if (member.isEncrypted || ![STORED, DEFLATED].includes(member.method)) {
    refuse("the zip archive has a password or an unusual compression. Export the palette again.");
  }
  // The local header may lack the sizes, but it has a name and an extra field of its own.
  const local = readerAt(bytes, member.offset, "PK\x03\x04");
  local.skip(22);
  local.skip(local.uint16() + local.uint16());
  const packed = local.bytes(member.packedSize);
  const content = member.method === STORED ? packed : inflate(packed, member.size, maxBytes);
  return checksumOf(content) === member.checksum ? content : refuseDamaged();
}
