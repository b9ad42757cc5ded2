import { transformPoints } from "../geometry/affine";
import type { WashMark } from "../marks/types";
import type { Mask, View } from "./mask";
import { scanRings } from "./scanline";

/** Paints a shape evenly, with a clean edge. */
export function paintWash(mark: WashMark, mask: Mask, { density, left, top }: View): void {
  const rings = mark.rings.map((ring) =>
    transformPoints(ring, [density, 0, 0, density, -left, -top]),
  );
  const opacity = mark.color[3];
  const amounts = mask.workspace.scratch(4 * mask.width);
  scanRings(rings, mark.rule, {
    ...mask,
    addressOf: () => amounts,
    onRow: (row, start, end) => mask.kernels.depositRow(row, start, end, amounts, opacity),
  });
}
