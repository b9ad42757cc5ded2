import { encodeBmp, encodePng, type Encoding, type Pixels } from "../image-files";

self.onmessage = async ({ data, ports: [port] }: MessageEvent<[Pixels, Encoding]>) => {
  const [pixels, encoding] = data;
  try {
    const file = encoding === "bmp" ? encodeBmp(pixels) : await encodePng(pixels);
    port.postMessage(file, [file]);
  } catch (error) {
    port.postMessage(String(error));
  }
};
