import type { Separator } from "./separator";

/** No channel of black text is lighter than this. */
export const LIGHTEST_BLACK = 64;

/**
 * Like `Separator.separate`, but black text prints in one ink, over the ground that it is on. So
 * it stays sharp when the plates are out of register. `mask` shows that text alone, on white.
 */
export function separateWithText(
  separator: Separator,
  { data, width }: Pick<ImageData, "data" | "width">,
  mask: Uint8ClampedArray,
  textInk: number,
): Uint8Array[] {
  const ground = new Uint32Array(data.slice().buffer);
  const bare = new Uint8Array(ground.length).fill(255);
  for (let pixel = 0; pixel < ground.length; pixel++) {
    const offset = 4 * pixel;
    const uncovered = mask[offset];
    if (uncovered === 255) continue;
    // What is too light for that has been painted over.
    if (Math.max(data[offset], data[offset + 1], data[offset + 2]) > uncovered + LIGHTEST_BLACK)
      continue;
    bare[pixel] = uncovered;
    ground[pixel] = pixel % width === 0 ? 0xffffffff : ground[pixel - 1];
  }
  const plates = separator.separate(new Uint8ClampedArray(ground.buffer));
  const key = plates[textInk];
  for (let pixel = 0; pixel < key.length; pixel++) key[pixel] = (key[pixel] * bare[pixel]) / 255;
  return plates;
}
