import { Zlib } from "fflate";

/** PNG's filter that stores each row as its difference from the row above. */
const FILTER_UP = 2;
const JPEG_QUALITY = 0.9;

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

/** A picture that is ready for a PDF. */
export interface EncodedImage {
  /** The entries of its dictionary. */
  entries: string;
  data: Uint8Array;
}

/** A pixel is one byte, which for "dots" is 0 or 255, or four for a colour, whose alpha is dropped. */
type Pixels = "dots" | "grey" | "rgba";

function imageEntries(width: number, height: number, pixels: Pixels): string {
  return (
    `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} ` +
    `/ColorSpace /Device${pixels === "rgba" ? "RGB" : "Gray"} /BitsPerComponent ${pixels === "dots" ? 1 : 8}`
  );
}

/** Undefined if the browser cannot. */
export async function encodeJpeg(canvas: HTMLCanvasElement): Promise<EncodedImage | undefined> {
  const blob = await new Promise<Blob | null>((resolve) => {
    canvas.toBlob(resolve, "image/jpeg", JPEG_QUALITY);
  });
  if (blob?.type !== "image/jpeg") return undefined;
  return {
    entries: `${imageEntries(canvas.width, canvas.height, "rgba")} /Filter /DCTDecode`,
    data: new Uint8Array(await blob.arrayBuffer()),
  };
}

/** Compresses a picture without loss, a few rows at a time, so that it is never all in memory. */
export class ImageEncoder {
  readonly #compressor =
    "CompressionStream" in globalThis ? browserCompressor() : scriptCompressor();
  readonly #width: number;
  readonly #pixels: Pixels;
  #above: Uint8Array | Uint8ClampedArray;
  #height = 0;

  constructor(width: number, pixels: Pixels) {
    this.#width = width;
    this.#pixels = pixels;
    this.#above = new Uint8Array(4 * width);
  }

  /** Adds whole rows. */
  async write(pixels: Uint8Array | Uint8ClampedArray): Promise<void> {
    const rowCount = pixels.length / this.#width / (this.#pixels === "rgba" ? 4 : 1);
    this.#height += rowCount;
    await this.#compressor.write(
      this.#pixels === "dots" ? this.#pack(pixels, rowCount) : this.#filter(pixels, rowCount),
    );
  }

  /** Ends the picture. */
  async finish(): Promise<EncodedImage> {
    const colors = this.#pixels === "rgba" ? 3 : 1;
    const predictor = `/DecodeParms << /Predictor 12 /Colors ${colors} /Columns ${this.#width} >>`;
    return {
      entries:
        `${imageEntries(this.#width, this.#height, this.#pixels)} /Filter /FlateDecode ` +
        (this.#pixels === "dots" ? "" : predictor),
      data: new Uint8Array(await this.#compressor.finish()),
    };
  }

  #pack(dots: Uint8Array | Uint8ClampedArray, rowCount: number): Uint8Array<ArrayBuffer> {
    const width = this.#width;
    const stride = Math.ceil(width / 8);
    const packed = new Uint8Array(rowCount * stride);
    for (let row = 0; row < rowCount; row++) {
      for (let x = 0; x < width; x++)
        packed[row * stride + (x >> 3)] |= dots[row * width + x] & (128 >> (x & 7));
    }
    return packed;
  }

  #filter(pixels: Uint8Array | Uint8ClampedArray, rowCount: number): Uint8Array<ArrayBuffer> {
    const isGrey = this.#pixels === "grey";
    const stride = pixels.length / rowCount;
    const filtered = new Uint8Array(rowCount * (1 + this.#width * (isGrey ? 1 : 3)));
    let end = 0;
    for (let start = 0; start < pixels.length; start += stride) {
      const row = pixels.subarray(start, start + stride);
      const above = this.#above;
      filtered[end++] = FILTER_UP;
      if (isGrey) {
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
    return filtered;
  }
}
