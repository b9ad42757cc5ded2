/** PNG is small. BMP takes almost no time to write, and is far larger. */
export type Encoding = "png" | "bmp";

/** Premultiplied RGBA as WebGL reads it, bottom row first. */
export interface Pixels {
  data: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
}

const BMP_HEADER_BYTES = 54;

/** The picture over black, as a display shows it, top row first. */
export function toImageData({ data, width, height }: Pixels): ImageData {
  const image = new ImageData(width, height);
  const stride = width * 4;
  for (let row = 0; row < height; row++) {
    image.data.set(data.subarray(row * stride, (row + 1) * stride), (height - 1 - row) * stride);
  }
  const target = image.data;
  for (let alpha = 3; alpha < target.length; alpha += 4) target[alpha] = 255;
  return image;
}

export async function encodePng(pixels: Pixels): Promise<ArrayBuffer> {
  const canvas = new OffscreenCanvas(pixels.width, pixels.height);
  const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
  context?.putImageData(toImageData(pixels), 0, 0);
  return (await canvas.convertToBlob()).arrayBuffer();
}

/** An uncompressed 24-bit bitmap, whose rows run upwards like WebGL's. */
export function encodeBmp({ data, width, height }: Pixels): ArrayBuffer {
  const stride = Math.ceil((width * 3) / 4) * 4;
  const file = new Uint8Array(BMP_HEADER_BYTES + stride * height);
  const header = new DataView(file.buffer);
  header.setUint16(0, 0x424d); // "BM"
  header.setUint32(2, file.length, true);
  header.setUint32(10, BMP_HEADER_BYTES, true);
  header.setUint32(14, 40, true); // Size of BITMAPINFOHEADER
  header.setInt32(18, width, true);
  header.setInt32(22, height, true);
  header.setUint16(26, 1, true); // Planes
  header.setUint16(28, 24, true); // Bits per pixel
  for (let row = 0, from = 0; row < height; row++) {
    const start = BMP_HEADER_BYTES + row * stride;
    for (let to = start; to < start + width * 3; to += 3, from += 4) {
      file[to] = data[from + 2];
      file[to + 1] = data[from + 1];
      file[to + 2] = data[from];
    }
  }
  return file.buffer;
}
