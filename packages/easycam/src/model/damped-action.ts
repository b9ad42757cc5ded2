import { requireNumber } from "@p5-atelier/core";

/** A velocity this small counts as none. */
const STILL = 0.001;

/** A velocity that fades step by step. The camera steps its own 60 times a second. */
export class DampedAction {
  /** The velocity. */
  value = 0;
  /** The share of the velocity that is left after each step. */
  damping = 0.85;
  /** Receives the velocity at each step. */
  action: (value: number) => void;

  constructor(action: (value: number) => void) {
    this.action = action;
  }

  /** Whether the next step will call the action. */
  get active(): boolean {
    return Math.abs(this.value) > STILL;
  }

  /** Adds to the velocity. */
  addForce(force: number): void {
    this.value += requireNumber("DampedAction.addForce", "force", force);
  }

  /** Takes one step, and returns whether it called the action. */
  update(): boolean {
    if (!this.active) {
      this.stop();
      return false;
    }
    this.action(this.value);
    this.value *= this.damping;
    return true;
  }

  /** Zeroes the velocity. */
  stop(): void {
    this.value = 0;
  }
}
