import { chain, inverse } from "../math/rotation";
import { Scalar } from "../math/scalar";
import { normalized, subtract, Vec3 } from "../math/vec3";
import type { DampedAction } from "./damped-action";
import type { OrbitRules } from "./orbit-rules";
import { copyState, overwriteState, type CameraState, type StatePart } from "./state";

/** The length of one step of damping: a frame of p5.EasyCam at 60 Hz. */
export const STEP_MS = 1000 / 60;

/** After a longer pause, such as a hidden tab, there is no catching up. */
const MOST_STEPS = 600;
/** A camera that is never updated must not hoard input. */
const MOST_PUSHES = 4096;
/** Frame times seldom add up to a whole step exactly. */
const SLACK = 1e-6;

/** A force from the user, and when it was made. */
export interface Push {
  velocity: DampedAction;
  force: number;
  timeMs: number;
}

/** What inertia needs of its camera. */
export interface InertiaHost {
  rules: OrbitRules;
  liveState(): CameraState;
  /** Whether a step would move anything. */
  isPushed(): boolean;
  /** Applies one whole step to the live state. */
  takeStep(): void;
}

/**
 * Runs damping in whole steps of 1/60 s at any frame rate, and spreads each step's movement over
 * the frames that it spans. Scaling the step instead would change where the camera ends, because
 * zoom compounds and rotations do not commute. For the same reason the steps are counted from a
 * gesture's first push, and each later push joins the step that its own time belongs to.
 */
export class Inertia {
  private readonly host: InertiaHost;
  private pushes: Push[] = [];
  private step?: { from: CameraState; to: CameraState };
  /** When the first step began. There is none at rest. */
  private originMs?: number;
  /** How many steps have been played, including a part of the one under way. */
  private played = 0;
  private isRehearsing = false;

  constructor(host: InertiaHost) {
    this.host = host;
  }

  /** Whether there are steps still to be taken. */
  get isPushed(): boolean {
    return this.pushes.length > 0 || this.host.isPushed();
  }

  /** Whether there is movement still to come. */
  get active(): boolean {
    return this.step !== undefined || this.isPushed;
  }

  push(push: Push): void {
    if (!this.active) this.rest();
    this.originMs ??= push.timeMs;
    if (this.pushes.push(push) > MOST_PUSHES) this.deliverPushes(this.pushes[0].timeMs);
  }

  /** Plays the frame of `elapsedMs` that ends at `nowMs`. */
  advanceTo(nowMs: number, elapsedMs: number): void {
    const due = (nowMs - (this.originMs ??= nowMs - elapsedMs)) / STEP_MS;
    // Running ahead of the clock answers sooner, but a step has to wait for all of its pushes.
    const known = Math.floor(due + SLACK) + 1;
    this.playTo(Math.min(known, Math.max(due, this.played + elapsedMs / STEP_MS)));
  }

  /** Plays `elapsedMs` for a caller that keeps time itself, to whom the pushes' times mean nothing. */
  advanceBy(elapsedMs: number, nowMs: number): void {
    this.deliverPushes(Infinity);
    this.playTo(this.played + elapsedMs / STEP_MS);
    if (this.active) this.originMs = nowMs - this.played * STEP_MS;
  }

  /** Takes one part of the state, and the velocities that move it, out of what is to come. */
  drop(part: StatePart, velocities: DampedAction[]): void {
    for (const velocity of velocities) velocity.stop();
    // A limit that is met within a step leaves later pushes alone.
    if (this.isRehearsing) return;
    this.pushes = this.pushes.filter(({ velocity }) => !velocities.includes(velocity));
    if (this.step) Object.assign(this.step.to, { [part]: this.step.from[part] });
  }

  private playTo(goal: number): void {
    for (let count = 0; goal - this.played > SLACK && this.active; count++) {
      const index = Math.floor(this.played);
      if (count === MOST_STEPS) {
        this.played = Math.floor(goal);
        return;
      }
      const step = (this.step ??= this.rehearse(index));
      const share = goal - index > 1 - SLACK ? 1 : goal - index;
      this.shift(this.poseAt(step, this.played - index), this.poseAt(step, share));
      this.played = index + share;
      if (share === 1) this.step = undefined;
    }
    if (!this.active) this.rest();
  }

  private rest(): void {
    this.originMs = undefined;
    this.played = 0;
  }

  private deliverPushes(untilMs: number): void {
    for (const { velocity, force, timeMs } of this.pushes) {
      if (timeMs <= untilMs) velocity.addForce(force);
    }
    this.pushes = this.pushes.filter(({ timeMs }) => timeMs > untilMs);
  }

  /** Takes a step to see where it leads, then goes back. */
  private rehearse(index: number): { from: CameraState; to: CameraState } {
    this.deliverPushes((this.originMs ?? Infinity) + (index + SLACK) * STEP_MS);
    const from = copyState(this.host.liveState());
    this.isRehearsing = true;
    try {
      this.host.takeStep();
      return { from, to: copyState(this.host.liveState()) };
    } finally {
      this.isRehearsing = false;
      overwriteState(this.host.liveState(), from);
    }
  }

  private poseAt({ from, to }: { from: CameraState; to: CameraState }, t: number): CameraState {
    if (t === 0 || t === 1) return t === 0 ? from : to;
    return {
      distance: Scalar.mix(from.distance, to.distance, t),
      center: Vec3.mix(from.center, to.center, t),
      rotation: this.host.rules.blend(from.rotation, to.rotation, t),
    };
  }

  /** Moves by the difference between two poses, which keeps what the sketch did meanwhile. */
  private shift(from: CameraState, to: CameraState): void {
    const { rules } = this.host;
    const state = this.host.liveState();
    const rotation = normalized(chain(state.rotation, inverse(from.rotation), to.rotation));
    overwriteState(state, {
      distance: (state.distance / from.distance) * to.distance,
      center: rules.allowedCenter(Vec3.add(subtract(state.center, from.center), to.center)),
      rotation: rules.allowedRotation(rotation),
    });
  }
}
