// A brush that passes through wet paint lifts some, carries it along, and gives it up again, as in
// Baxter, Wendt and Lin's "IMPaSTo" (2004). Here that is followed in a few lanes across the head.
import { grow } from "../../engine/geometry/bounds";
import type { Encounters, StrokeMark } from "../../engine/marks/types";
import { packInk } from "../../engine/pigment/glazes";
import { blendInks } from "../../engine/pigment/mix";
import { LANE_BYTES, laneReach, LANES } from "../bristles/colours";
import { isWatery, widthOf } from "../bristles/spine";
import { Touch } from "../bristles/touch";
import type { WetSheet } from "./wet-sheet";

const STATION_BYTES = LANES * LANE_BYTES;
/** A stroke stops looking after this many, which is some hundred times across the sheet. */
const MOST_STATIONS = 20_000;

/** Follows one stroke through a sheet's wet paint. */
export class Pickup {
  private readonly gap: number;
  private readonly inks: Int32Array = new Int32Array(LANES);
  private readonly amounts: Float64Array = new Float64Array(LANES);
  private bytes: Uint8Array = new Uint8Array(0);
  /** The first and the last station at which there was anything to note, and the next to look at. */
  private first?: number;
  private last: number = 0;
  private next?: number;
  private stations: number = 0;

  constructor(
    private readonly sheet: WetSheet,
    mark: StrokeMark,
  ) {
    this.gap = Math.max(widthOf(mark) / 4, 1.5 * sheet.pitch);
  }

  /** What the stroke has met so far, if anything. */
  get met(): Encounters | undefined {
    const { first, last, gap } = this;
    return first === undefined
      ? undefined
      : { first, gap, bytes: this.bytes.subarray(0, STATION_BYTES * (last - first + 1)) };
  }

  /** Goes on as far as `distance`, along a stroke or along the piece of it that has that stretch. */
  advance(mark: StrokeMark, distance: number = Infinity): this {
    const touch = new Touch(mark);
    const { width, height } = this.sheet;
    const stretches = touch.spine.within(
      grow({ left: 0, top: 0, right: width, bottom: height }, touch.width),
    );
    if (stretches.length === 0) return this;
    const end = Math.min(distance, stretches[stretches.length - 1][1] + this.gap);
    this.next = Math.max(this.next ?? 0, Math.floor(stretches[0][0] / this.gap));
    for (; this.next * this.gap <= end && this.stations++ < MOST_STATIONS; this.next++)
      this.visit(touch, this.next);
    return this;
  }

  private visit(touch: Touch, station: number): void {
    const { gap, inks, amounts } = this;
    const { mark, head, width } = touch;
    const pose = touch.spine.poseAt(station * gap);
    const { halfWidth, dryness } = touch.contactAt(station * gap, pose);
    const reach = laneReach(mark, halfWidth);
    const sign = isWatery(mark) ? -1 : 1;
    const own = packInk(mark.color);
    // The emptier the brush, the more of what it lays down is what it found.
    const most = Math.min(0.95, head.pickup * (0.95 + 0.6 * dryness));
    const lifting = gap / (gap + 0.3 * width);
    const keeping = 1 / (1 + gap / ((1.2 + 2 * head.pickup) * width));
    for (let lane = 0; lane < LANES; lane++) {
      const offset = reach * ((2 * lane) / (LANES - 1) - 1);
      const cell = this.sheet.at(pose.x - offset * pose.headingY, pose.y + offset * pose.headingX);
      const wetness = Math.max(0, sign * (cell >> 24)) / 127;
      const gain = most * wetness * lifting;
      const kept = amounts[lane] * (wetness > 0 ? 1 - lifting * wetness * 0.7 : keeping);
      if (gain > 0) inks[lane] = blendInks(inks[lane], cell & 0xffffff, gain / (gain + kept));
      amounts[lane] = Math.min(0.95, kept + 0.7 * gain);
      const amount =
        inks[lane] === own && !mark.laying?.second ? 0 : Math.floor(255 * amounts[lane]);
      const soaking = sign < 0 ? Math.round(255 * Math.min(1, 1.5 * wetness)) : 0;
      if (amount > 3 || soaking > 0) this.note(station, lane, amount, soaking);
    }
  }

  private note(station: number, lane: number, amount: number, wetness: number): void {
    const at = STATION_BYTES * (station - (this.first ??= station)) + LANE_BYTES * lane;
    if (at >= MOST_STATIONS * STATION_BYTES) return;
    if (at + STATION_BYTES > this.bytes.length) {
      const before = this.bytes;
      (this.bytes = new Uint8Array(2 * at + 16 * STATION_BYTES)).set(before);
    }
    const { bytes } = this;
    const ink = this.inks[lane];
    [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3], bytes[at + 4]] = [
      ink,
      ink >> 8,
      ink >> 16,
      amount,
      wetness,
    ];
    this.last = station;
  }
}
