// The GPU's version of optics/subpixels.ts.
import type { Calibration } from "../../optics/calibration";
import { LAST_PHASE, lensOf } from "../../optics/subpixels";
import type { Shader } from "./gpu";
import type { QuiltBuffer } from "./quilt-buffer";

// Red, green and blue, each from a view of its own.
const CHANNELS = `vec3 channelsOf(vec3 view, vec2 place) {
  vec3 row = floor((view + 0.5) * cell.x);
  vec3 x = (view - row * grid.x + place.x) * cell.x, y = (row + place.y) * cell.y;
  return vec3(
    textureLod(picture, vec2(x.r, y.r), 0.0).r,
    textureLod(picture, vec2(x.g, y.g), 0.0).g,
    textureLod(picture, vec2(x.b, y.b), 0.0).b);
}`;

function mappingShader(blendsViews: boolean): Shader {
  const blend = "rgb = mix(rgb, channelsOf(min(view + 1.0, count - 1.0), place), position - view);";
  const fragment = `uniform sampler2D picture;
uniform vec2 grid, cell, margin;
${CHANNELS}
uniform vec2 corner, lensesPerPixel;
uniform vec3 origin;
uniform float isInverted;
in vec2 uv;
out vec4 color;
void main() {
  float count = grid.x * grid.y;
  vec3 fraction = fract(dot(gl_FragCoord.xy + corner, lensesPerPixel) + origin);
  vec3 position = min(abs(isInverted - fraction), ${LAST_PHASE}) * count;
  vec3 view = floor(position);
  vec2 place = clamp(uv, margin, 1.0 - margin);
  vec3 rgb = channelsOf(view, place);
  ${blendsViews ? blend : ""}
  color = vec4(rgb, 1.0);
}`;
  return { fragment };
}

const NEAREST_VIEW = /* @__PURE__ */ mappingShader(false);
const BLENDED_VIEWS = /* @__PURE__ */ mappingShader(true);

/** Fills a viewport of the display's size. `corner` is the display's pixel at the canvas's origin. */
export function paintMapping(
  quilt: QuiltBuffer,
  calibration: Calibration,
  blends: boolean,
  corner: readonly number[],
): void {
  const { screenW, screenH, center, invView, flipImageY, flipSubp } = calibration;
  const { pitch, tilt, subpixel } = lensOf(calibration);
  const rise = pitch * tilt;
  const { columns, rows, width, height } = quilt.layout;
  // Keeps samples off the next tile, whose edge is uncertain if the grid does not divide evenly.
  const margin = (pixels: number, tiles: number): number =>
    ((pixels % tiles ? 1 : 0.5) * tiles) / pixels;
  quilt.paint(blends ? BLENDED_VIEWS : NEAREST_VIEW, {
    corner,
    cell: [1 / columns, 1 / rows],
    margin: [margin(width, columns), margin(height, rows)],
    lensesPerPixel: [pitch / screenW, (flipImageY ? -rise : rise) / screenH],
    origin: (flipSubp ? [2, 1, 0] : [0, 1, 2]).map(
      (stripe) => stripe * subpixel * pitch + (flipImageY ? rise : 0) - center,
    ),
    isInverted: invView ? 1 : 0,
  });
}
