import { clamp } from "../geometry/numbers";

/** Full coverage in a mask. Sixteen bits let a thousand faint dabs add up smoothly. */
export const FULL = 65535;

/** Which part of a sheet the pixels show: pixel = sheet units × `density` − `left` or `top`. */
export interface View {
  readonly density: number;
  readonly left: number;
  readonly top: number;
  /** How many times finer the pixels are than those that the marks were first drawn on. */
  readonly enlargement?: number;
}

/** The first of `size` pixels whose centre lies beyond a coordinate. */
export function pixelAt(coordinate: number, size: number): number {
  return clamp(coordinate + 0.5, 0, size) | 0;
}

/**
 * How much of one ink lies on each pixel. It lists the pixels that it touches, so that reading
 * and clearing cost as much as the ink and not as much as the canvas.
 */
export class Mask {
  readonly values: Uint16Array;
  /** Positions of the inked pixels, as y × 65536 + x. */
  readonly touched: Int32Array;
  count: number = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    // The system only backs the pages that get written to.
    this.values = new Uint16Array(width * height);
    this.touched = new Int32Array(width * height);
  }

  /** Covers `amount` (0 to 1) of what is still bare in a pixel, which must be on the mask. */
  add(x: number, y: number, amount: number): void {
    const index = y * this.width + x;
    const before = this.values[index];
    const gain = ((FULL - before) * amount) | 0;
    if (gain <= 0) return;
    if (before === 0) this.touched[this.count++] = (y << 16) | x;
    this.values[index] = before + gain;
  }

  /** Like `add`, but a pixel that has reached `ceiling` (0 to `FULL`) takes no more. */
  addUpTo(x: number, y: number, amount: number, ceiling: number): void {
    const index = y * this.width + x;
    const before = this.values[index];
    const after = Math.min(before + (((FULL - before) * amount) | 0), ceiling);
    if (after <= before) return;
    if (before === 0) this.touched[this.count++] = (y << 16) | x;
    this.values[index] = after;
  }
}
