import { warnOnce } from "@p5-atelier/core";

export const NATIVE_DRAWING = "p5's own drawing";

/** What a drawing lacks, and how much of that its maker has been told of. */
export interface Gaps {
  readonly leftOut: Set<string>;
  told?: number;
}

/** Says what a drawing lacks, unless that has been said. */
export function warnOfLeftOut(where: string, gaps: Gaps): void {
  const { leftOut, told = 0 } = gaps;
  if (leftOut.size === told) return;
  gaps.told = leftOut.size;
  const advice = leftOut.has(NATIVE_DRAWING)
    ? "To keep it, start with brush.record({ native: true })."
    : "The command p5-atelier render can draw a whole sketch at print size.";
  warnOnce(where, `the drawing leaves out ${[...leftOut].join("; ")}. ${advice}`);
}
