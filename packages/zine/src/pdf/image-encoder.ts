import { Zlib } from "fflate";

/** PNG's filter that stores each row as its difference from the row above. */
const FILTER_UP = 2;

interface Compressor {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void> | void;
  finish(): Promise<ArrayBuffer>;
}

function browserCompressor(): Compressor {
  const stream = new CompressionStream("deflate");
  const writer = stream.writable.getWriter();
  const result = new Response(stream.readable).arrayBuffer();
  return { write: (bytes) => writer.write(bytes), finish: () => writer.close().then(() => result) };
}

/** Slower, for browsers without `CompressionStream`, such as Safari before 16.4. */
function scriptCompressor(): Compressor {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zlib = new Zlib((chunk) => chunks.push(chunk.slice()));
  return {
    write: (bytes) => zlib.push(bytes),
    finish() {
      zlib.push(new Uint8Array(), true);
      return new Blob(chunks).arrayBuffer();
    },
  };
}

/** A picture without loss, ready for a PDF. */
export interface EncodedImage {
  /** The entries of its dictionary. */
  entries: string;
  data: Uint8Array;
}

/** Compresses a picture a few rows at a time, so that its pixels are never all in memory. */
export class ImageEncoder {
  readonly #compressor =
    "CompressionStream" in globalThis ? browserCompressor() : scriptCompressor();
  readonly #width: number;
  readonly #isGrey: boolean;
  #above: Uint8Array | Uint8ClampedArray;
  #height = 0;

  /** Rows will have one byte for a grey pixel, or four for a colour, whose alpha is dropped. */
  constructor(width: number, pixels: "grey" | "rgba") {
    this.#width = width;
    this.#isGrey = pixels === "grey";
    this.#above = new Uint8Array(4 * width);
  }

  /** Adds whole rows. */
  async write(pixels: Uint8Array | Uint8ClampedArray): Promise<void> {
    const stride = this.#width * (this.#isGrey ? 1 : 4);
    const rowCount = pixels.length / stride;
    const filtered = new Uint8Array(rowCount * (1 + this.#width * (this.#isGrey ? 1 : 3)));
    let end = 0;
    for (let start = 0; start < pixels.length; start += stride) {
      const row = pixels.subarray(start, start + stride);
      const above = this.#above;
      filtered[end++] = FILTER_UP;
      if (this.#isGrey) {
        for (let index = 0; index < stride; index++) filtered[end++] = row[index] - above[index];
      } else {
        for (let index = 0; index < stride; index += 4) {
          filtered[end++] = row[index] - above[index];
          filtered[end++] = row[index + 1] - above[index + 1];
          filtered[end++] = row[index + 2] - above[index + 2];
        }
      }
      this.#above = row;
    }
    this.#height += rowCount;
    await this.#compressor.write(filtered);
  }

  /** Ends the picture. */
  async finish(): Promise<EncodedImage> {
    const [space, colors] = this.#isGrey ? ["DeviceGray", 1] : ["DeviceRGB", 3];
    return {
      entries:
        `/Type /XObject /Subtype /Image /Width ${this.#width} /Height ${this.#height} ` +
        `/ColorSpace /${space} /BitsPerComponent 8 /Filter /FlateDecode ` +
        `/DecodeParms << /Predictor 12 /Colors ${colors} /Columns ${this.#width} >>`,
      data: new Uint8Array(await this.#compressor.finish()),
    };
  }
}
