/** Copies `count` words, turning them into premultiplied RGBA. */
type Copy = (
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  count: number,
) => void;

/** Some columns of a canvas, one word a pixel, in the browser's own format. Blank pixels are 0. */
export interface Strip {
  words: Int32Array;
  width: number;
  height: number;
  copy: Copy;
}

const copyAsItIs: Copy = (source, from, target, to, count) => {
  for (let index = 0; index < count; index++) target[to + index] = source[from + index];
};

const swapRedAndBlue: Copy = (source, from, target, to, count) => {
  for (let index = 0; index < count; index++) {
    const word = source[from + index];
    target[to + index] = (word & 0xff00ff00) | ((word >> 16) & 0xff) | ((word & 0xff) << 16);
  }
};

const premultiply: Copy = (source, from, target, to, count) => {
  for (let index = 0; index < count; index++) {
    const word = source[from + index];
    const alpha = word >>> 24;
    let result = alpha << 24;
    for (let bit = 0; bit < 24; bit += 8)
      result |= ((((word >> bit) & 255) * alpha + 127) / 255) << bit;
    target[to + index] = result;
  }
};

/** A frame's way to store red at half opacity tells how to convert all of its pixels. */
const COPIES: Record<number, Copy> = { 0x80000080: copyAsItIs, 0x80800000: swapRedAndBlue };
/** White without any opacity, which no premultiplied pixel can be. */
const UNWRITTEN = 0x00ffffff;

/** Fills `words` from a canvas without allocating. False if the browser has not done so at once. */
function copyByFrame(
  canvas: HTMLCanvasElement,
  x: number,
  width: number,
  words: Int32Array,
): boolean {
  const last = width * canvas.height - 1;
  words[last] = UNWRITTEN;
  try {
    const frame = new VideoFrame(canvas, { timestamp: 0 });
    const rect = { x, y: 0, width, height: canvas.height };
    frame.copyTo(words, { rect }).catch(() => undefined);
    frame.close();
  } catch {
    // There are no video frames, or the canvas is tainted, which `getImageData` explains better.
  }
  return words[last] !== UNWRITTEN;
}

/** How to convert what `copyByFrame` gives, if it works in this browser. */
function tryFrames(): Copy | undefined {
  const canvas = Object.assign(document.createElement("canvas"), { width: 2, height: 1 });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context?.putImageData(new ImageData(Uint8ClampedArray.of(255, 0, 0, 128), 1), 1, 0);
  const words = new Int32Array(1);
  return copyByFrame(canvas, 1, 1, words) ? COPIES[words[0] >>> 0] : undefined;
}

/**
 * Reads a 2D canvas many times a frame. `getImageData` spends most of its time on a new array, and
 * a video frame can be copied into an old one. Nothing promises that the copy is made at once, so
 * each is checked, and `getImageData` takes over if one is late.
 */
export class CanvasReader {
  private copy = tryFrames();
  private readonly words: Int32Array;

  constructor(private readonly context: CanvasRenderingContext2D) {
    this.words = new Int32Array(this.copy ? context.canvas.width * context.canvas.height : 0);
  }

  /** The strip lasts until the next is read. */
  read(x: number, width: number): Strip {
    const { context, words, copy } = this;
    const { height } = context.canvas;
    if (copy && copyByFrame(context.canvas, x, width, words)) return { words, width, height, copy };
    this.copy = undefined;
    const { data } = context.getImageData(x, 0, width, height);
    return { words: new Int32Array(data.buffer), width, height, copy: premultiply };
  }
}
