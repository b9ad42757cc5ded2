import { fitScale } from "../optics/projection";
import type { Shader } from "./gpu";
import { QUILT_GLSL, type QuiltBuffer } from "./quilt-buffer";

/** Ways to see a hologram on an ordinary screen. */
export const PREVIEW_MODES = [
  "still",
  "wiggle",
  "parallax",
  "quilt",
  "anaglyph",
  "side-by-side",
] as const;

/** A way to see a hologram on an ordinary screen. */
export type PreviewMode = (typeof PREVIEW_MODES)[number];

/** `body` sets `rgb` for `place`, which is outside the unit square in the letterbox. */
function previewShader(body: string): Shader {
  const fragment = `${QUILT_GLSL}
uniform vec2 scale, eyes;
in vec2 uv;
out vec4 color;
void main() {
  vec2 place = (uv - 0.5) * scale + 0.5;
  vec3 rgb;
  ${body}
  color = vec4(clamp(place, 0.0, 1.0) == place ? rgb : vec3(0.0), 1.0);
}`;
  return { fragment };
}

const ONE_VIEW = /* @__PURE__ */ previewShader("rgb = viewAt(eyes.x, place);");

// Red carries the left eye's brightness, so that pure colours reach both eyes.
const ANAGLYPH = /* @__PURE__ */ previewShader(`
  rgb = vec3(dot(viewAt(eyes.x, place), vec3(0.299, 0.587, 0.114)), viewAt(eyes.y, place).gb);`);

const SIDE_BY_SIDE = /* @__PURE__ */ previewShader(`
  rgb = viewAt(place.x < 0.5 ? eyes.x : eyes.y, vec2(fract(place.x * 2.0), place.y));`);

// Four samples a pixel, because the quilt is shown much reduced.
const WHOLE_QUILT = /* @__PURE__ */ previewShader(`
  vec2 reach = fwidth(place) / 4.0, across = vec2(reach.x, -reach.y);
  rgb = (texture(picture, place + reach) + texture(picture, place - reach)
    + texture(picture, place + across) + texture(picture, place - across)).rgb / 4.0;`);

/** Views between each eye and the middle, as a share of all views. */
const HALF_EYE_SPAN = 1 / 16;

/** Fills the viewport with one view. `scale` is the share of the tile that shows. */
export function paintView(quilt: QuiltBuffer, view: number, scale: readonly number[]): void {
  quilt.paint(ONE_VIEW, { eyes: [view, view], scale });
}

/** Fills a viewport of the shape `aspect` with a preview that is centred on `view`. */
export function paintPreview(
  quilt: QuiltBuffer,
  mode: PreviewMode,
  view: number,
  aspect: number,
  scale: readonly number[],
): void {
  const { layout, tiles } = quilt;
  const span = Math.max(1, Math.round(tiles.length * HALF_EYE_SPAN));
  const eyes = [Math.max(0, view - span), Math.min(tiles.length - 1, view + span)];
  const letterbox = (across: number): number[] =>
    fitScale(across * layout.aspect, aspect, "contain").map((share) => 1 / share);
  if (mode === "anaglyph") quilt.paint(ANAGLYPH, { eyes, scale });
  else if (mode === "side-by-side") quilt.paint(SIDE_BY_SIDE, { eyes, scale: letterbox(2) });
  else if (mode === "quilt")
    quilt.paint(WHOLE_QUILT, { scale: letterbox(layout.columns / layout.rows) });
  else paintView(quilt, view, scale);
}
