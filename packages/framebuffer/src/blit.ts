import { describeValue, fail, requireName, type DrawingTarget } from "@p5-atelier/core";
import { requireRegion } from "./checks";
import { cover, samplerOf } from "./cover";
import type { SharedContext } from "./shared-context";
import type { Filtering, FramebufferLike, Region } from "./types";

/** Where a blit reads and writes. */
export interface BlitOptions {
  /** The attachment to write. Default 0. */
  attachment?: number;
  /** The pixels to read. Beyond the source, its edge repeats. Default: all. */
  from?: Region;
  /** The pixels to write, which may overhang the edges. Default: all. */
  to?: Region;
  /** Default `NEAREST`, which copies exact values. `LINEAR` uses the source's own filtering. */
  filter?: Filtering;
}

const COPY = `#version 300 es
precision highp float;
uniform highp sampler2D source;
uniform vec4 region;
uniform bool nearest;
in vec2 vTexCoord;
out vec4 color;
void main() {
  vec2 size = vec2(textureSize(source, 0));
  vec2 place = region.z > 0.0 ? region.xy + vTexCoord * region.zw : vTexCoord * size;
  place = clamp(place, vec2(0.5), size - 0.5);
  color = nearest ? texelFetch(source, ivec2(place), 0) : texture(source, place / size);
}`;

/** Throws unless `source` is something that p5 can sample. */
export function requireTexture(where: string, source: unknown): void {
  if (typeof (source as Partial<DrawingTarget> | null)?.width === "number") return;
  fail(where, `needs a buffer, image, graphics or video; got ${describeValue(source)}.`);
}

/** Copies with a shader: `blitFramebuffer` cannot read images or write antialiased targets. */
export function blit(
  context: SharedContext,
  source: object,
  target: FramebufferLike,
  { from, to, filter = "nearest" }: BlitOptions,
): void {
  requireTexture("blit", source);
  if (samplerOf(source) === target.color) {
    fail("blit", "an attachment cannot be copied onto itself. Use a PingPong.");
  }
  const nearest = requireName("blit", "filter", filter, ["linear", "nearest"]) === "nearest";
  if (from) requireRegion("blit", from);
  if (to) requireRegion("blit", to);
  const region = from ? [from.x, from.y, from.width, from.height] : [0, 0, 0, 0];
  context.inside(target, () => {
    // p5 puts the viewport back when the framebuffer ends.
    if (to) context.gl.viewport(to.x, to.y, to.width, to.height);
    cover("blit", context, COPY, { source, region, nearest });
  });
}
