// The colours on a paintbrush: its own one or two, and what it has picked up. They are mixed as
// pigments on a coarse grid of stations along the stroke and lanes across it.
import { clamp, smoothstep } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import { packInk } from "../../engine/pigment/glazes";
import { blendAll } from "../../engine/pigment/mix";
import { widthOf } from "./spine";

/** Each station of a stroke's encounters has this many lanes, from its left to its right. */
export const LANES = 9;
/** A lane's bytes: the red, green and blue that it carries, how much, and how wet the ground is. */
export const LANE_BYTES = 5;

/** For each lane: the colours of its purest, its usual and its most mixed bristles, then wetness. */
export const LANE_SIZE = 10;
const ROW_SIZE = LANES * LANE_SIZE;

/** How far the outer lanes lie from the centre line, in sheet units. */
export function laneReach(mark: StrokeMark, halfWidth: number): number {
  return halfWidth + (mark.laying?.spread ?? 0);
}

const inks = new Int32Array(3 * LANES);
const others = new Int32Array(3 * LANES);
const shares = new Float32Array(3 * LANES);

/** For each lane at a station, the inks of its three kinds of bristle. The next call reuses them. */
export function inksAt(mark: StrokeMark, length: number, station: number): Int32Array {
  const { second, met } = mark.laying ?? {};
  inks.fill(packInk(mark.color));
  if (second) {
    const along = (station * gapOf(mark)) / (Number.isFinite(length) ? length : 12 * widthOf(mark));
    for (let index = 0; index < shares.length; index++) {
      const [lane, bias] = [Math.floor(index / 3), (index % 3) - 1];
      shares[index] =
        second.place === "side"
          ? smoothstep(0.2, 0.8, lane / (LANES - 1) + 0.2 * bias)
          : smoothstep(0.1, 0.85, along + 0.17 * bias);
    }
    blendAll(inks, others.fill(packInk(second.color)), shares);
  }
  let at = met ? LANE_BYTES * LANES * (station - met.first) : -1;
  if (!met || at < 0 || at >= met.bytes.length) return inks;
  const { bytes } = met;
  for (let index = 0; index < shares.length; at += LANE_BYTES) {
    for (let bias = -1; bias <= 1; bias++, index++) {
      others[index] = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
      shares[index] = (bytes[at + 3] / 255) * (1 + 0.85 * bias);
    }
  }
  blendAll(inks, others, shares);
  return inks;
}

/** The distance between a stroke's stations. */
export function gapOf(mark: StrokeMark): number {
  return mark.laying?.met?.gap ?? widthOf(mark) / 2;
}

/** A stroke's colours, a row at a time. */
export class Colours {
  /** Whether every bristle has the stroke's own colour, all the way. */
  readonly isPlain: boolean;
  /** The lanes at the last distance that was asked for. */
  readonly row: Float32Array = new Float32Array(ROW_SIZE + LANE_SIZE);
  private before: Float32Array = new Float32Array(ROW_SIZE);
  private after: Float32Array = new Float32Array(ROW_SIZE);
  private station: number = NaN;
  private readonly gap: number;

  constructor(
    private readonly mark: StrokeMark,
    private readonly length: number,
  ) {
    this.isPlain = !mark.laying?.second && !mark.laying?.met;
    this.gap = gapOf(mark);
    if (this.isPlain) this.mix(0, this.row);
  }

  moveTo(distance: number): void {
    if (this.isPlain) return;
    const place = clamp(distance, 0, this.length) / this.gap;
    const station = Math.floor(place);
    if (station !== this.station) {
      if (station === this.station + 1) [this.before, this.after] = [this.after, this.before];
      else this.mix(station, this.before);
      this.mix(station + 1, this.after);
      this.station = station;
    }
    const { row, before, after } = this;
    for (let index = 0; index < ROW_SIZE; index++) {
      row[index] = before[index] + (after[index] - before[index]) * (place - station);
    }
  }

  private mix(station: number, into: Float32Array): void {
    const { met, soaked } = this.mark.laying ?? {};
    const mixed = inksAt(this.mark, this.length, station);
    for (let lane = 0, index = 0; lane < LANES; lane++) {
      for (let bias = -1; bias <= 1; bias++) {
        const ink = mixed[3 * lane + 1 + bias];
        into[index++] = ink & 255;
        into[index++] = (ink >> 8) & 255;
        into[index++] = ink >> 16;
      }
      const wetness = met?.bytes[LANE_BYTES * (LANES * (station - met.first) + lane) + 4] ?? 0;
      into[index++] = soaked ? 1 : wetness / 255;
    }
  }
}
