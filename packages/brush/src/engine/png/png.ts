// A PNG written in bands that are compressed apart from each other, so that workers can share the
// work and no one holds the whole picture. No PNG library offers that.
import ADLER32 from "adler-32";
import CRC32 from "crc-32";
import { masklessWorkspace } from "../workspace/workspace";
import { Deflater } from "./deflate";

/** Some rows of a picture, ready for the file. */
export interface EncodedBand {
  readonly chunk: Uint8Array<ArrayBuffer>;
  /** The Adler-32 checksum of the rows before compression, and their length in bytes. */
  readonly checksum: number;
  readonly length: number;
}

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const ZLIB_HEADER = [0x78, 0x01];
const EMPTY_FINAL_BLOCK = [0x03, 0x00];
const ADLER_MODULUS = 65521;
const SUB_FILTER = 1;
/** About this many pixels share one table of codes. */
const BLOCK_PIXELS = 1 << 16;

function bigEndian(value: number): number[] {
  return [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
}

export function join(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function chunk(type: string, ...parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = join([bigEndian(0), new TextEncoder().encode(type), ...parts, bigEndian(0)]);
  bytes.set(bigEndian(bytes.length - 12));
  bytes.set(bigEndian(CRC32.buf(bytes.subarray(4, -4))), bytes.length - 4);
  return bytes;
}

/** Compresses whole rows of packed pixels. */
export function encodeBand(pixels: Int32Array, width: number, hasAlpha: boolean): EncodedBand {
  const channels = hasAlpha ? 4 : 3;
  const rowBytes = 1 + channels * width;
  const blockRows = Math.ceil(BLOCK_PIXELS / width);
  const workspace = masklessWorkspace();
  const source = workspace.scratch(4 * width);
  const block = workspace.scratch(blockRows * rowBytes);
  const deflater = new Deflater(workspace, blockRows * rowBytes);
  const { bytes, ints } = workspace.memory;
  let checksum = 1;
  for (let start = 0; start < pixels.length;) {
    let end = block;
    for (
      let row = 0;
      row < blockRows && start < pixels.length;
      row++, start += width, end += rowBytes
    ) {
      ints.set(pixels.subarray(start, start + width), source / 4);
      bytes[end] = SUB_FILTER;
      workspace.kernels.subtractNeighbours(source, width, channels, end + 1);
    }
    checksum = ADLER32.buf(bytes.subarray(block, end), checksum);
    deflater.addBlock(block, end - block);
  }
  deflater.end();
  return {
    chunk: chunk("IDAT", ...deflater.parts),
    checksum,
    length: (pixels.length / width) * rowBytes,
  };
}

/** Writes the parts of a PNG that come before, between and after its bands. */
export class PngWriter {
  private low: number = 1;
  private high: number = 0;

  start(width: number, height: number, hasAlpha: boolean, dpi: number): Uint8Array<ArrayBuffer> {
    const perMetre = bigEndian(Math.round(dpi / 0.0254));
    return join([
      SIGNATURE,
      chunk("IHDR", bigEndian(width), bigEndian(height), [8, hasAlpha ? 6 : 2, 0, 0, 0]),
      chunk("sRGB", [0]),
      chunk("pHYs", perMetre, perMetre, [1]),
      chunk("IDAT", ZLIB_HEADER),
    ]);
  }

  /** Takes the bands in order. Adler-32 sums combine without the bytes they came from. */
  add({ chunk: bytes, checksum, length }: EncodedBand): Uint8Array<ArrayBuffer> {
    const lowBefore = this.low + ADLER_MODULUS - 1;
    this.high =
      (this.high + (checksum >>> 16) + (length % ADLER_MODULUS) * lowBefore) % ADLER_MODULUS;
    this.low = (lowBefore + (checksum & 65535)) % ADLER_MODULUS;
    return bytes;
  }

  end(): Uint8Array<ArrayBuffer> {
    return join([
      chunk("IDAT", EMPTY_FINAL_BLOCK, bigEndian((this.high << 16) | this.low)),
      chunk("IEND"),
    ]);
  }
}
