import { fail } from "@p5-atelier/core";
import type { View } from "../coverage/mask";
import type { Easel } from "./easel";

/** Positions are packed into sixteen bits a side. */
const LARGEST_SIDE = 32767;

/** Lets one easel at a time hold paint, and not beyond the end of the running script. */
export class PaintQueue {
  private waiting?: Easel;
  private isScheduled: boolean = false;

  use(
    where: string,
    easel: Easel,
    density: number,
    work: (easel: Easel, view: View) => void,
  ): void {
    const { surface } = easel;
    const problem = surface.problem?.();
    if (problem) fail(where, problem);
    if (Math.max(surface.width, surface.height) > LARGEST_SIDE) {
      fail(where, `a canvas can be at most ${LARGEST_SIDE} pixels a side.`);
    }
    if (this.waiting !== easel) this.flush();
    this.waiting = easel;
    work(easel, { density, left: 0, top: 0 });
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      this.flush();
    });
  }

  readonly flush = (): void => this.waiting?.flush();

  discard(): void {
    this.waiting?.discard();
  }
}
