// Watercolour as a film that light passes through, by the Beer–Lambert law.
import { smoothstep } from "../../engine/geometry/numbers";
import { lesser } from "./branchless";
import { BLUE, BODY, GREEN, RED } from "./section";

/** The film of watercolour that gives a channel each level. None is quite opaque. */
const ABSORBANCE = /* @__PURE__ */ Float32Array.from(
  { length: 256 },
  (_, level) => -Math.log((level + 6) / 261),
);

/** e to the power of −`value`, near enough. Engines round `Math.exp` differently. */
function transmitted(value: number): number {
  const quarter = value / 4;
  const root = 1 / (1 + quarter * (1 + quarter * (0.5 + quarter / 5)));
  return root * root * root * root;
}

/** Makes an amount of watercolour, in `BODY`, a colour and an opacity that filter light alike. */
export function toFilm(texel: Float32Array): void {
  const amount = texel[BODY];
  const red = transmitted(amount * ABSORBANCE[(texel[RED] + 0.5) | 0]);
  const green = transmitted(amount * ABSORBANCE[(texel[GREEN] + 0.5) | 0]);
  const blue = transmitted(amount * ABSORBANCE[(texel[BLUE] + 0.5) | 0]);
  const darkest = lesser(red, lesser(green, blue));
  const scale = 255 / (1.000001 - darkest);
  texel[BODY] = 1 - darkest;
  texel[RED] = scale * (red - darkest);
  texel[GREEN] = scale * (green - darkest);
  texel[BLUE] = scale * (blue - darkest);
}

/** Water pushes pigment out of a patch, where `depth` is above 0, and strands it along its edge. */
export function backrun(depth: number): number {
  return (
    1 +
    0.24 * smoothstep(-0.3, 0, depth) -
    0.2 * smoothstep(0, 0.14, depth) -
    0.35 * smoothstep(0, 0.8, depth)
  );
}
