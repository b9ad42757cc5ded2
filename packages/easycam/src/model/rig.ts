import { fail, fromRadians, requireNumber, toRadians, type AngleMode } from "@p5-atelier/core";
import {
  requireDirection,
  requireLimit,
  requireQuaternion,
  requireVector,
  type VectorLike,
} from "../math/checks";
import {
  aboutAxis,
  chain,
  Rotation,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Quaternion,
} from "../math/rotation";
import { clamp, Scalar } from "../math/scalar";
import { normalized, overwrite, Vec3, type Vector } from "../math/vec3";
import { OrbitRules, type Range } from "./orbit-rules";
import {
  copyState,
  createLiveState,
  LEAST_DISTANCE,
  readState,
  requireDistance,
  type CameraState,
  type LiveState,
  type PartialState,
  type StatePart,
} from "./state";

/** A camera's pose, its limits, and the moves that take no time. */
export abstract class Rig {
  /** The live state. Its arrays change as the camera moves. */
  state: LiveState;
  /** The direction of the eye from the centre before any rotation. */
  LOOK: Vector = [0, 0, 1];
  /** The up vector before any rotation. To choose another up, use `setUpAxis`. */
  UP: Vector = [0, 1, 0];
  /** The least that `setDistanceMin` accepts. */
  distance_min_limit = LEAST_DISTANCE;
  /** The nearest that zooming goes. */
  distance_min = 1;
  /** The farthest that zooming goes. */
  distance_max = Number.MAX_VALUE;

  protected readonly orbitRules = new OrbitRules();
  private pansAlongGround = false;

  constructor(initial: PartialState) {
    this.state = createLiveState(readState("EasyCam", initial));
  }

  /** The unit of the angles that p5.EasyCam does not have. */
  protected abstract currentAngleMode(): AngleMode;

  /** Hears that the state has changed, or is about to. */
  protected abstract requestUpdate(): void;

  /** Takes away the momentum of one part of the state. */
  protected abstract dropMomentum(part: StatePart): void;

  /** The distance from the eye to the centre. */
  getDistance(): number {
    return this.state.distance;
  }

  /** The point that the camera looks at and turns around. The array is live. */
  getCenter(): Vector {
    return this.state.center;
  }

  /** The rotation. The array is live. */
  getRotation(): Quaternion {
    return this.state.rotation;
  }

  /**
   * Says where the eye is. `getCenter`, `getDistance`, `getYaw` and `getPitch` read the rest of
   * the view.
   *
   * @usage cam.getPosition()
   * @returns `[x, y, z]`.
   * @group Lens and labels
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   print(cam.getPosition());
   * }
   * ```
   */
  getPosition(target?: Vector): Vector {
    const { center, distance, rotation } = this.state;
    return Vec3.add(center, Rotation.applyToVec3(rotation, Vec3.mult(this.LOOK, distance)), target);
  }

  /** The up vector for p5's `camera()`. Like p5's y axis, it points down the screen. */
  getUpVector(target?: Vector): Vector {
    return Rotation.applyToVec3(this.state.rotation, this.UP, target);
  }

  /**
   * Gives a copy of the present view.
   *
   * @returns `{ distance, center, rotation }`.
   * @group Saving views
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   print(cam.getState());
   * }
   * ```
   */
  getState(): CameraState {
    return copyState(this.state);
  }

  /** How far the eye has gone around the up axis, in the sketch's angle mode. */
  getYaw(): number {
    return fromRadians(this.orbitRules.anglesOf(this.state.rotation)[0], this.currentAngleMode());
  }

  /** How high the eye is above the horizon, in the sketch's angle mode. */
  getPitch(): number {
    return fromRadians(this.orbitRules.anglesOf(this.state.rotation)[1], this.currentAngleMode());
  }

  /**
   * Moves the eye at once.
   *
   * @param amount How much farther. A negative number comes nearer.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.zoom(-150);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  zoom(amount: number): void {
    const wanted = this.state.distance + requireNumber("easycam.zoom", "amount", amount);
    this.state.distance = this.allowedDistance(wanted);
    if (this.state.distance !== wanted) this.dropMomentum("distance");
    this.requestUpdate();
  }

  /** Moves the centre to the right, in world units. */
  panX(x: number): void {
    this.slideCenter(requireNumber("easycam.panX", "x", x), 0);
  }

  /** Moves the centre down the screen, in world units. */
  panY(y: number): void {
    this.slideCenter(0, requireNumber("easycam.panY", "y", y));
  }

  /**
   * Slides the view at once. `panX` and `panY` do one way each.
   *
   * @param x Sideways, in the scene's units.
   * @param y Up or down.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.pan(50, 25);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  pan(x: number, y: number): void {
    this.slideCenter(requireNumber("easycam.pan", "x", x), requireNumber("easycam.pan", "y", y));
  }

  /**
   * Tips the view up or down, at once.
   *
   * @param radians The angle, in radians whatever the `angleMode`.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.rotateX(0.7);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  rotateX(radians: number): void {
    this.turnAbout(X_AXIS, requireNumber("easycam.rotateX", "angle", radians));
  }

  /**
   * Turns the view left or right, at once.
   *
   * @param radians The angle, in radians whatever the `angleMode`.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.rotateY(0.7);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  rotateY(radians: number): void {
    this.turnAbout(Y_AXIS, requireNumber("easycam.rotateY", "angle", radians));
  }

  /**
   * Rolls the view, at once.
   *
   * @param radians The angle, in radians whatever the `angleMode`.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.rotateZ(0.4);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  rotateZ(radians: number): void {
    this.turnAbout(Z_AXIS, requireNumber("easycam.rotateZ", "angle", radians));
  }

  /** Turns about an axis that is given in the camera's own coordinates. */
  rotate(axis: VectorLike, radians: number): void {
    const where = "easycam.rotate";
    this.turnAbout(requireDirection(where, "axis", axis), requireNumber(where, "angle", radians));
  }

  /** Sets the distance to an eased blend of two, for `t` from 0 to 1. */
  setInterpolatedDistance(from: number, to: number, t: number): void {
    const where = "easycam.setInterpolatedDistance";
    const eased = Scalar.smoothstep(requireNumber(where, "t", t));
    const distance = Scalar.mix(requireDistance(where, from), requireDistance(where, to), eased);
    this.state.distance = requireDistance(where, distance);
    this.requestUpdate();
  }

  /** Sets the centre to an eased blend of two, for `t` from 0 to 1. */
  setInterpolatedCenter(from: VectorLike, to: VectorLike, t: number): void {
    const where = "easycam.setInterpolatedCenter";
    const [start, end] = [requireVector(where, "from", from), requireVector(where, "to", to)];
    const eased = Scalar.smoothstep(requireNumber(where, "t", t));
    this.state.center = this.orbitRules.allowedCenter(Vec3.mix(start, end, eased));
    this.requestUpdate();
  }

  /** Sets the rotation to a blend of two, for `t` from 0 to 1. */
  setInterpolatedRotation(from: ArrayLike<number>, to: ArrayLike<number>, t: number): void {
    const where = "easycam.setInterpolatedRotation";
    const [start, end] = [requireQuaternion(where, from), requireQuaternion(where, to)];
    this.state.rotation = this.orbitRules.ease(start, end, requireNumber(where, "t", t));
    this.requestUpdate();
  }

  /**
   * Limits how near people can zoom.
   *
   * @param distance It starts at 1.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setDistanceMin(300);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setDistanceMin(distance: number): void {
    const least = distance === -Infinity ? 0 : distance;
    requireNumber("easycam.setDistanceMin", "distance", least);
    this.distance_min = Math.max(least, this.distance_min_limit);
    this.zoom(0);
  }

  /**
   * Limits how far people can zoom out.
   *
   * @param distance At first there is no limit.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setDistanceMax(700);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setDistanceMax(distance: number): void {
    const most = distance === Infinity ? Number.MAX_VALUE : distance;
    this.distance_max = requireDistance("easycam.setDistanceMax", most);
    this.zoom(0);
  }

  /**
   * Keeps the horizon level, however the scene is dragged.
   *
   * @param up `false` ends it. `[0, 0, 1]` makes z the way up.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setTurntable();
   *   cam.setAngles(0.6, 0.4, 0);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setTurntable(up: boolean | VectorLike = true): void {
    if (typeof up !== "boolean") {
      this.orbitRules.setUp(requireDirection("easycam.setTurntable", "up", up));
    }
    this.orbitRules.isTurntable = up !== false;
    this.enforceRules("rotation");
  }

  /**
   * Names the direction that is up on the screen when the view is level: `[0, -1, 0]` at first,
   * or `[0, 0, 1]` for z up. Yaw, pitch, their limits and auto-rotation all refer to it.
   */
  setUpAxis(up: VectorLike): void {
    this.orbitRules.setUp(requireDirection("easycam.setUpAxis", "up", up));
    this.enforceRules("rotation");
  }

  /**
   * Limits how far around the scene the eye can go. The angles follow `angleMode`.
   *
   * @param min 0 is the front. Null lifts the limit.
   * @param max The other end.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setTurntable();
   *   cam.setYawLimits(0.3, 1);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setYawLimits(min: number | null, max?: number): void {
    const range = this.readAngleRange("easycam.setYawLimits", min, max);
    this.orbitRules.yawRange = range && range[1] - range[0] < 2 * Math.PI ? range : undefined;
    this.enforceRules("rotation");
  }

  /**
   * Limits how far above or below the horizon the eye can go. The angles follow `angleMode`.
   *
   * @param min The lowest. Null lifts the limit.
   * @param max The highest.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setTurntable();
   *   cam.setPitchLimits(0.3, 1.2);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setPitchLimits(min: number | null, max?: number): void {
    const where = "easycam.setPitchLimits";
    const range = this.readAngleRange(where, min, max);
    // Degrees given in radian mode would otherwise pass as a limit that never bites.
    if (range?.some((angle) => Number.isFinite(angle) && Math.abs(angle) > Math.PI + 1e-9)) {
      const unit = this.currentAngleMode();
      fail(where, `${min} to ${max} ${unit} is far beyond the poles. Check angleMode().`);
    }
    const toPole = (angle: number): number => clamp(angle, -Math.PI / 2, Math.PI / 2);
    this.orbitRules.pitchRange = range && [toPole(range[0]), toPole(range[1])];
    this.enforceRules("rotation");
  }

  /**
   * Limits how far people can pan.
   *
   * @param min `[x, y, z]` of one corner of a box. Null lifts the limit.
   * @param max That of the opposite corner.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setCenterBounds([-70, 0, 0], [70, 0, 0]);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setCenterBounds(min: VectorLike | null, max?: VectorLike): void {
    const where = "easycam.setCenterBounds";
    if (min === null) {
      this.orbitRules.centerBounds = undefined;
      return;
    }
    const low = requireVector(where, "min", min, (it) => Number.isFinite(it) || it === -Infinity);
    const high = requireVector(where, "max", max, (it) => Number.isFinite(it) || it === Infinity);
    if (low.some((value, axis) => value > high[axis])) {
      fail(where, `min [${low.join(", ")}] must not exceed max [${high.join(", ")}] on any axis.`);
    }
    this.orbitRules.centerBounds = [low, high];
    this.enforceRules("center");
  }

  /**
   * Makes panning slide over the ground, as on a map.
   *
   * @param isOn `true` or `false`. Default `true`.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setAngles(0, 0.8, 0);
   *   cam.setControls({ left: "pan" });
   *   cam.setGroundPan();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setGroundPan(isOn = true): void {
    this.pansAlongGround = Boolean(isOn);
  }

  protected allowedDistance(distance: number): number {
    return clamp(distance, this.distance_min, this.distance_max);
  }

  /** Moves the centre as near to `center` as its bounds allow. */
  protected placeCenter(center: Vector): void {
    overwrite(this.state.center, this.orbitRules.allowedCenter(center));
    this.requestUpdate();
  }

  /** Turns as near to `rotation` as the limits allow. */
  protected placeRotation(rotation: Quaternion): void {
    overwrite(this.state.rotation, this.orbitRules.allowedRotation(normalized(rotation)));
    this.requestUpdate();
  }

  private enforceRules(part: "center" | "rotation"): void {
    const before = this.getState();
    if (part === "center") this.placeCenter(before.center);
    else this.placeRotation(before.rotation);
    const moved = before[part].some((it, index) => Math.abs(it - this.state[part][index]) > 1e-9);
    if (moved) this.dropMomentum(part);
  }

  private slideCenter(x: number, y: number): void {
    const { orbitRules, state } = this;
    const step = Rotation.applyToVec3(state.rotation, [x, this.pansAlongGround ? 0 : y, 0]);
    if (this.pansAlongGround) {
      const { up } = orbitRules;
      Vec3.add(step, Vec3.mult(up, -Vec3.dot(step, up)), step);
      // Seen from above, down the screen is towards the eye. From below it is away.
      const towardsEye = orbitRules.anglesOf(state.rotation)[1] < -1e-9 ? -y : y;
      const right = Rotation.applyToVec3(state.rotation, X_AXIS);
      Vec3.add(step, Vec3.mult(Vec3.cross(up, right), towardsEye), step);
    }
    this.placeCenter(Vec3.add(state.center, step));
  }

  private turnAbout(axis: readonly number[], radians: number): void {
    const { orbitRules, state } = this;
    if (orbitRules.isTurntable) {
      this.placeRotation(orbitRules.orbit(state.rotation, axis[1] * radians, axis[0] * radians));
    } else {
      this.placeRotation(chain(state.rotation, aboutAxis(axis, radians)));
    }
  }

  private readAngleRange(where: string, min: number | null, max?: number): Range | undefined {
    if (min === null) return undefined;
    const [low, high] = [requireLimit(where, "min", min), requireLimit(where, "max", max)];
    if (low > high) fail(where, `min (${low}) must not exceed max (${high}).`);
    return [toRadians(low, this.currentAngleMode()), toRadians(high, this.currentAngleMode())];
  }
}
