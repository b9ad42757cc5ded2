// How a paintbrush's head meets the ground at each place along a stroke.
import { clamp, lerp, smoothstep } from "../../engine/geometry/numbers";
import { hash, swing } from "../../engine/kernels/chance";
import { PRESSURE_INTERVALS, PRESSURES } from "../../engine/kernels/layout";
import { samplePressure } from "../../engine/coverage/pressure";
import type { Head, HeadShape, StrokeMark } from "../../engine/marks/types";
import { masklessWorkspace } from "../../engine/workspace/workspace";
import { Spine, widthOf, type Pose } from "./spine";
import { waver } from "./strands";

/** The head at one place. */
export interface Contact {
  /** In sheet units. */
  readonly halfWidth: number;
  /** From 0 while there is plenty of paint to about 1 when it is all but gone. */
  readonly dryness: number;
  /** From 0 to 1 as the brush leaves the ground at the stroke's end. */
  readonly lift: number;
}

interface Cut {
  /** The share of its width that it keeps without pressure. */
  readonly stiffness: number;
  /** From 0 for a square end to 1 for half a circle. */
  readonly roundness: number;
  /** The share of its width that it loses as it lifts. */
  readonly taper: number;
}

const CUTS: Record<HeadShape, Cut> = {
  round: { stiffness: 0.12, roundness: 1, taper: 0.6 },
  filbert: { stiffness: 0.35, roundness: 0.6, taper: 0.3 },
  flat: { stiffness: 0.6, roundness: 0.08, taper: 0.06 },
  fan: { stiffness: 0.5, roundness: 0.45, taper: -0.1 },
};

/** A stroke, with all that follows from its path, its pressure and its brush's head. */
export class Touch {
  readonly spine: Spine;
  readonly head: Head;
  /** At pressure 1, in sheet units. */
  readonly width: number;
  readonly roundness: number;
  /** How far paint can land before the path's start or after its end. */
  readonly overhang: number;
  private readonly pressures: Float64Array;
  /** A round brush of ink comes to a point. */
  private readonly isPointed: boolean;
  private readonly range: number;
  private readonly liftLength: number;

  constructor(readonly mark: StrokeMark) {
    const { brush, seed, weight, scale, laying } = mark;
    const head = (this.head = brush.head!);
    const { length } = (this.spine = new Spine(mark));
    const width = (this.width = widthOf(mark));
    const workspace = masklessWorkspace();
    samplePressure(brush.pressure, seed, workspace);
    this.pressures = workspace.memory.doubles.slice(
      PRESSURES / 8,
      PRESSURES / 8 + PRESSURE_INTERVALS + 2,
    );
    this.roundness = CUTS[head.shape].roundness;
    const isSkewed = head.angle !== undefined || laying?.angles !== undefined;
    this.overhang = (isSkewed ? 0.75 : 0.42) * width + 1.5 * (laying?.spread ?? 0);
    this.isPointed = head.medium === "ink" && head.shape === "round";
    // A larger brush holds more, but not in proportion.
    this.range =
      head.load * 95 * Math.sqrt(brush.weight * weight) * scale * (1 + 0.15 * swing(seed, -4));
    const liftWidths = (this.isPointed ? 5 : 1.7) * (1 + 0.25 * swing(seed, -5));
    this.liftLength = Math.min(liftWidths * width, (this.isPointed ? 0.6 : 0.42) * length);
  }

  contactAt(distance: number, pose: Pose): Contact {
    const { width, head, mark, isPointed } = this;
    const { length } = this.spine;
    const { stiffness, taper } = CUTS[head.shape];
    const place = clamp(distance / length || 0, 0, 1) * PRESSURE_INTERVALS;
    const profile = lerp(this.pressures[place | 0], this.pressures[(place | 0) + 1], place % 1);
    const pressure = profile * pose.pressure;
    const lift = Number.isFinite(length)
      ? clamp(1 - (length - distance) / this.liftLength, 0, 1)
      : 0;

    let share = lerp(stiffness, 1, pressure) * (1 - taper * lift * lift);
    if (isPointed) {
      const landing = clamp(distance / Math.min(1.3 * width, 0.3 * length), 0, 1);
      const point = lerp(0.22, 1, landing * (2 - landing)) * (1 - lift * lift * (1.5 - 0.5 * lift));
      share = pressure * (0.3 + 0.7 * pressure) * point;
    }
    // Edge on, a flat head is as wide as it is thick.
    share *= lerp(1, Math.abs(pose.across), head.shape === "round" ? 0 : 0.82);
    share *= 1 + 0.03 * waver(hash(mark.seed, -6), distance / (2.3 * width));

    const used = Math.max(0, distance) / this.range;
    const spent = this.range > 0 ? (used * used) / (0.45 + used * used) : 1;
    const skimming = isPointed ? 0 : 0.55 * smoothstep(0.75, 0.1, pressure);
    const dryness = Math.min(1.05, spent + skimming + 0.6 * (mark.paper?.dryness ?? 0));
    return { halfWidth: (share * width) / 2, dryness, lift };
  }
}
