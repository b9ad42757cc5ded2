import {
  aboutAxis,
  alignedWith,
  chain,
  inverse,
  Rotation,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Quaternion,
} from "../math/rotation";
import { clamp, nearestTurn, Scalar } from "../math/scalar";
import { normalized, Vec3, type Vector } from "../math/vec3";

/** Radians about the up axis, above the horizon, and about the line of sight. */
export type Angles = [yaw: number, pitch: number, roll: number];

/** The least and the greatest that is allowed. */
export type Range = readonly [min: number, max: number];

/** Nearer to the up axis than this, a direction has no yaw to speak of. */
const AT_POLE = 1e-7;
const POLE_TO_POLE: Range = [-Math.PI / 2, Math.PI / 2];

/** Which way is up, and where a camera may turn and look. Angles are in radians. */
export class OrbitRules {
  /** Whether the horizon is kept level. */
  isTurntable = false;
  yawRange?: Range;
  pitchRange?: Range;
  centerBounds?: readonly [min: Vector, max: Vector];
  /** The direction that points up the screen in a level view. p5's y axis points down. */
  up: Vector = [0, -1, 0];
  /** The rotation at which all three angles are zero. */
  private level = Rotation.identity();

  /** Takes a unit vector. Zero yaw is where the shortest turn from the usual up leaves it. */
  setUp(up: Vector): void {
    const [x, y, z] = up;
    const axis = Math.hypot(x, z) < AT_POLE ? Z_AXIS : normalized([-z, 0, x]);
    this.up = up;
    this.level = aboutAxis(axis, Math.atan2(Math.hypot(x, z), -y));
  }

  /** The yaw and pitch of an eye in a unit `direction` from the centre. A pole keeps `poleYaw`. */
  anglesTowards(direction: Vector, poleYaw: number): Angles {
    const [x, y, z] = Rotation.applyToVec3(inverse(this.level), direction);
    const reach = Math.hypot(x, z);
    const yaw = reach < AT_POLE ? poleYaw : Math.atan2(x, z);
    const middle = this.yawRange ? (this.yawRange[0] + this.yawRange[1]) / 2 : 0;
    return [nearestTurn(yaw, middle), Math.atan2(-y, reach), 0];
  }

  anglesOf(rotation: Quaternion): Angles {
    const relative = chain(inverse(this.level), rotation);
    const right = Rotation.applyToVec3(relative, X_AXIS);
    const down = Rotation.applyToVec3(relative, Y_AXIS);
    const back = Rotation.applyToVec3(rotation, Z_AXIS);
    // At a pole yaw and roll are the same turn, and all of it counts as yaw.
    const [yaw, pitch] = this.anglesTowards(back, Math.atan2(-right[2], right[0]));
    return [yaw, pitch, Math.cos(pitch) < AT_POLE ? 0 : Math.atan2(right[1], down[1])];
  }

  /** The allowed rotation nearest to the angles. */
  rotationAt([yaw, pitch, roll]: Angles): Quaternion {
    return chain(
      this.level,
      aboutAxis(Y_AXIS, this.yawRange ? clamp(yaw, ...this.yawRange) : yaw),
      aboutAxis(X_AXIS, clamp(pitch, ...(this.pitchRange ?? POLE_TO_POLE))),
      aboutAxis(Z_AXIS, this.isTurntable ? 0 : roll),
    );
  }

  /** Whether rotations have to be thought of as angles. */
  get usesAngles(): boolean {
    return this.isTurntable || this.yawRange !== undefined || this.pitchRange !== undefined;
  }

  allowedRotation(rotation: Quaternion): Quaternion {
    if (!this.usesAngles) return rotation;
    return alignedWith(this.rotationAt(this.anglesOf(rotation)), rotation);
  }

  allowedCenter(center: Vector): Vector {
    if (!this.centerBounds) return center;
    const [min, max] = this.centerBounds;
    return center.map((value, axis) => clamp(value, min[axis], max[axis]));
  }

  /** Adds to the yaw and the pitch, stopping at the limits however large the step. */
  orbit(rotation: Quaternion, yawStep: number, pitchStep: number): Quaternion {
    const [yaw, pitch, roll] = this.anglesOf(rotation);
    return alignedWith(this.rotationAt([yaw + yawStep, pitch + pitchStep, roll]), rotation);
  }

  /** The angles of `rotation`, as they are reached from `previous` by the shortest allowed way. */
  anglesAfter(rotation: Quaternion, previous: Angles): Angles {
    const [yaw, pitch, roll] = this.anglesOf(rotation);
    const nextYaw = this.yawRange ? yaw : nearestTurn(yaw, previous[0]);
    return [nextYaw, pitch, nearestTurn(roll, previous[2])];
  }

  /** Blends two rotations. Slerp alone would tilt the horizon and cut through forbidden angles. */
  blend(from: Quaternion, to: Quaternion, t: number): Quaternion {
    if (!this.usesAngles) return Rotation.slerp(from, to, t);
    const start = this.anglesOf(from);
    const angles = Vec3.mix(start, this.anglesAfter(to, start), t) as Angles;
    return alignedWith(this.rotationAt(angles), from);
  }

  /** As `blend`, for a transition: a turntable eases in and out, where p5.EasyCam does not. */
  ease(from: Quaternion, to: Quaternion, t: number): Quaternion {
    return this.blend(from, to, this.isTurntable ? Scalar.smoothstep(t) : t);
  }
}
