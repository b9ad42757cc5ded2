// 1.x's fill settings, as a mark for the engine. The figures are fitted to pictures of p5.brush
// 1.1.4, which `pnpm bench brush look-1` compares.
import { warnOnce, type Random } from "@p5-atelier/core";
import { clamp, FULL_TURN, lerp } from "../../engine/geometry/numbers";
import { boundsOf, forEachEdge } from "../../engine/geometry/rings";
import type { FillMark, Ring } from "../../engine/marks/types";
import { rounded } from "../drawing-call";
import { swell } from "./bleeding";
import type { Style } from "./settings";

/** What decides a fill besides the style. */
interface Surroundings {
  outwards: boolean;
  /** Where on the sheet the bleeding starts from. */
  source?: readonly number[];
  random: Random;
  size: { width: number; height: number };
}

/** The pigment at each of the 21 steps that opacities from 0 to 155 fall on. */
const PIGMENT = [
  ...[0, 0, 0, 0.012, 0.07, 0.07, 0.16, 0.22, 0.25, 0.29, 0.37],
  ...[0.39, 0.42, 0.45, 0.49, 0.52, 0.55, 0.57, 0.58, 0.59, 0.6],
];

/** Up to this bleed, all layers have much the same outline. */
const ONE_STAIN = 0.12;

/** A few layers bleed this much even at 0, which shows along a long side. */
const LEAST_BLEED = 0.025;

function longestSide(ring: Ring): number {
  let longest = 0;
  forEachEdge(
    [ring],
    (x1, y1, x2, y2) => (longest = Math.max(longest, Math.hypot(x2 - x1, y2 - y1))),
  );
  return longest;
}

function directionFrom(source: readonly number[], ring: Ring): number {
  const { left, top, right, bottom } = boundsOf([ring]);
  return Math.atan2((top + bottom) / 2 - source[1], (left + right) / 2 - source[0]);
}

/** The marks for an outline on the sheet. None if it is too faint to show. */
export function fillMarks(
  ring: Ring,
  { fillColor: [red, green, blue], opacity, bleed, texture, border }: Style,
  { outwards, source, random, size }: Surroundings,
): FillMark[] {
  const pigment = PIGMENT[Math.floor(clamp(opacity / 155, 0, 1) * (PIGMENT.length - 1))];
  if (!pigment) {
    warnOnce(
      "brush.fill",
      "in 1.x, nothing shows below an opacity of 24. Try brush.fill(color, 80).",
    );
    return [];
  }
  // Little bleed means fewer layers of paint, and texture adds some.
  const layers = lerp(0.8, 1.02, Math.min(1, bleed / 0.15)) * lerp(0.86, 1.2, texture);
  const direction = source ? directionFrom(source, ring) : random.uniform(0, FULL_TURN);
  const stain = (signedBleed: number, share: number, swelling: number = 1): FillMark => ({
    ...{ kind: "fill", dialect: 1, rule: "nonzero", scatter: true, texture, border },
    // Layers multiply what they let through, so a share of the whole is a power of it.
    color: [red, green, blue, rounded([1 - (1 - pigment * layers) ** share])[0]],
    seed: random.uint32() | 0,
    rings: [rounded(swell(ring, swelling * signedBleed, random))],
    bleed: signedBleed,
    direction,
    sheetSize: Math.max(size.width, size.height),
  });
  if (bleed < LEAST_BLEED && LEAST_BLEED * longestSide(ring) > 2) {
    return [stain(LEAST_BLEED, 0.22), stain(outwards ? bleed : -bleed, 0.85)];
  }
  if (bleed <= ONE_STAIN) return [stain(outwards ? bleed : -bleed, outwards ? 1 : 0.85)];
  // Wetter layers go their own ways, and some run outwards whichever way the rest go.
  return outwards
    ? [stain(bleed, 0.31, 1.3), stain(bleed, 0.58)]
    : [stain(bleed, 0.18, 0.25), stain(-bleed, 0.41)];
}
