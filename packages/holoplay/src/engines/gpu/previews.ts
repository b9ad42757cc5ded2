import { LUMA, type Preview, type PreviewMode } from "../../optics/previews";
import type { Shader } from "./gpu";
import type { QuiltBuffer } from "./quilt-buffer";

/** GLSL for `tileOf`, and for the colour of a view at a place from (0, 0) to (1, 1). */
const QUILT_GLSL = `uniform sampler2D picture;
uniform vec2 grid, quiltSize;
vec4 tileOf(float view) {
  float row = floor((view + 0.5) / grid.x);
  vec2 cell = vec2(view - row * grid.x, row);
  return floor(vec4(cell, cell + 1.0) * (quiltSize / grid).xyxy + 0.501);
}
vec3 viewAt(float view, vec2 place) {
  vec4 tile = tileOf(view);
  vec2 pixel = clamp(mix(tile.xy, tile.zw, place), tile.xy + 0.5, tile.zw - 0.5);
  return textureLod(picture, pixel / quiltSize, 0.0).rgb;
}
`;

/** `body` sets `rgb` for `place`, which is outside the unit square in the letterbox. */
function previewShader(body: string): Shader {
  const fragment = `${QUILT_GLSL}
uniform vec2 scale, eyes;
uniform vec3 luma;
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
  rgb = vec3(dot(viewAt(eyes.x, place), luma), viewAt(eyes.y, place).gb);`);

const SIDE_BY_SIDE = /* @__PURE__ */ previewShader(`
  rgb = viewAt(place.x < 0.5 ? eyes.x : eyes.y, vec2(fract(place.x * 2.0), place.y));`);

// Four samples a pixel, because the quilt is shown much reduced.
const WHOLE_QUILT = /* @__PURE__ */ previewShader(`
  vec2 reach = fwidth(place) / 4.0, across = vec2(reach.x, -reach.y);
  rgb = (texture(picture, place + reach) + texture(picture, place - reach)
    + texture(picture, place + across) + texture(picture, place - across)).rgb / 4.0;`);

const SHADERS: Partial<Record<PreviewMode, Shader>> = {
  anaglyph: ANAGLYPH,
  "side-by-side": SIDE_BY_SIDE,
  quilt: WHOLE_QUILT,
};

/** Fills the viewport with a preview. */
export function paintPreview(quilt: QuiltBuffer, { mode, eyes, scale }: Preview): void {
  quilt.paint(SHADERS[mode] ?? ONE_VIEW, { eyes, scale, luma: LUMA });
}
