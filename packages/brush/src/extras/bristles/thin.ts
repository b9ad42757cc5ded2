// Ink and watercolour: water that soaks in, dries to a rim, and skips the paper as it runs out.
import { clamp, lerp, smoothstep } from "../../engine/geometry/numbers";
import { swing } from "../../engine/kernels/chance";
import { unit } from "./branchless";
import { BODY, EDGE, SUPPLY, TEXEL_SIZE, type Outline, type Section } from "./section";

const INK: Outline = { raggedness: 0.6, fraying: 0.5 };
const WATERCOLOUR: Outline = { raggedness: 1.4, fraying: 0.5 };

/** Makes the cross-sections of one stroke. */
export class ThinPaint {
  constructor(private readonly section: Section) {}

  get outline(): Outline {
    return this.section.touch.head.medium === "ink" ? INK : WATERCOLOUR;
  }

  fill(texels: Float32Array): void {
    const isInk = this.section.touch.head.medium === "ink";
    this.section.colour(texels, isInk ? 0.6 : 0.2);
    if (isInk) this.ink(texels);
    else this.watercolour(texels);
  }

  /** As the brush empties its hairs part, and leave the streaks that are called flying white. */
  private ink(texels: Float32Array): void {
    const { section } = this;
    const { places, outline, contact, touch, density } = section;
    const { wetness, shape } = touch.head;
    const [clumps, tufts, hairs] = [
      section.clumps.values,
      section.tufts.values,
      section.hairs.values,
    ];
    const [fibres, lumps, tints] = [
      section.fibres.values,
      section.lumps.values,
      section.tints.values,
    ];
    const { dryness, lift, halfWidth } = contact;
    const plenty = lerp(2.9, 4.7, wetness) - (shape === "fan" ? 3.4 : 0);
    // Hairs that are drawn together to a point stay wet.
    const gathered = 1 - smoothstep(0.05, 0.45, (2 * halfWidth) / touch.width);
    const supply =
      lerp(plenty, -0.6, dryness) - (shape === "round" ? 1.2 : 2.6) * lift * lift + 1.9 * gathered;
    const lean = swing(touch.mark.seed, -8) < 0 ? -1 : 1;
    // Thinned ink shows where the brush was fullest. Full ink is black all over.
    const thinned = Math.min(1, 3 * (1 - touch.mark.color[3]));
    const blot = 1 - smoothstep(0, 1.4, section.distance);
    const hairline = Math.min(1, 0.35 + 2 * halfWidth * density);

    for (let column = section.start; column < section.end; column++) {
      const texel = TEXEL_SIZE * column;
      const place = clamp(places[column], -1, 1);
      const streak =
        0.55 * clumps[column] + 0.62 * tufts[column] + 0.6 * hairs[column] + 0.35 * fibres[column];
      const held =
        supply + streak + 0.2 * lumps[column] - 0.75 * lean * place - 0.3 * place * place;
      const thin = unit(1 - held / 1.6);
      texels[texel + EDGE] = outline[column];
      texels[texel + SUPPLY] = 2.6 * held;
      const tone =
        0.72 - 0.2 * lean * place + 0.16 * blot + 0.05 * tints[column] + 0.025 * tufts[column];
      texels[texel + BODY] = hairline * lerp(1, tone, thinned) * (1 - 0.2 * thin * thin);
    }
  }

  private watercolour(texels: Float32Array): void {
    const { section } = this;
    const { places, outline, contact, touch, density } = section;
    const { wetness, shape } = touch.head;
    const [clumps, tufts, hairs] = [
      section.clumps.values,
      section.tufts.values,
      section.hairs.values,
    ];
    const { dryness, lift, halfWidth } = contact;
    const plenty = lerp(3, 5.5, wetness) - (shape === "fan" ? 3.4 : 0);
    const supply =
      lerp(plenty, -0.1, dryness) -
      (shape === "round" ? 3.1 : 3.9) * (1 - 0.6 * dryness) * lift * lift;
    // Pigment is richest where the brush came down, and pools again where a wet one lifts.
    const richness = 0.46 + 0.24 * (1 - smoothstep(0, 3, section.distance)) - 0.12 * dryness;
    const pool = 0.16 * lift * (1 - dryness) + 0.045 * section.waver(5, 1.9);
    const slope = 0.11 * section.waver(3, 3.3);
    const hairline = Math.min(1, 0.35 + 2 * halfWidth * density);

    for (let column = section.start; column < section.end; column++) {
      const texel = TEXEL_SIZE * column;
      const place = clamp(places[column], -1, 1);
      const held =
        supply +
        0.65 * clumps[column] +
        0.4 * tufts[column] +
        0.2 * hairs[column] -
        1.3 * place * place;
      texels[texel + EDGE] = outline[column];
      texels[texel + SUPPLY] = 1.35 * held;
      texels[texel + BODY] =
        hairline * (richness + pool + slope * place + 0.05 * dryness * tufts[column]);
    }
  }
}
