// A stroke is cut across into slabs. This finds the pixels of each, and where in it they lie.
import type { View } from "../../engine/coverage/mask";
import { grow } from "../../engine/geometry/bounds";
import type { Pose, Spine } from "./spine";

/** Some pixels of a sheet. */
export interface Window {
  readonly width: number;
  readonly height: number;
  readonly view: View;
}

/** The numbers of the slabs, each `length` long, that come within `reach` of a window. */
export function* slabsNear(
  spine: Spine,
  { width, height, view: { density, left, top } }: Window,
  length: number,
  reach: number,
  overhang: number,
): Generator<number> {
  const shown = {
    left: left / density,
    top: top / density,
    right: (left + width) / density,
    bottom: (top + height) / density,
  };
  let slab = Math.floor(-overhang / length);
  for (const [from, to] of spine.within(grow(shown, reach + length))) {
    slab = Math.max(slab, Math.floor((from - overhang) / length));
    // Beyond the safe integers, counting would never get anywhere.
    const end = Math.min((to + overhang) / length, Number.MAX_SAFE_INTEGER);
    for (; slab < end; slab++) yield slab;
  }
}

/** The pixels of one slab, as lists. */
export class Slab {
  count: number = 0;
  /** y × 65536 + x. */
  positions: Int32Array = new Int32Array(256);
  /** From 0 at the slab's start to 1 at its end. */
  shares: Float32Array = new Float32Array(256);
  /** Pixels to the right of the centre line. */
  offsets: Float32Array = new Float32Array(256);

  /** Finds those between two poses that are less than `reach` pixels from the centre line. */
  find({ width, height, view }: Window, from: Pose, to: Pose, reach: number): void {
    const { density } = view;
    // These are in the whole picture's pixels, so that they round alike in every band.
    const fromX = from.x * density;
    const fromY = from.y * density;
    const runX = to.x * density - fromX;
    const runY = to.y * density - fromY;
    const { headingX, headingY } = from;
    const turnX = to.headingX - headingX;
    const turnY = to.headingY - headingY;
    // A heading that is half-way through a turn is shorter than either end's.
    const shortening = (turnX * turnX + turnY * turnY) / 2;
    const spanX = reach * (Math.max(Math.abs(headingY), Math.abs(to.headingY)) + shortening) + 1;
    const spanY = reach * (Math.max(Math.abs(headingX), Math.abs(to.headingX)) + shortening) + 1;
    const left = Math.max(0, Math.floor(fromX + Math.min(0, runX) - spanX - view.left));
    const right = Math.min(width, fromX + Math.max(0, runX) + spanX - view.left);
    const top = Math.max(0, Math.floor(fromY + Math.min(0, runY) - spanY - view.top));
    const bottom = Math.min(height, fromY + Math.max(0, runY) + spanY - view.top);
    const toX = to.x * density;
    const toY = to.y * density;
    let count = 0;
    for (let row = top; row < bottom; row++) {
      const y = row + view.top + 0.5;
      const pastStart = (y - fromY) * headingY;
      const pastEnd = (y - toY) * to.headingY;
      // Narrow the row to where it is past the start and short of the end, with a pixel to spare.
      const atStart = fromX - pastStart / headingX - view.left;
      const atEnd = toX - pastEnd / to.headingX - view.left;
      let first = left;
      let last = right;
      if (headingX > 1e-6) first = Math.max(first, atStart - 1);
      else if (headingX < -1e-6) last = Math.min(last, atStart + 1);
      if (to.headingX > 1e-6) last = Math.min(last, atEnd + 1);
      else if (to.headingX < -1e-6) first = Math.max(first, atEnd - 1);
      if (first >= last) continue;
      this.reserve(count + Math.ceil(last - first) + 1);
      const { positions, shares, offsets } = this;
      for (let column = first | 0; column < last; column++) {
        const x = column + view.left + 0.5;
        const ahead = (x - fromX) * headingX + pastStart;
        const behind = (x - toX) * to.headingX + pastEnd;
        if (ahead < 0 || behind >= 0) continue;
        const share = ahead / (ahead - behind);
        const sideways =
          (y - fromY - runY * share) * (headingX + turnX * share) -
          (x - fromX - runX * share) * (headingY + turnY * share);
        const offset = sideways * (1 + 2 * shortening * share * (1 - share));
        if (!(Math.abs(offset) < reach)) continue;
        positions[count] = (row << 16) | column;
        shares[count] = share;
        offsets[count++] = offset;
      }
    }
    this.count = count;
  }

  private reserve(count: number): void {
    if (count <= this.positions.length) return;
    const { positions, shares, offsets } = this;
    (this.positions = new Int32Array(2 * count)).set(positions);
    (this.shares = new Float32Array(2 * count)).set(shares);
    (this.offsets = new Float32Array(2 * count)).set(offsets);
  }
}
