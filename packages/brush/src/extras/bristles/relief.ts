// Thick paint is a height field under one light, as in Hertzmann's "Fast Paint Texture" (2002).
import { clamp } from "../../engine/geometry/numbers";
import type { Light } from "../../engine/marks/types";
import { positive, unit } from "./branchless";
import {
  BLUE,
  COLUMN_GAP,
  RED,
  ROW_GAP,
  SUPPLY,
  SURROUND,
  TEXEL_SIZE,
  type Section,
} from "./section";

/** From the top left. */
export const USUAL_LIGHT: Light = { direction: -2.2, strength: 1, gloss: 0.5 };

/** How far a shadow reaches, in widths for each unit of thickness. */
export const SHADOW_LENGTH = 0.055;

/** Lights the cross-sections of one stroke. Each needs the one before it, for its slopes. */
export class Relief {
  /** For each column, in pixels: how high the paint stands, and how far inside its edge it is. */
  heights: Float32Array;
  private lastHeights: Float32Array;
  depths: Float32Array;
  private lastDepths: Float32Array;
  private readonly light: Light;
  private readonly lightX: number;
  private readonly lightY: number;

  constructor(private readonly section: Section) {
    const row = (): Float32Array => new Float32Array(section.columns);
    [this.heights, this.lastHeights, this.depths, this.lastDepths] = [row(), row(), row(), row()];
    this.light = section.touch.mark.laying?.light ?? USUAL_LIGHT;
    this.lightX = Math.cos(this.light.direction);
    this.lightY = Math.sin(this.light.direction);
  }

  /** Goes on to the next section. */
  advance(): void {
    [this.heights, this.lastHeights] = [this.lastHeights.fill(0), this.heights];
    [this.depths, this.lastDepths] = [this.lastDepths.fill(NaN), this.depths];
  }

  /** Lights the texels, and gives them their shadow, at a share of its usual length. */
  shade(texels: Float32Array, shadowShare: number): void {
    const { section, heights, lastHeights, depths, lastDepths, light } = this;
    const { headingX, headingY } = section.pose;
    const { thickness, medium } = section.touch.head;
    const [lumps, fibres] = [section.lumps.values, section.fibres.values];
    const ahead = this.lightX * headingX + this.lightY * headingY;
    const aside = this.lightY * headingX - this.lightX * headingY;
    const gloss = medium === "gouache" ? 0 : light.gloss * Math.min(1, light.strength);
    const shadowLength =
      SHADOW_LENGTH *
      thickness *
      section.pixels *
      shadowShare *
      (1 - 0.7 * section.contact.dryness);
    // Flat white must leave its ridges room to be whiter.
    const headroom = 1 - 0.035 * Math.min(1, thickness * light.strength);
    const inner = Math.floor((0.92 * section.contact.halfWidth * section.density) / COLUMN_GAP);
    const shadow = 0.36 * Math.min(1, light.strength) * Math.min(1, shadowLength);
    for (let column = section.start; column < section.end; column++) {
      const texel = TEXEL_SIZE * column;
      const across = (heights[column + 1] - heights[column - 1]) * (0.5 / COLUMN_GAP);
      const along = (heights[column] - lastHeights[column]) * (1 / ROW_GAP);
      const upright = 1 / Math.sqrt(1 + across * across + along * along);
      const facing = -(across * aside + along * ahead) * upright;
      // Steep sides see less of the sky, so furrows show even when they run towards the light.
      const lit = light.strength * (0.44 * facing - 0.2 * (1 - upright));
      const glint = unit((facing - 0.22 + 0.05 * lumps[column] + 0.04 * fibres[column]) / 0.5);
      const white = 0.62 * gloss * glint * glint * glint + 0.1 * positive(lit);
      const brightening = headroom + 0.75 * positive(lit);
      const darkening = positive(-lit);
      for (let index = texel + RED; index <= texel + BLUE; index++) {
        const level = texels[index];
        // Light bounces about in a furrow, so shade is richer in colour than grey would make it.
        const shaded = level * (brightening - darkening * (1.25 - 0.0021 * level));
        texels[index] = shaded + (255 - shaded) * white;
      }

      texels[texel + SURROUND] = 0;
      if (section.outline[column] > 2) continue;
      const depth = depths[column];
      const rising =
        aside * ((depths[column + 1] - depths[column - 1]) / (2 * COLUMN_GAP)) +
        ahead * ((depth - lastDepths[column]) / ROW_GAP || 0);
      const cast = depth + shadowLength * (0.2 + 0.8 * clamp(rising, -1, 1));
      // Only an edge that has paint on it casts a shadow.
      const caster = clamp(column, section.middle - inner, section.middle + inner);
      const solid = unit(texels[TEXEL_SIZE * caster + SUPPLY] / 2.5 - 0.5);
      texels[texel + SURROUND] = shadow * solid * unit(cast / (shadowLength + 0.5) + 0.15);
    }
  }
}
