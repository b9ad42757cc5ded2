// From a stroke's cross-sections to the mask's pixels. Here paint meets the paper, whose grain lies
// in the sheet's coordinates and not in the stroke's.
import type { Mask, View } from "../../engine/coverage/mask";
import { sample, sharedTextures, type Textures } from "../../engine/coverage/textures";
import { smoothstep } from "../../engine/geometry/numbers";
import { FULL } from "../../engine/kernels/cells";
import type { Paper, StrokeMark } from "../../engine/marks/types";
import { heightAt } from "../paper/tooth";
import { positive, unit } from "./branchless";
import { backrun, toFilm } from "./film";
import { BLUE, BODY, COLUMN_GAP, EDGE, GREEN, RED, SUPPLY, SURROUND, TEXEL_SIZE } from "./section";
import { isWatery, widthOf } from "./spine";
import type { Slab } from "./sweep";

/** Even a smooth sheet has enough tooth for a dry brush. */
const SMOOTH_PAPER: Paper = { tooth: 0.55, grain: 1.9, spread: 0, dryness: 0 };

/** Wetness is known only roughly. Ignoring this much keeps pigment from running onto dry paper. */
const DAMP = 0.45;

const ROUGHNESS = { oil: 0.1, gouache: 0.3, ink: 0.16, watercolour: 0.2, knife: 0.04 };

const INK = /* @__PURE__ */ new Uint8ClampedArray(3);

/** Paints the slabs of one stroke. */
export class PixelPainter {
  /** The texel under the current pixel, which becomes its colour. */
  private readonly texel: Float32Array = new Float32Array(TEXEL_SIZE);
  private readonly paper: Paper;
  private readonly grip: number;
  /** How many pixels the tooth moves the outline by. */
  private readonly roughness: number;
  /** Finer pixels show each peak of the tooth as either painted or bare. */
  private readonly crispness: number;
  /** How much the tooth shades paint that lies over it. */
  private readonly showThrough: number;
  /** How strongly the fibres between the bumps show, which takes finer pixels than a screen's. */
  private readonly fibres: number;
  private readonly width: number;
  private readonly isThin: boolean;
  private readonly isInk: boolean;
  /** Outside the outline, a texel with no more `SURROUND` than this leaves nothing. */
  private readonly leastSurround: number;
  private readonly spread: number;
  private readonly textures: Textures = sharedTextures();
  /** Where the stroke's own clouds of pigment lie, and how readily they turn into backruns. */
  private readonly cloudZoom: number;
  private readonly cloudShift: number;
  private readonly flooding: number;

  constructor(
    mark: StrokeMark,
    private readonly mask: Mask,
    private readonly view: View,
  ) {
    const { medium, thickness, wetness } = mark.brush.head!;
    this.paper = mark.paper ?? SMOOTH_PAPER;
    this.grip = 0.3 + this.paper.tooth;
    this.width = widthOf(mark);
    this.roughness = Math.min(ROUGHNESS[medium], 0.03 * this.width) * view.density * this.grip;
    this.crispness = Math.min(1.3, 0.3 + 0.16 * view.density * (this.paper.grain / 2));
    this.showThrough = 0.032 * (mark.paper?.tooth ?? 0) * positive(1 - thickness);
    this.fibres = 0.6 * smoothstep(2.5, 5, view.density);
    this.isInk = medium === "ink";
    this.isThin = isWatery(mark);
    this.leastSurround = this.isThin ? DAMP : 0.002;
    this.spread = mark.laying?.spread ?? 0;
    this.cloudZoom = 36 / (this.width + 20);
    this.cloudShift = (mark.seed & 65535) / 16;
    this.flooding = this.isInk ? -Infinity : 1.3 * wetness - 1.95;
  }

  /** `rows` are the slab's sections, from its start to its end. */
  paint(
    { count, positions, shares, offsets }: Slab,
    rows: readonly Float32Array[],
    middle: number,
  ): void {
    const { texel, isThin } = this;
    const last = rows.length - 1;
    const outermost = -3 * this.roughness - 0.5;
    for (let index = 0; index < count; index++) {
      const row = Math.min((shares[index] * last) | 0, last - 1);
      const down = shares[index] * last - row;
      const place = middle + offsets[index] * (1 / COLUMN_GAP);
      const across = place - (place | 0);
      const before = rows[row];
      const after = rows[row + 1];
      const lowerRight = across * down;
      const lowerLeft = down - lowerRight;
      const upperRight = across - lowerRight;
      const upperLeft = 1 - across - lowerLeft;
      const left = TEXEL_SIZE * (place | 0);
      const right = left + TEXEL_SIZE;
      const read = (channel: number): number =>
        upperLeft * before[left + channel] +
        upperRight * before[right + channel] +
        lowerLeft * after[left + channel] +
        lowerRight * after[right + channel];
      texel[EDGE] = read(EDGE);
      texel[SURROUND] = read(SURROUND);
      if (texel[EDGE] < outermost && texel[SURROUND] <= this.leastSurround) continue;
      for (let channel = SUPPLY; channel < TEXEL_SIZE; channel++) texel[channel] = read(channel);
      const x = positions[index] & 65535;
      const y = positions[index] >>> 16;
      if (isThin) this.soak(x, y);
      else this.cover(x, y);
      if (texel[BODY] > 0.002) this.lay(x, y);
    }
  }

  private toothAt(x: number, y: number): number {
    const height = heightAt(this.paper, x, y);
    if (this.fibres === 0) return height;
    return (
      (1 - 0.3 * this.fibres) * height +
      this.fibres * sample(this.textures.tooth, 4.3 * y + 1.9 * x, 4.3 * x - 1.9 * y)
    );
  }

  /** Thick paint. This and `soak` leave the pixel's opacity in the texel's `BODY`. */
  private cover(column: number, row: number): void {
    const { texel, view, roughness } = this;
    let edge = texel[EDGE];
    let supply = texel[SUPPLY];
    let shade = 1;
    const isFringe = edge < 3 * roughness + 0.5 || supply < 2.6 * this.grip + 0.5 / this.crispness;
    if (!isFringe && this.showThrough === 0) return;
    if (edge > -3 * roughness - 0.5) {
      const x = (column + view.left + 0.5) / view.density;
      const y = (row + view.top + 0.5) / view.density;
      const height = this.toothAt(x, y);
      edge += roughness * height;
      supply += this.grip * height;
      shade += this.showThrough * height;
    }
    const paint = unit(edge + 0.5) * unit(supply * this.crispness + 0.5) * texel[BODY];
    const opacity = paint + texel[SURROUND] * unit(0.5 - edge) * (1 - paint);
    texel[BODY] = opacity;
    // A shadow is black, so it only dims the colour.
    const share = opacity > 0 ? (shade * paint) / opacity : 0;
    texel[RED] *= share;
    texel[GREEN] *= share;
    texel[BLUE] *= share;
  }

  private soak(column: number, row: number): void {
    const { texel, view, width, isInk, spread } = this;
    const { density } = view;
    const distance = texel[EDGE] / density;
    const soaking = spread > 0 ? smoothstep(DAMP, 1, texel[SURROUND]) : 0;
    if (distance < -1.25 * spread - 1) return void (texel[BODY] = 0);
    const x = (column + view.left + 0.5) / density;
    const y = (row + view.top + 0.5) / density;
    const height = this.toothAt(x, y);
    const u = this.cloudZoom * x + this.cloudShift;
    const v = this.cloudZoom * y + 3.7 * this.cloudShift;
    const cloud = sample(this.textures.clouds, u, v);
    let body = texel[BODY] * (1 + (isInk ? 0.03 : 0.13) * cloud);
    const flood = this.flooding - cloud;
    if (flood > -0.6) body *= backrun(flood + 0.1 * sample(this.textures.billows, 6 * u, 6 * v));

    let amount = 0;
    const edge = texel[EDGE] + this.roughness * height;
    if (soaking < 1 && edge > -0.5) {
      // A drying puddle draws pigment from its middle to its edge. A dry brush leaves no puddle.
      const inland = positive(edge) / (density * (0.75 + width / 55));
      const rim = 1 / (1 + inland * inland) + 0.22 / (1 + 0.2 * inland);
      const rimShare =
        (isInk ? 0.2 : 1.15 + 0.3 * cloud) * (0.15 + 0.85 * unit(0.4 * texel[SUPPLY]));
      const supply = texel[SUPPLY] + this.grip * height;
      const touched = unit(edge + 0.5) * unit(1.5 * supply * this.crispness + 0.5);
      amount = (1 - soaking) * touched * ((isInk ? 1.05 : 0.72) + rimShare * rim);
    }
    if (soaking > 0) {
      // In the wet there is no edge. Pigment creeps out in fingers, and ink along the fibres too.
      const fingers = sample(this.textures.billows, (19 * x) / spread + 40, (19 * y) / spread);
      const reach =
        spread *
        (0.2 + 1.05 * unit(0.57 + 0.16 * fingers + 0.13 * cloud + (isInk ? 0.13 : 0.045) * height));
      const run = smoothstep(-reach, Math.min(0.7 * spread, 0.3 * width), distance);
      const core = isInk
        ? smoothstep(-0.3 * reach, 0.12 * reach, distance + 0.03 * spread * height)
        : 0;
      amount +=
        soaking *
        (isInk
          ? Math.max(core, 0.62 * Math.sqrt(run) * (0.55 + 0.8 * run))
          : run * (1.05 - 0.25 * run));
    }
    // Grains settle in the valleys.
    amount *= body;
    const settling = isInk ? 0.06 * positive(1 - amount) : 0.085 * this.grip * (1 + 0.4 * cloud);
    texel[BODY] = amount * positive(1 - settling * height);
    if (!isInk) toFilm(texel);
  }

  /** Where a stroke crosses itself, thick paint lies over what is there, and thin paint merges. */
  private lay(x: number, y: number): void {
    const { texel, mask } = this;
    const address = mask.kernels.coverageAt(x, y);
    const index = mask.inkIndex(address, x, y);
    const { shorts, ints } = mask.workspace.memory;
    const before = shorts[address >>> 1] * (1 / FULL);
    let opacity = unit(texel[BODY]);
    if (this.isThin && opacity <= before) return;
    if (!this.isThin && before > 0) {
      const below = before * (1 - opacity);
      opacity += below;
      for (let channel = 0; channel < 3; channel++) {
        const level = (ints[index] >> (8 * channel)) & 255;
        texel[RED + channel] += ((level - texel[RED + channel]) * below) / opacity;
      }
    }
    shorts[address >>> 1] = FULL * opacity + 0.5;
    // These bytes round and limit whatever they are given.
    INK[0] = texel[RED];
    INK[1] = texel[GREEN];
    INK[2] = texel[BLUE];
    ints[index] = INK[0] | (INK[1] << 8) | (INK[2] << 16);
  }
}
