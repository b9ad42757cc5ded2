import {
  colorToRgba,
  describeValue,
  fail,
  requireNumber,
  requireOptions,
  sketchOf,
  type Rgba,
} from "@p5-atelier/core";
import type { SharedContext } from "./shared-context";
import type { Uniforms } from "./types";

/** The look of a highlight. Colours are p5.Colors, or one argument that `color()` accepts. */
export interface HighlightOptions {
  /** Laid over the shape. Default: white at a quarter strength. */
  fill?: object | string | number;
  /** Of the outline. Default white. */
  stroke?: object | string | number;
  /** Of the outline, in sketch units, from 0 to 16. Default 2. */
  strokeWeight?: number;
}

export const HIGHLIGHT = `#version 300 es
precision highp float;
uniform sampler2D ids;
uniform vec3 wanted;
uniform vec4 inner, outer;
uniform float reach;
out vec4 color;
float hit(vec2 offset) {
  ivec2 place = clamp(ivec2(gl_FragCoord.xy + offset), ivec2(0), textureSize(ids, 0) - 1);
  return step(distance(texelFetch(ids, place, 0).rgb * 255.0, wanted), 0.5);
}
void main() {
  float near = 0.0;
  for (int i = 0; i < 16; i++) {
    float angle = float(i) * 0.3926991;
    near += hit(reach * vec2(cos(angle), sin(angle)));
  }
  // A single hit is the outline's very edge, which is softened.
  color = hit(vec2(0.0)) > 0.0 ? inner : outer * min(near / 2.0, 1.0);
}`;

function premultiplied(context: SharedContext, value: unknown, fallback: Rgba): number[] {
  const sketch = sketchOf(context.surface) as unknown as { color(value: unknown): unknown };
  const rgba =
    value === undefined ? fallback : (colorToRgba(value) ?? colorToRgba(sketch.color(value)));
  if (!rgba) return fail("highlight", `${describeValue(value)} is not a colour.`);
  const [red, green, blue, alpha] = rgba;
  return [red * alpha, green * alpha, blue * alpha, alpha];
}

/** Checks a highlight's options, and turns them into the uniforms of `HIGHLIGHT`. */
export function highlightStyle(
  context: SharedContext,
  options: HighlightOptions,
  density: number,
): Uniforms {
  requireOptions("highlight", options, { fill: true, stroke: true, strokeWeight: true });
  const { fill, stroke, strokeWeight = 2 } = options;
  return {
    inner: premultiplied(context, fill, [1, 1, 1, 0.25]),
    outer: premultiplied(context, stroke, [1, 1, 1, 1]),
    reach: requireNumber("highlight", "strokeWeight", strokeWeight, { min: 0, max: 16 }) * density,
  };
}
