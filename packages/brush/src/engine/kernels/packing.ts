// The loops of PNG compression. png/deflate.ts explains them.
import { SPARE_LISTS } from "./layout";
import { readByte, readInt, readShort, writeByte, writeInt, writeShort, type Int } from "./memory";

/** A token below this is a byte. Any other repeats the last byte, by as much as it is above. */
export const REPEAT: Int = 256;
export const SHORTEST_REPEAT: Int = 3;
export const LONGEST_REPEAT: Int = 258;

/** Where the next byte is written, and the bits that wait for it to be full. */
export const OUTPUT: Int = SPARE_LISTS;
export const WAITING_BITS: Int = OUTPUT + 4;
export const WAITING_COUNT: Int = OUTPUT + 8;

/** Writes each channel of a row of pixels as its difference from the pixel before. */
export function subtractNeighbours(pixels: Int, width: Int, channels: Int, target: Int): void {
  let before = 0;
  let byte = target;
  for (let address = pixels; address < pixels + 4 * width; address += 4, byte += channels) {
    const pixel = readInt(address);
    writeByte(byte, pixel - before);
    writeByte(byte + 1, (pixel >> 8) - (before >> 8));
    writeByte(byte + 2, (pixel >> 16) - (before >> 16));
    // Without alpha, this is written over.
    writeByte(byte + 3, (pixel >> 24) - (before >> 24));
    before = pixel;
  }
}

/** Writes bytes as tokens of sixteen bits, and tallies them in `counts`. Says how many there are. */
export function tokenise(bytes: Int, length: Int, tokens: Int, counts: Int): Int {
  const end = bytes + length;
  let target = tokens;
  let last = -1;
  for (let byte = bytes; byte < end; target += 2) {
    let token = readByte(byte);
    const change = (token ^ last) | (readByte(byte + 1) ^ last) | (readByte(byte + 2) ^ last);
    if (change === 0 && byte + SHORTEST_REPEAT <= end) {
      const start = byte;
      const stop = end - byte < LONGEST_REPEAT ? end : byte + LONGEST_REPEAT;
      byte += SHORTEST_REPEAT;
      while (byte < stop && readByte(byte) === last) byte++;
      token = REPEAT + byte - start;
    } else {
      last = token;
      byte++;
    }
    writeShort(target, token);
    writeInt(counts + 4 * token, readInt(counts + 4 * token) + 1);
  }
  return (target - tokens) >> 1;
}

/** Writes each token's code. A code is up to 24 bits, with their number in the byte above them. */
export function writeCodes(tokens: Int, count: Int, codes: Int): void {
  let output = readInt(OUTPUT);
  let bits = readInt(WAITING_BITS);
  let waiting = readInt(WAITING_COUNT);
  for (let token = tokens; token < tokens + 2 * count; token += 2) {
    const code = readInt(codes + 4 * readShort(token));
    bits |= (code & 0xffffff) << waiting;
    waiting += code >>> 24;
    // Writing all that could be full is faster than finding out.
    writeByte(output, bits);
    writeByte(output + 1, bits >> 8);
    writeByte(output + 2, bits >> 16);
    output += waiting >> 3;
    bits >>>= waiting & 24;
    waiting &= 7;
  }
  writeInt(OUTPUT, output);
  writeInt(WAITING_BITS, bits);
  writeInt(WAITING_COUNT, waiting);
}
