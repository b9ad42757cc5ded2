import { focalDistance, parallax, viewSlope } from "./projection";

/** How depth shows in a flat layer. */
export interface LayerOptics {
  /** Shrinks far layers and enlarges near ones, by p5-holoplay's rule. Default true. */
  adaptSize?: boolean;
  /** Uses true perspective instead, for a canvas of this height and a cone in degrees. */
  perspective?: { height: number; cone: number };
}

/** A layer is scaled about the canvas centre, then moved `shift` pixels to the right. */
export interface LayerPlacement {
  scale: number;
  shift: number;
}

/** Places a layer in a view. Positive depths are farther. Behind the eye, the scale is 0. */
export function placeLayer(
  depth: number,
  view: number,
  views: number,
  { adaptSize = true, perspective }: LayerOptics = {},
): LayerPlacement {
  if (depth === Infinity) return { scale: 1, shift: 0 };
  if (!perspective) {
    const scale = adaptSize ? 2 ** (-depth / 400) : 1;
    return { scale, shift: scale * (1 + depth) * (view / views - 0.5) };
  }
  const distance = focalDistance(perspective.height);
  if (depth <= -distance) return { scale: 0, shift: 0 };
  const eyeOffset = distance * viewSlope(view, views, perspective.cone);
  return { scale: distance / (distance + depth), shift: parallax(depth, eyeOffset, distance) };
}
