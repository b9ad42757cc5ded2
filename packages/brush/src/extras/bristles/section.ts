// A stroke is first painted straight, in its own coordinates, one cross-section at a time.
// This is what all media share: the outline, the streaks and the colours.
import { clamp } from "../../engine/geometry/numbers";
import { hash, swing } from "../../engine/kernels/chance";
import { unit } from "./branchless";
import { Colours, LANE_SIZE, laneReach, LANES } from "./colours";
import type { Pose } from "./spine";
import { Strands, waver } from "./strands";
import type { Contact, Touch } from "./touch";

/** Pixels from one texel of a section to the next, and from one section to the next. */
export const COLUMN_GAP = 0.8;
export const ROW_GAP = 1.6;

// The floats of a texel.
/** How many pixels it lies inside the outline. */
export const EDGE = 0;
/** For thick paint the shadow that it casts, and for thin paint how wet the ground is. */
export const SURROUND = 1;
/** How far it is from running dry, in units of the paper's tooth, which adds to it. */
export const SUPPLY = 2;
export const RED = 3;
export const GREEN = 4;
export const BLUE = 5;
/** How much paint there is. */
export const BODY = 6;
export const TEXEL_SIZE = 7;

/** How uneven a stroke's sides are, and its two ends. 1 is usual. */
export interface Outline {
  readonly raggedness: number;
  readonly fraying: number;
}

/** The state of one cross-section. Its arrays have a value for each column. */
export class Section {
  /** The stroke's width at pressure 1, in pixels. */
  readonly pixels: number;
  /** The column of the centre line. */
  readonly middle: number;
  /** Which bristle is there: −1 at the left edge and 1 at the right. */
  readonly places: Float32Array;
  /** Pixels inside the outline that the head would leave if it never ran dry. */
  readonly outline: Float32Array;
  /** Streaks, from the broadest to the finest. */
  readonly clumps: Strands;
  readonly tufts: Strands;
  readonly hairs: Strands;
  readonly fibres: Strands;
  /** Short blotches. */
  readonly lumps: Strands;
  /** Streaks of colour, which are unrelated to those of height. */
  readonly tints: Strands;
  /** The columns that matter, which are from `start` up to `end`. */
  start: number = 0;
  end: number = 0;
  /** Along the stroke, in widths. */
  distance: number = 0;
  pose!: Pose;
  contact!: Contact;
  private readonly colours: Colours;
  private readonly seeds: number[];

  /** Paint can land `margin` pixels outside the outline, and `reach` from the centre line. */
  constructor(
    readonly touch: Touch,
    readonly density: number,
    private readonly margin: number,
    reach: number,
  ) {
    const { mark, head, width } = touch;
    const pixels = (this.pixels = width * density);
    this.middle = Math.ceil(reach / COLUMN_GAP) + 2;
    const columns = this.columns;
    this.places = new Float32Array(columns);
    this.outline = new Float32Array(columns);
    this.seeds = Array.from({ length: 12 }, (_, index) => hash(mark.seed, 100 + index) >> 4);
    // A wider brush has more bristles, but coarser ones too.
    const size = Math.sqrt(width / mark.scale / 24);
    const count = head.bristles * (size < 1 ? size : Math.sqrt(size));
    const strands = (index: number, across: number, life: number): Strands =>
      new Strands(this.seeds[index], across, life, pixels, columns);
    this.clumps = strands(0, Math.max(2, 0.17 * count), 2.4);
    this.tufts = strands(1, 0.48 * count, 1.5);
    this.hairs = strands(2, 1.25 * count, 0.9);
    this.fibres = strands(3, 3.3 * count, 0.25);
    this.lumps = strands(4, 6.5, 0.26);
    this.tints = strands(5, Math.max(3, 0.27 * count), 2.6);
    this.colours = new Colours(mark, touch.spine.length);
  }

  get columns(): number {
    return 2 * this.middle + 1;
  }

  /** Noise along the stroke that changes every `widths`. There are six, from 0 up. */
  waver(which: number, widths: number): number {
    return waver(this.seeds[6 + which], this.distance / widths);
  }

  /** Moves to a distance along the stroke, in sheet units. */
  moveTo(along: number, pose: Pose, { raggedness, fraying }: Outline): void {
    const { touch, pixels, middle, places, outline, density } = this;
    const distance = (this.distance = along / touch.width);
    const contact = (this.contact = touch.contactAt(along, (this.pose = pose)));
    const half = Math.max(0.05, contact.halfWidth * density);
    const edgeOf = (which: number): number =>
      half *
      (1 + raggedness * (0.04 * this.waver(which, 0.9) + 0.016 * this.waver(which + 1, 0.21)));
    const [left, right] = [edgeOf(2), edgeOf(4)];
    const columnsIn = (side: number): number =>
      Math.min(middle - 1, Math.ceil((side + this.margin) / COLUMN_GAP));
    const start = (this.start = middle - columnsIn(left));
    const end = (this.end = middle + columnsIn(right) + 1);

    // Bristles wander from side to side, and bunch together and part.
    const drift = 0.045 * this.waver(0, 1.1);
    const bunch = 0.07 * this.waver(1, 1.7);
    for (let column = start; column < end; column++) {
      const place = ((column - middle) * COLUMN_GAP) / half;
      places[column] = place + (drift + bunch * place) * Math.max(0, 1 - place * place);
    }
    for (const strands of [
      this.clumps,
      this.tufts,
      this.hairs,
      this.fibres,
      this.lumps,
      this.tints,
    ]) {
      strands.fill(places, start, end, distance);
    }

    const { roundness, spine, mark } = touch;
    const skew = clamp(pose.along / (pose.across || 1e-9), -1, 1) * (1 - roundness);
    const slant = skew + 0.22 * swing(mark.seed, -7) * raggedness;
    const fromStart = along * density;
    const toEnd = (spine.end - along) * density;
    const radius = Math.min(half, 0.5 * pixels) * roundness;
    const [clumps, tufts] = [this.clumps.values, this.tufts.values];
    for (let column = start; column < end; column++) {
      const offset = (column - middle) * COLUMN_GAP;
      const side = Math.min(left + offset, right - offset);
      const fray = fraying * half * (0.05 * clumps[column] + 0.045 * tufts[column]);
      const ends =
        0.6 * radius + Math.min(fromStart - slant * offset + fray, toEnd + skew * offset + fray);
      // The corners between the sides and the ends are rounded.
      const corner = Math.max(radius, 0.12 * half);
      const x = corner - side;
      const y = corner - ends;
      outline[column] = x > 0 && y > 0 ? corner - Math.sqrt(x * x + y * y) : Math.min(side, ends);
    }
    this.colours.moveTo(along);
  }

  /** Writes each texel's colour, and in its `SURROUND` how wet the ground is. */
  colour(texels: Float32Array, streakiness: number): void {
    const { start, end, middle, colours } = this;
    const { row } = colours;
    const [tints, tufts, hairs] = [this.tints.values, this.tufts.values, this.hairs.values];
    const reach = laneReach(this.touch.mark, this.contact.halfWidth) * this.density;
    const lanesPerColumn = ((LANES - 1) * COLUMN_GAP) / (2 * Math.max(reach, 1e-3));
    for (let column = start; column < end; column++) {
      const texel = TEXEL_SIZE * column;
      if (colours.isPlain) {
        for (let channel = 0; channel < 3; channel++) texels[texel + RED + channel] = row[channel];
        texels[texel + SURROUND] = row[LANE_SIZE - 1];
        continue;
      }
      const place = (LANES - 1) / 2 + (column - middle) * lanesPerColumn;
      const lane =
        (LANES - 1) * unit((place + 0.35 * streakiness * tufts[column]) * (1 / (LANES - 1)));
      const first = LANE_SIZE * (lane | 0);
      const share = lane - (lane | 0);
      const bias =
        streakiness * (0.55 * tints[column] - 0.45 * tufts[column] + 0.3 * hairs[column]);
      const purest = unit(-bias);
      const mixed = unit(bias);
      const usual = 1 - purest - mixed;
      for (let channel = 0, index = first; channel < 3; channel++, index++) {
        const near = purest * row[index] + usual * row[index + 3] + mixed * row[index + 6];
        const next = index + LANE_SIZE;
        const far = purest * row[next] + usual * row[next + 3] + mixed * row[next + 6];
        texels[texel + RED + channel] = near + (far - near) * share;
      }
      const wetness = first + LANE_SIZE - 1;
      texels[texel + SURROUND] = row[wetness] + (row[wetness + LANE_SIZE] - row[wetness]) * share;
    }
  }
}
