import { fail, requireNumber } from "@p5-atelier/core";

/** The most that ACO and RIFF files can count, and far more than any real palette holds. */
export const MAX_COLORS = 65_535;
export const MEGABYTE = 2 ** 20;
export const MAX_PALETTE_BYTES = 16 * MEGABYTE;
/** `loadPalette` also opens photos. */
export const MAX_DOWNLOAD_BYTES = 128 * MEGABYTE;

/** Throws if a palette would grow to more than `MAX_COLORS`. */
export function requireRoom(where: string, count: number): void {
  if (count > MAX_COLORS) {
    fail(where, `that makes ${count} colours, and a palette holds at most ${MAX_COLORS}.`);
  }
}

/** A number of colours. Fractions round up, since sketches pass the likes of `random(3, 8)`. */
export function requireAmount(where: string, amount: unknown, min: number): number {
  return Math.ceil(requireNumber(where, "amount", amount, { min, max: MAX_COLORS }));
}
