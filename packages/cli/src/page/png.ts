// A canvas as a PNG that knows its dpi. The pieces are whole chunks, in Base64.
import CRC32 from "crc-32";
import { createContext, drawOnSheet, marginColorOf } from "./pictures";
import type { Sheet } from "./protocol";

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** The signature and the header chunk are 33 bytes, which is this many letters of Base64. */
const HEADER_LETTERS = 44;
const BAND_PIXELS = 1 << 21;
const UP_FILTER = 2;

export function toBase64(bytes: Uint8Array): string {
  const letters: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192) {
    letters.push(
      Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192)) as string,
    );
  }
  return btoa(letters.join(""));
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, data: ArrayLike<number>): string {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...new TextEncoder().encode(type)]);
  bytes.set(data, 8);
  bytes.set(bigEndian(CRC32.buf(bytes.subarray(4, -4))), data.length + 8);
  return toBase64(bytes);
}

function dpiChunk(dpi: number): string {
  const perMetre = bigEndian(Math.round(dpi / 0.0254));
  return chunk("pHYs", [...perMetre, ...perMetre, 1]);
}

/** Filtered rows, a band at a time, so that no second canvas of the whole size is needed. */
function* bandsOf(picture: ImageBitmap, sheet: Sheet): Generator<Uint8Array<ArrayBuffer>> {
  const { width, height } = sheet;
  const channels = sheet.isOpaque ? 3 : 4;
  const bandRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
  const context = createContext(width, bandRows);
  const marginColor = marginColorOf(picture);
  const above = new Uint8Array(4 * width);
  for (let top = 0; top < height; top += bandRows) {
    const rows = Math.min(bandRows, height - top);
    drawOnSheet(context, picture, sheet, marginColor, top);
    const { data } = context.getImageData(0, 0, width, rows);
    const band = new Uint8Array(rows * (1 + channels * width));
    for (let row = 0, to = 0; row < rows; row++) {
      const levels = data.subarray(4 * width * row, 4 * width * (row + 1));
      band[to++] = UP_FILTER;
      for (let from = 0; from < levels.length; from++) {
        if ((from & 3) < channels) band[to++] = levels[from] - above[from];
      }
      above.set(levels);
    }
    yield band;
  }
}

export async function* piecesOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
}

export async function* encodeCanvas(
  canvas: HTMLCanvasElement,
  sheet: Sheet,
): AsyncGenerator<string> {
  const { width, height, margin, dpi, isOpaque } = sheet;
  if (width === canvas.width && height === canvas.height && margin === 0 && !isOpaque) {
    const file = canvas.toDataURL("image/png").split(",")[1];
    return yield* [file.slice(0, HEADER_LETTERS) + dpiChunk(dpi) + file.slice(HEADER_LETTERS)];
  }
  yield toBase64(Uint8Array.from(SIGNATURE));
  yield chunk("IHDR", [...bigEndian(width), ...bigEndian(height), 8, isOpaque ? 2 : 6, 0, 0, 0]);
  yield dpiChunk(dpi);
  const bands = bandsOf(await createImageBitmap(canvas), sheet);
  const rows = new ReadableStream<BufferSource>({
    pull(stream) {
      const band = bands.next();
      if (band.done) stream.close();
      else stream.enqueue(band.value);
    },
  });
  for await (const piece of piecesOf(rows.pipeThrough(new CompressionStream("deflate"))))
    yield chunk("IDAT", piece);
  yield chunk("IEND", []);
}
