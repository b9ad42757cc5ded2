// The paper's bumps, which every medium meets in the same places.
import type { Mask, View } from "../../engine/coverage/mask";
import { isDotted } from "../../engine/coverage/reach";
import { sample, sharedTextures } from "../../engine/coverage/textures";
import { clamp, lerp, smoothstep } from "../../engine/geometry/numbers";
import type { Mark, Paper } from "../../engine/marks/types";

/** The paper's height at a point in sheet units, with mean 0 and standard deviation about 1. */
export function heightAt({ grain, weave = 0 }: Paper, x: number, y: number): number {
  const bumps = bumpsAt(grain, x, y);
  return weave > 0 ? bumps * (1 - 0.65 * weave) + weave * weaveAt(x / grain, y / grain) : bumps;
}

/** A parabola for each unit, from 0 at its ends to 1 in its middle. */
function arch(place: number): number {
  const share = place - Math.floor(place);
  return 4 * share * (1 - share);
}

/** Plain weave, with one thread to the unit: each passes over one and under the next. */
function weaveAt(across: number, down: number): number {
  const { tooth } = sharedTextures();
  // Threads wander a little, and thicken here and there.
  const x = across + 0.09 * sample(tooth, 0.31 * down, 0.9 * across);
  const y = down + 0.09 * sample(tooth, 0.29 * across + 70, 0.9 * down);
  const warp = arch(x) * (0.45 + 0.55 * arch((y + Math.floor(x) + 0.5) / 2));
  const weft = arch(y) * (0.45 + 0.55 * arch((x + Math.floor(y) + 1.5) / 2));
  return 4.2 * (Math.max(warp, weft) - 0.69);
}

function bumpsAt(grain: number, x: number, y: number): number {
  const { tooth } = sharedTextures();
  const scale = 2.7 / grain;
  // Two turned copies hide the texture's lattice and its repeat.
  const coarse = sample(tooth, scale * (0.8 * x + 0.6 * y), scale * (0.8 * y - 0.6 * x));
  return (
    0.95 * coarse + 0.55 * sample(tooth, scale * (1.9 * x - 0.7 * y), scale * (1.9 * y + 0.7 * x))
  );
}

/** New coverage from the old, from 0 to 1, and the paper's height. */
type Response = (cover: number, height: number) => number;

function responseOf(mark: Mark, { tooth, dryness }: Paper): Response {
  if (mark.kind === "stroke" && isDotted(mark.brush)) {
    // Dry pigment rubs off on the peaks, and only a heavy layer reaches the valleys.
    return (cover, height) =>
      cover *
      lerp(1, (1.45 - 0.45 * cover) * smoothstep(-0.7, 0.5, height + 1.1 * cover - 0.2), tooth);
  }
  // Wet pigment settles in the valleys, unless the brush is too dry to get into them.
  const settling = (mark.kind === "fill" ? 0.17 : 0.09) * tooth;
  const waterline = mark.kind === "wash" || dryness === 0 ? -Infinity : 3.4 * dryness - 2.4;
  return (cover, height) => {
    const isReached = smoothstep(-0.25, 0.25, height + 2.5 * cover - waterline - 0.5);
    return cover * (1 - settling * height * (1 - cover * cover)) * isReached;
  };
}

/** Reshapes a coat's coverage by the paper that its marks are on, if they are on one. */
export function applyTooth(mark: Mark, mask: Mask, { density, left, top }: View): void {
  const { paper } = mark;
  // A paintbrush meets the tooth as it goes.
  if (!paper || (mark.kind === "stroke" && mark.brush.head)) return;
  const respond = responseOf(mark, paper);
  const isRelief = mark.kind === "wash" && mark.relief;
  const step = paper.grain / 4;
  mask.reshape((cover, column, row) => {
    const x = (column + left + 0.5) / density;
    const y = (row + top + 0.5) / density;
    const height = heightAt(paper, x, y);
    if (!isRelief) return respond(cover, height);
    // Lit from the top left, a slope that falls away from the light is in shade.
    return cover * clamp(0.4 + 0.35 * (height - heightAt(paper, x + step, y + step)), 0, 1);
  });
}
