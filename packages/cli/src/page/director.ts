// Runs the page's sketch, frame by frame.
import { globalP5 } from "@p5-atelier/core";
import { nextTask, realDelay, realFrames, realNow, type VirtualClock } from "./clock";
import type { Loads } from "./loads";
import type { Stage } from "./stage";

/** How long a page that has p5 gets to start a sketch, and a sketch to show signs of life. */
const STARTING_MS = 150;
const STALLED_MS = 1500;
/** The command hears back this often, so that its time limit is for a frame and not for them all. */
const TURN_MS = 250;

export class Director {
  private frame: number = 0;

  constructor(
    private readonly clock: VirtualClock,
    private readonly loads: Loads,
    private readonly stage: Stage,
  ) {}

  async start(): Promise<boolean> {
    const { clock, stage } = this;
    for (let quietSince = realNow(); ; await realDelay(1)) {
      if (await this.settle()) quietSince = realNow();
      const quietMs = realNow() - quietSince;
      if (!stage.isSettingUp && (stage.hasSketch || !globalP5() || quietMs > STARTING_MS)) break;
      // Timers take their real time here, since one may be the deadline for work that is going on.
      const wait = clock.nextWait;
      if (wait <= quietMs) {
        await clock.pass(wait);
        await clock.showFrame();
        quietSince = realNow();
      } else if (quietMs > STALLED_MS && wait === Infinity) {
        return false;
      }
    }
    // A page with several canvases may draw only those that the browser has said are in view.
    if (document.querySelectorAll("canvas").length > 1) await realFrames(3);
    await this.settle();
    this.frame = Math.min(1, stage.sketch?.frameCount ?? 0);
    return true;
  }

  async advance(target: number): Promise<{ frame: number; isDone: boolean }> {
    const { clock, stage } = this;
    const isDone = (): boolean => this.frame >= target || clock.isAtRest;
    for (const started = realNow(); !isDone() && realNow() - started < TURN_MS; this.frame++) {
      const { fps } = stage;
      await clock.pass(1000 / fps);
      stage.unpace(fps);
      await clock.showFrame();
      await this.settle();
      stage.finishDrawing();
    }
    return { frame: this.frame, isDone: isDone() };
  }

  /** Waits for files, and for what they set off. Returns whether there were any. */
  private async settle(): Promise<boolean> {
    const hasWaited = this.loads.pending > 0;
    await this.clock.pass(0);
    while (this.loads.pending > 0) {
      await realDelay(1);
      await this.clock.pass(0);
      await nextTask();
    }
    return hasWaited;
  }
}
