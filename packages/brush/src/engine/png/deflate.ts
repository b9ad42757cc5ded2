// Deflate (RFC 1951) that looks only for runs of one byte, as zlib's Z_RLE does. Grain has no other
// repeats to find, so files are no larger for it. With a general compressor, searching for them
// is more than half of a print's time, and browsers offer no way to switch that off.
import {
  LONGEST_REPEAT,
  OUTPUT,
  REPEAT,
  SHORTEST_REPEAT,
  WAITING_BITS,
  WAITING_COUNT,
} from "../kernels/packing";
import type { Workspace } from "../workspace/workspace";
import { codeLengths, codesOf } from "./huffman";

const TOKENS = REPEAT + LONGEST_REPEAT + 1;
const SYMBOLS = 286;
const END_OF_BLOCK = 256;

/** A value, and how many bits it is written in. */
type Field = readonly [value: number, bits: number];

/** The symbol for a run's length, and the bits that follow it. */
function symbolOf(length: number): [symbol: number, ...extra: Field] {
  if (length === LONGEST_REPEAT) return [SYMBOLS - 1, 0, 0];
  const excess = length - SHORTEST_REPEAT;
  const bits = Math.max(0, 29 - Math.clz32(excess));
  return [END_OF_BLOCK + 1 + 4 * bits + (excess >> bits), excess & ((1 << bits) - 1), bits];
}

/** A block's header. It gives every code length in four bits, and has the one distance, 1. */
function headerOf(lengths: readonly number[]): Field[] {
  const plainCodes = codesOf(Array<number>(16).fill(4));
  return [
    // Not the last block, and with codes of its own.
    [0b100, 3],
    [SYMBOLS - 257, 5],
    [0, 5],
    [19 - 4, 4],
    // The three symbols that repeat a length are unused.
    [0, 9],
    ...plainCodes.map((): Field => [4, 3]),
    ...[...lengths, 1].map((length): Field => [plainCodes[length], 4]),
  ];
}

/** Compresses bytes that lie in a workspace, a block at a time. */
export class Deflater {
  readonly parts: Uint8Array[] = [];
  private readonly tokens: number;
  private readonly fields: number;
  private readonly table: number;
  private readonly output: number;

  /** `mostBytes` is the size of the largest block. */
  constructor(
    private readonly workspace: Workspace,
    mostBytes: number,
  ) {
    this.tokens = workspace.scratch(2 * mostBytes);
    this.fields = workspace.scratch(2 * TOKENS);
    this.table = workspace.scratch(4 * TOKENS);
    this.output = workspace.scratch(2 * mostBytes + 1024);
    workspace.write(OUTPUT, this.output);
    workspace.write(WAITING_BITS, 0);
    workspace.write(WAITING_COUNT, 0);
  }

  addBlock(address: number, length: number): void {
    const { kernels, memory } = this.workspace;
    const table = memory.ints.subarray(this.table / 4, this.table / 4 + TOKENS).fill(0);
    const count = kernels.tokenise(address, length, this.tokens, this.table);
    const counts = Array.from({ length: SYMBOLS }, (_, symbol) =>
      symbol < REPEAT ? table[symbol] : 0,
    );
    counts[END_OF_BLOCK] = 1;
    for (let run = SHORTEST_REPEAT; run <= LONGEST_REPEAT; run++)
      counts[symbolOf(run)[0]] += table[REPEAT + run];
    const lengths = codeLengths(counts);
    const codes = codesOf(lengths);
    this.writeFields(headerOf(lengths));

    for (let byte = 0; byte < REPEAT; byte++) table[byte] = codes[byte] | (lengths[byte] << 24);
    for (let run = SHORTEST_REPEAT; run <= LONGEST_REPEAT; run++) {
      const [symbol, extra, bits] = symbolOf(run);
      // The distance's code is one more bit, which is 0.
      table[REPEAT + run] =
        codes[symbol] | (extra << lengths[symbol]) | ((lengths[symbol] + bits + 1) << 24);
    }
    kernels.writeCodes(this.tokens, count, this.table);
    this.writeFields([[codes[END_OF_BLOCK], lengths[END_OF_BLOCK]]]);
    this.collect();
  }

  /** Ends on a whole byte without ending the stream, by way of an empty stored block. */
  end(): void {
    const padding = -(this.workspace.read(WAITING_COUNT) + 3) & 7;
    this.writeFields([
      [0, 3 + padding],
      [0, 16],
      [0xffff, 16],
    ]);
    this.collect();
  }

  /** Each field becomes a token of its own, and takes the table over. */
  private writeFields(fields: readonly Field[]): void {
    const { kernels, memory } = this.workspace;
    fields.forEach(([value, bits], index) => {
      memory.shorts[this.fields / 2 + index] = index;
      memory.ints[this.table / 4 + index] = value | (bits << 24);
    });
    kernels.writeCodes(this.fields, fields.length, this.table);
  }

  private collect(): void {
    const { workspace, output } = this;
    this.parts.push(workspace.memory.bytes.slice(output, workspace.read(OUTPUT)));
    workspace.write(OUTPUT, output);
  }
}
