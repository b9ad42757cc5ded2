import { requireNumber, toRadians } from "@p5-atelier/core";
import { requireQuaternion, requireVector, type VectorLike } from "../math/checks";
import { aboutAxis, chain, Rotation, type Quaternion } from "../math/rotation";
import { Vec3, type Vector } from "../math/vec3";
import { DampedAction } from "./damped-action";
import { MotionEvents, type CameraEvent } from "./events";
import { Flight, readStops, type FlightOptions, type Waypoint } from "./flight";
import { Inertia, STEP_MS } from "./inertia";
import { Interpolation } from "./interpolation";
import { Rig } from "./rig";
import {
  isSameState,
  overwriteState,
  readState,
  requireDistance,
  requireState,
  STATE_PARTS,
  type CameraState,
  type PartialState,
  type StatePart,
} from "./state";
import { Stopwatch, type Clock } from "./stopwatch";

/** Resolves to true when the camera arrives, or to false if something interrupts it. */
export type Arrival = Promise<boolean>;

/** Adds time to a rig: momentum, transitions, flights, auto-rotation and events. */
export abstract class MovingRig extends Rig {
  /** How fast dragging rotates. */
  scale_rotation = 0.001;
  /** How fast dragging pans. */
  scale_pan = 0.0002;
  /** How fast dragging and the wheel zoom. */
  scale_zoom = 0.001;
  /** How many pixels of dragging a notch of the wheel is worth. */
  scale_zoomwheel = 20;
  /** Where `reset` goes. */
  state_reset: PartialState = this.getState();
  /** Where `popState` goes. */
  state_pushed: PartialState = this.getState();

  /** The velocity of zooming. */
  dampedZoom = new DampedAction((speed) => this.zoomAtAnchor(speed * this.getZoomMult()));
  /** The velocity of panning sideways. */
  dampedPanX = new DampedAction((speed) => this.panX(speed * this.getPanMult()));
  /** The velocity of panning up and down. */
  dampedPanY = new DampedAction((speed) => this.panY(speed * this.getPanMult()));
  /** The velocity of pitching. */
  dampedRotX = new DampedAction((speed) => this.rotateX(speed * this.getRotationMult()));
  /** The velocity of yawing. */
  dampedRotY = new DampedAction((speed) => this.rotateY(speed * this.getRotationMult()));
  /** The velocity of rolling. */
  dampedRotZ = new DampedAction((speed) => this.rotateZ(speed * this.getRotationMult()));
  /** The transition of the distance. */
  timedzoom: Interpolation<number>;
  /** The transition of the centre. */
  timedPan: Interpolation<Vector>;
  /** The transition of the rotation. */
  timedRot: Interpolation<Quaternion>;

  /** The point that damped zooming holds still: its offset in view axes, per unit of distance. */
  protected zoomAnchor?: readonly [x: number, y: number];
  protected readonly motionEvents = new MotionEvents<unknown>();

  private readonly motionClock?: Clock;
  private readonly updateStopwatch: Stopwatch;
  protected readonly dampedMotion = new Inertia({
    rules: this.orbitRules,
    liveState: () => this.state,
    isPushed: () => this.isPushed(),
    takeStep: () => this.takeDampedStep(),
  });
  private currentFlight?: Flight;
  private autoRadiansPerMs = 0;
  /** Flips each time auto-rotation meets a yaw limit. */
  private sweepDirection = 1;
  private reportedState = this.getState();
  private wasMoving = false;

  constructor(initial: PartialState, clock?: Clock) {
    super(initial);
    this.motionClock = clock;
    this.updateStopwatch = new Stopwatch(clock);
    this.timedzoom = new Interpolation((a, b, t) => this.setInterpolatedDistance(a, b, t), clock);
    this.timedPan = new Interpolation((a, b, t) => this.setInterpolatedCenter(a, b, t), clock);
    this.timedRot = new Interpolation((a, b, t) => this.setInterpolatedRotation(a, b, t), clock);
  }

  /** Moves on by the time since the last update, or by `elapsedMs`, as when recording frames. */
  update(elapsedMs?: number): void {
    if (elapsedMs !== undefined) requireNumber("easycam.update", "time", elapsedMs, { min: 0 });
    if (!isSameState(this.reportedState, this.state)) this.checkLiveState();
    const lapMs = this.updateStopwatch.lap(elapsedMs);
    // Time spent at rest does not belong to a movement that has only just begun.
    const movingMs = elapsedMs ?? (this.wasMoving ? lapMs : Math.min(lapMs, STEP_MS));

    if (this.dampedMotion.isPushed) this.stopTransitions();
    // What is left below the threshold must not add to the next push.
    else for (const velocity of this.allVelocities()) velocity.stop();
    const nowMs = this.updateStopwatch.lastMs;
    if (elapsedMs === undefined) this.dampedMotion.advanceTo(nowMs, movingMs);
    else this.dampedMotion.advanceBy(elapsedMs, nowMs);
    for (const transition of this.allTransitions()) transition.update(elapsedMs);
    if (this.currentFlight?.active) this.placeState(this.currentFlight.advance(elapsedMs));
    if (this.isAutoRotating()) this.autoRotateFor(movingMs);

    const hasMoved = !isSameState(this.reportedState, this.state);
    if (hasMoved) this.reportedState = this.getState();
    this.wasMoving = this.isMoving();
    this.motionEvents.report(this, hasMoved, this.wasMoving || this.isHeld());
  }

  /** Whether the camera will go on moving by itself. */
  isMoving(): boolean {
    return this.dampedMotion.active || this.isInTransit() || this.isAutoRotating();
  }

  /**
   * Stops the camera where it is, in the middle of a move.
   *
   * @group Moving
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   *   cam.setDistance(900, 8000);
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
   *   cam.stop();
   * }
   * ```
   */
  stop(): void {
    for (const part of STATE_PARTS) this.dropMomentum(part);
    this.stopTransitions();
  }

  /**
   * Calls a function of yours when the camera moves.
   *
   * @param name `"start"`, `"change"` or `"rest"`.
   * @param listener The function.
   * @returns A function that ends it.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.on("rest", () => print("Now at", cam.getPosition()));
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
  on(name: CameraEvent, listener: (camera: this) => void): () => void {
    this.motionEvents.add(name, listener as (camera: unknown) => void);
    return () => this.off(name, listener);
  }

  /** Removes a listener that `on` added. */
  off(name: CameraEvent, listener: (camera: this) => void): void {
    this.motionEvents.remove(name, listener as (camera: unknown) => void);
  }

  /**
   * Moves the eye nearer or farther.
   *
   * @param distance From what it looks at.
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   const away = 900; // Try 400, 650, 900 or 2000.
   *   cam.setDistance(away, 0);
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
  setDistance(distance: number, durationMs?: number): Arrival {
    const where = "easycam.setDistance";
    return this.transitionTo(where, { distance: requireDistance(where, distance) }, durationMs);
  }

  /**
   * Moves the point that the camera looks at, and turns around.
   *
   * @param center `[x, y, z]`.
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setCenter([70, 0, 0]);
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
  setCenter(center: VectorLike, durationMs?: number): Arrival {
    const where = "easycam.setCenter";
    return this.transitionTo(where, { center: requireVector(where, "center", center) }, durationMs);
  }

  /**
   * Turns the camera to an exact rotation. `setAngles` is easier.
   *
   * @param rotation A quaternion, from `Dw.Rotation.create` or `getRotation`.
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setRotation(Dw.Rotation.create({ axis: [1, 1, 0], angle: 0.8 }));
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
  setRotation(rotation: ArrayLike<number>, durationMs?: number): Arrival {
    const where = "easycam.setRotation";
    return this.transitionTo(where, { rotation: requireQuaternion(where, rotation) }, durationMs);
  }

  /**
   * Goes to a view.
   *
   * @param state From `getState`. What it leaves out stays as it is.
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Saving views
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setState({ distance: 900, center: [-70, 0, 0] });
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
  setState(state: PartialState | null | undefined, durationMs?: number): Arrival {
    const where = "easycam.setState";
    return this.transitionTo(where, requireState(where, state ?? {}), durationMs);
  }

  /**
   * Remembers the present view, for `popState`.
   *
   * @group Saving views
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   *   cam.pushState();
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
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   cam.popState();
   * }
   * ```
   */
  pushState(): CameraState {
    return (this.state_pushed = this.getState());
  }

  /**
   * Goes back to the view that `pushState` remembered.
   *
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Saving views
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   *   cam.pushState();
   *   cam.zoom(300);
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
   *   cam.popState(1000);
   * }
   * ```
   */
  popState(durationMs?: number): Arrival {
    return this.setState(this.state_pushed, durationMs);
  }

  /**
   * Makes the present view the one that a double click goes back to.
   *
   * @group Saving views
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setAngles(0.6, 0.4, 0);
   *   cam.pushResetState();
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
  pushResetState(): CameraState {
    return (this.state_reset = this.getState());
  }

  /**
   * Goes back to the first view, or to the one that `pushResetState` saved.
   *
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Moving
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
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
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   cam.reset();
   * }
   * ```
   */
  reset(durationMs?: number): Arrival {
    return this.setState(this.state_reset, durationMs);
  }

  /**
   * Flies smoothly from one view to the next.
   *
   * @param waypoints A list of states, as from `getState`. Each may name only what changes.
   * @param options.legDuration Milliseconds from one to the next. Default 2000.
   * @param options.loop `true` goes round for ever.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.flyThrough(
   *     [{ center: [70, 0, 0] }, { distance: 250 }, { center: [-70, 0, 0] }],
   *     { loop: true },
   *   );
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
  flyThrough(waypoints: readonly Waypoint[], options: FlightOptions = {}): Arrival {
    const start = this.getState();
    const stops = readStops(start, waypoints, options);
    this.stop();
    const loop = Boolean(options.loop);
    this.currentFlight = new Flight(start, stops, loop, this.orbitRules, this.motionClock);
    this.requestUpdate();
    return this.currentFlight.arrival;
  }

  /**
   * Circles the scene by itself, and waits while someone holds it.
   *
   * @param anglePerSecond It follows `angleMode`. 0 stops.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setAutoRotate(0.6);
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
  setAutoRotate(anglePerSecond: number): void {
    const angle = requireNumber("easycam.setAutoRotate", "angle per second", anglePerSecond);
    this.autoRadiansPerMs = toRadians(angle, this.currentAngleMode()) / 1000;
    this.requestUpdate();
  }

  /**
   * Sets how long the scene keeps spinning after it is let go.
   *
   * @param damping From 0 (it stops dead) to nearly 1. It starts at 0.85.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setDamping(0.98);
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
  setDamping(damping: number): void {
    requireNumber("easycam.setDamping", "damping", damping, { min: 0, max: 1 });
    for (const velocity of this.allVelocities()) velocity.damping = damping;
  }

  /** Sets how long a transition takes when its call names no duration. Default 300. */
  setDefaultInterpolationTime(durationMs: number): void {
    requireNumber("easycam.setDefaultInterpolationTime", "duration", durationMs);
    for (const transition of this.allTransitions()) transition.default_duration = durationMs;
  }

  /** Sets how fast dragging rotates. Default 0.001. */
  setRotationScale(scale: number): void {
    this.scale_rotation = requireNumber("easycam.setRotationScale", "scale", scale);
  }

  /** Sets how fast dragging pans. Default 0.0002. */
  setPanScale(scale: number): void {
    this.scale_pan = requireNumber("easycam.setPanScale", "scale", scale);
  }

  /** Sets how fast dragging and the wheel zoom. Default 0.001. */
  setZoomScale(scale: number): void {
    this.scale_zoom = requireNumber("easycam.setZoomScale", "scale", scale);
  }

  /** Sets how many pixels of dragging a notch of the wheel is worth. Default 20. */
  setWheelScale(scale: number): void {
    this.scale_zoomwheel = requireNumber("easycam.setWheelScale", "scale", scale);
  }

  /** How fast dragging rotates. */
  getRotationScale(): number {
    return this.scale_rotation;
  }

  /** How fast dragging pans. */
  getPanScale(): number {
    return this.scale_pan;
  }

  /** How fast dragging and the wheel zoom. */
  getZoomScale(): number {
    return this.scale_zoom;
  }

  /** How many pixels of dragging a notch of the wheel is worth. */
  getWheelScale(): number {
    return this.scale_zoomwheel;
  }

  /** World units zoomed in a step, per unit of velocity. */
  getZoomMult(): number {
    return this.state.distance * this.scale_zoom;
  }

  /** World units panned in a step, per unit of velocity. */
  getPanMult(): number {
    return this.state.distance * this.scale_pan;
  }

  /** Radians turned in a step, per unit of velocity. */
  getRotationMult(): number {
    return Math.sqrt(Math.log10(1 + this.state.distance)) * this.scale_rotation;
  }

  /** Whether a hand is on the camera, even a still one. */
  protected isHeld(): boolean {
    return false;
  }

  /** Whether the next step of damping will move the camera, even with no new input. */
  protected isPushed(): boolean {
    return this.allVelocities().some((velocity) => velocity.active);
  }

  protected takeDampedStep(): void {
    for (const velocity of this.allVelocities()) velocity.update();
  }

  /** Whether a transition or flight is under way. */
  protected isInTransit(): boolean {
    return this.currentFlight?.active === true || this.allTransitions().some((it) => it.active);
  }

  /** Whether an update would move the camera or send an event. */
  protected needsUpdate(): boolean {
    const isRestDue = this.motionEvents.isAwake && !this.isHeld();
    return isRestDue || this.isMoving() || !isSameState(this.reportedState, this.state);
  }

  protected override dropMomentum(part: StatePart): void {
    const velocities = {
      distance: [this.dampedZoom],
      center: [this.dampedPanX, this.dampedPanY],
      rotation: [this.dampedRotX, this.dampedRotY, this.dampedRotZ],
    };
    this.dampedMotion.drop(part, velocities[part]);
  }

  /** Starts a transition for each part of a checked state. */
  protected transitionTo(where: string, goal: Partial<CameraState>, durationMs?: number): Arrival {
    requireNumber(where, "duration", durationMs ?? 0);
    const { state, orbitRules } = this;
    for (const part of STATE_PARTS.filter((name) => name in goal)) {
      this.dropMomentum(part);
      this.currentFlight?.stop();
    }
    const { distance, center, rotation } = goal;
    const arrivals = [
      distance && this.timedzoom.start(state.distance, distance, durationMs),
      center && this.timedPan.start(state.center, orbitRules.allowedCenter(center), durationMs),
      rotation &&
        this.timedRot.start(state.rotation, orbitRules.allowedRotation(rotation), durationMs),
    ].filter((arrival) => arrival instanceof Promise);
    this.requestUpdate();
    return Promise.all(arrivals).then((results) => results.every(Boolean));
  }

  private allVelocities(): DampedAction[] {
    const { dampedZoom, dampedPanX, dampedPanY, dampedRotX, dampedRotY, dampedRotZ } = this;
    return [dampedZoom, dampedPanX, dampedPanY, dampedRotX, dampedRotY, dampedRotZ];
  }

  private allTransitions(): (Interpolation<number> | Interpolation<number[]>)[] {
    return [this.timedzoom, this.timedPan, this.timedRot];
  }

  private stopTransitions(): void {
    for (const transition of this.allTransitions()) transition.stop();
    this.currentFlight?.stop();
  }

  private placeState({ distance, center, rotation }: CameraState): void {
    this.state.distance = distance;
    this.placeCenter(center);
    this.placeRotation(rotation);
  }

  /** Sketches write to `state` directly, where no setter can check them. */
  private checkLiveState(): void {
    try {
      this.placeState({ ...this.reportedState, ...readState("easycam.state", this.state) });
    } catch (error) {
      overwriteState(this.state, this.reportedState);
      throw error;
    }
  }

  private zoomAtAnchor(amount: number): void {
    const { state, zoomAnchor } = this;
    const before = state.distance;
    this.zoom(amount);
    if (!zoomAnchor) return;
    const offset = Vec3.mult([...zoomAnchor, 0], before - state.distance);
    this.placeCenter(Vec3.add(state.center, Rotation.applyToVec3(state.rotation, offset)));
  }

  private isAutoRotating(): boolean {
    const isTurning = this.timedRot.active || this.currentFlight?.active === true;
    return this.autoRadiansPerMs !== 0 && !isTurning && !this.isHeld();
  }

  private autoRotateFor(elapsedMs: number): void {
    const { orbitRules, state } = this;
    if (!orbitRules.yawRange) {
      // Yaw counts about the downward axis, as p5's rotateY does.
      const turn = aboutAxis(orbitRules.up, -this.autoRadiansPerMs * elapsedMs);
      this.placeRotation(chain(turn, state.rotation));
      return;
    }
    const [yaw] = orbitRules.anglesOf(state.rotation);
    const step = this.autoRadiansPerMs * this.sweepDirection * elapsedMs;
    if (yaw + step < orbitRules.yawRange[0] || yaw + step > orbitRules.yawRange[1]) {
      this.sweepDirection *= -1;
    }
    this.placeRotation(orbitRules.orbit(state.rotation, step, 0));
  }
}
