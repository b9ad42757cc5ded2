// Oil, gouache and the knife: paint that covers, stands up from the ground and catches the light.
import { clamp, lerp, smoothstep } from "../../engine/geometry/numbers";
import { swing } from "../../engine/kernels/chance";
import { lesser, positive, unit } from "./branchless";
import { Relief } from "./relief";
import {
  BLUE,
  BODY,
  EDGE,
  GREEN,
  RED,
  SUPPLY,
  TEXEL_SIZE,
  type Outline,
  type Section,
} from "./section";

const BRISTLES: Outline = { raggedness: 1, fraying: 0.8 };
const BLADE: Outline = { raggedness: 1.5, fraying: 0.4 };

/** Makes the cross-sections of one stroke. */
export class ThickPaint {
  private readonly relief: Relief;

  constructor(private readonly section: Section) {
    this.relief = new Relief(section);
  }

  get outline(): Outline {
    return this.section.touch.head.medium === "knife" ? BLADE : BRISTLES;
  }

  fill(texels: Float32Array): void {
    const { section } = this;
    const { medium } = section.touch.head;
    this.relief.advance();
    section.colour(texels, medium === "oil" ? 1 : 0.55);
    if (medium === "knife") this.spread(texels);
    else this.brush(texels);
    this.relief.shade(texels, this.landing());
  }

  /** Some strokes come down with a blob, and others slide in from nothing. */
  private landing(): number {
    const softness = unit(0.55 + 1.2 * swing(this.section.touch.mark.seed, -9));
    return 1 - softness * (1 - smoothstep(-0.25, 1.1, this.section.distance));
  }

  /** Bristles plough furrows, push paint to the edges, and give out one by one. */
  private brush(texels: Float32Array): void {
    const { section } = this;
    const { heights, depths } = this.relief;
    const { pixels, places, outline, contact, touch } = section;
    const { wetness, thickness, shape, medium } = touch.head;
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
    const isGouache = medium === "gouache";
    const { dryness, lift } = contact;
    const plenty = lerp(3.2, 5, wetness) - (shape === "fan" ? 3.1 : 0);
    const supply =
      lerp(plenty, -0.35, dryness) - (plenty + 1.3) * (1 - 0.7 * dryness) * lift * lift;
    const edgeThirst = isGouache ? 3 + 0.9 * section.waver(3, 1.9) : 1.7;
    const sharpness = Math.max(0.9, 0.04 * pixels);
    // Stiff paint feels the tooth more than runny paint does.
    const smoothness = lerp(1, 2.6, wetness) * (isGouache ? 0.7 : 1.15);
    const blob = 1 - smoothstep(0, 0.9, section.distance);
    const rise = this.landing() * thickness * pixels * (1 - 0.45 * dryness) * (1 - 0.2 * lift);
    const furrows = (1 - 0.3 * blob) * (1 + 0.25 * section.waver(5, 1.1)) * lerp(1.3, 0.7, wetness);
    const leftBank = 0.036 * Math.max(0, 0.9 + 0.6 * section.waver(0, 0.7));
    const rightBank = 0.036 * Math.max(0, 0.9 + 0.6 * section.waver(2, 0.7));
    const shoulder = 1 / Math.max(1.2, 0.05 * pixels);
    const tinting = isGouache ? 0.017 : 0.04;
    const warmth = 0.5 * tinting * swing(touch.mark.seed, -8);

    for (let column = section.start; column < section.end; column++) {
      const texel = TEXEL_SIZE * column;
      const place = places[column];
      const outer = Math.min(1, place * place);
      const streak =
        0.55 * clumps[column] + 0.62 * tufts[column] + 0.5 * hairs[column] + 0.25 * fibres[column];
      const held = supply - edgeThirst * outer * outer + streak + 0.12 * lumps[column];
      const thin = unit(1 - held / 2);
      depths[column] = lesser(outline[column], sharpness * held);
      texels[texel + EDGE] = outline[column];
      texels[texel + SUPPLY] = smoothness * held;
      texels[texel + BODY] = 1 - 0.15 * thin * thin * thin;

      const inside = unit(depths[column] * shoulder);
      const bank = unit(1 - Math.abs(outline[column] * shoulder - 1.4) / 1.7);
      // Folding the noise gives crests that are sharp, between furrows that are round.
      const crests =
        0.017 * (0.9 - Math.abs(clumps[column] - 0.4)) +
        0.0095 * (0.8 - Math.abs(tufts[column] - 0.3));
      const ploughed =
        0.008 * clumps[column] +
        crests * (1 + 0.22 * lumps[column]) +
        0.0034 * hairs[column] +
        0.0009 * fibres[column];
      const banked = (place < 0 ? leftBank : rightBank) * bank * bank * (3 - 2 * bank);
      const level = 0.03 + 0.03 * blob + furrows * ploughed + 0.004 * lumps[column] + banked;
      heights[column] = rise * inside * (2 - inside) * (1 - 0.5 * thin) * level;

      // No paint is stirred quite evenly.
      const tint = tints[column] + 0.45 * tufts[column] + 0.4 * hairs[column] + 0.3 * lumps[column];
      this.tint(texels, texel, tinting * tint, warmth * clumps[column]);
    }
  }

  /** A blade leaves a smooth slab with raised edges, scraped thin in places and broken in others. */
  private spread(texels: Float32Array): void {
    const { section } = this;
    const { heights, depths } = this.relief;
    const { pixels, places, outline, contact, touch } = section;
    const { wetness, thickness } = touch.head;
    const [clumps, tufts, hairs] = [
      section.clumps.values,
      section.tufts.values,
      section.hairs.values,
    ];
    const [lumps, tints] = [section.lumps.values, section.tints.values];
    const { dryness, lift } = contact;
    // The blade leans on one edge, which cuts clean, while the other drags and breaks.
    const lean = swing(touch.mark.seed, -8) < 0 ? -1 : 1;
    const plenty = lerp(3, 4.8, wetness);
    const supply = lerp(plenty, 0.5, dryness) + 0.3 * section.waver(5, 0.7);
    const dragging = (0.75 + 0.3 * section.waver(4, 0.9)) * supply;
    const lifting = (supply + 0.9) * lift * lift;
    const sharpness = Math.max(1.2, 0.08 * pixels);
    const rise = this.landing() * thickness * pixels;
    const tilt = 0.035 * lean + 0.022 * section.waver(0, 1.3);
    const ridge = 0.075 * Math.max(0.25, 1 + 0.55 * section.waver(2, 0.45)) * (1 + 0.5 * lift);
    const shoulder = 1 / Math.max(1.1, 0.028 * pixels);
    // Paint that squeezes out from under the blade lies in terraces.
    const terrace = 0.55 * section.waver(3, 1.4) - 0.25;
    const stepWidth = Math.max(0.05, 5 / pixels);

    for (let column = section.start; column < section.end; column++) {
      const texel = TEXEL_SIZE * column;
      const place = clamp(places[column], -1, 1);
      const loose = Math.max(0, lean * place);
      const held =
        supply -
        dragging * loose * loose -
        lifting * (0.85 + 0.45 * lean * place) +
        0.7 * clumps[column] +
        0.42 * lumps[column] +
        0.22 * tufts[column];
      const thin = unit(1 - held / 1.6);
      depths[column] = lesser(outline[column], sharpness * held);
      texels[texel + EDGE] = outline[column];
      // Where the blade bears down, the ground shows through.
      const scraped = smoothstep(
        0.9,
        2.2,
        0.8 * tints[column] -
          0.35 * clumps[column] +
          0.25 * hairs[column] +
          0.9 * dryness +
          0.6 * lift,
      );
      texels[texel + SUPPLY] = Math.min(3.6 * held, lerp(9, 0.6, scraped));
      texels[texel + BODY] = 1 - 0.3 * scraped;

      const inside = unit(depths[column] * shoulder);
      const bank = unit(
        1 - Math.abs(outline[column] * shoulder - 1.2) / Math.max(1.3, 2.7 + 0.5 * lumps[column]),
      );
      const scratch = 0.005 * positive(tufts[column] - 1.1) + 0.003 * positive(hairs[column] - 1.3);
      const above = terrace - 0.9 * lean * place + 0.3 * tints[column] + 0.07 * lumps[column];
      const step = smoothstep(-stepWidth, stepWidth, above);
      const lip = step * (0.014 + 0.014 / (1 + 9 * above * above));
      const level =
        0.045 -
        tilt * place +
        0.002 * clumps[column] -
        scratch +
        lip +
        ridge * (1 - 0.45 * loose) * bank * bank;
      heights[column] =
        rise * inside * (2 - inside) * (1 - 0.3 * thin) * (1 - 0.3 * scraped) * level;
      this.tint(
        texels,
        texel,
        0.025 * tints[column] + 0.008 * hairs[column] + 0.05 * (0.5 - step),
        0.012 * clumps[column],
      );
    }
  }

  /** Lightens or darkens a texel, and warms or cools it. */
  private tint(texels: Float32Array, texel: number, lightness: number, warmth: number): void {
    // Pale paint would only look dirty.
    const shift =
      warmth *
      (1 - Math.min(texels[texel + RED], texels[texel + GREEN], texels[texel + BLUE]) / 270);
    texels[texel + RED] += (0.6 * texels[texel + RED] + 70) * (lightness + shift);
    texels[texel + GREEN] += (0.6 * texels[texel + GREEN] + 70) * lightness;
    texels[texel + BLUE] += (0.6 * texels[texel + BLUE] + 70) * (lightness - shift);
  }
}
