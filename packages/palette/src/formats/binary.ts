import { refuse } from "./refusal";

/** Whether the ASCII `signature` stands at `offset`. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((letter, index) => bytes[offset + index] === letter.charCodeAt(0));
}

/** Reads numbers and text in order, and refuses a file that ends too soon. */
export class ByteReader {
  offset = 0;
  readonly #view: DataView;

  /** `subject` names the bytes in messages: "the ASE file". */
  constructor(
    private readonly source: Uint8Array,
    private readonly subject: string,
    private readonly littleEndian = false,
  ) {
    this.#view = new DataView(source.buffer, source.byteOffset, source.byteLength);
  }

  get remaining(): number {
    return this.source.length - this.offset;
  }

  /** Steps over `length` bytes and returns where they began. */
  skip(length: number): number {
    if (length > this.remaining) {
      refuse(`${this.subject} is cut short or damaged. Save or download it again.`);
    }
    this.offset += length;
    return this.offset - length;
  }

  bytes(length: number): Uint8Array {
    return this.source.subarray(this.skip(length), this.offset);
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), this.littleEndian);
  }

  uint32(): number {
    return this.#view.getUint32(this.skip(4), this.littleEndian);
  }

  /** Beyond 2⁵³ it is rounded, and far past any limit. */
  uint64(): number {
    return Number(this.#view.getBigUint64(this.skip(8), this.littleEndian));
  }

  float32(): number {
    return this.#view.getFloat32(this.skip(4), this.littleEndian);
  }

  ascii(length: number): string {
    return String.fromCharCode(...this.bytes(length));
  }

  /** UTF-16 text of `units` units, without its closing NUL if it has one. */
  utf16(units: number): string {
    const start = this.skip(2 * units);
    let text = "";
    for (let offset = start; offset < this.offset; offset += 2) {
      const unit = this.#view.getUint16(offset, this.littleEndian);
      if (unit === 0) break;
      text += String.fromCharCode(unit);
    }
    return text;
  }
}

/** Collects numbers and text as bytes. */
export class ByteWriter {
  readonly #bytes: number[] = [];

  constructor(private readonly littleEndian = false) {}

  bytes(values: Iterable<number>): this {
    for (const value of values) this.#bytes.push(value);
    return this;
  }

  /** Negative values wrap round, which writes them as signed. */
  uint16(...values: number[]): this {
    for (const value of values) this.#number([(value >> 8) & 255, value & 255]);
    return this;
  }

  uint32(value: number): this {
    return this.#number([value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255]);
  }

  float32(value: number): this {
    return this.uint32(new Uint32Array(Float32Array.of(value).buffer)[0]);
  }

  ascii(text: string): this {
    return this.bytes([...text].map((letter) => letter.charCodeAt(0)));
  }

  /** UTF-16 text and a closing NUL. */
  utf16(text: string): this {
    for (let index = 0; index < text.length; index++) this.uint16(text.charCodeAt(index));
    return this.uint16(0);
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.#bytes);
  }

  #number(bigEndianBytes: number[]): this {
    return this.bytes(this.littleEndian ? bigEndianBytes.reverse() : bigEndianBytes);
  }
}
