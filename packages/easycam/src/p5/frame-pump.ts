import type { Sketch } from "@p5-atelier/core";

interface LoopingSketch extends Sketch {
  isLooping(): boolean;
  redraw(): unknown;
}

/** A sketch that has not updated its camera for this long is not drawing. */
const STALLED_MS = 250;

/** The animation frame in which each sketch was last redrawn, so that its cameras share one. */
const redrawnAt = /* @__PURE__ */ new WeakMap<Sketch, number>();

/** What the pump needs of its camera. */
export interface PumpHost {
  sketch(): Sketch | undefined;
  /** Whether the sketch has asked to be redrawn, and there is something new to show. */
  wantsRedraw(): boolean;
  /** Whether somebody may be awaiting a transition. */
  wantsProgress(): boolean;
  /** Moves the camera on without drawing. */
  progress(): void;
}

/**
 * Keeps a camera going while its sketch is not looping: by redrawing if the sketch asked for that,
 * and otherwise unseen, so that awaiting a transition in `setup` or after `noLoop` cannot hang.
 */
export class FramePump {
  private readonly host: PumpHost;
  private request?: number;
  private updatedAtMs = performance.now();

  constructor(host: PumpHost) {
    this.host = host;
  }

  /** Notes that the sketch has updated the camera itself. */
  noteUpdate(): void {
    this.updatedAtMs = performance.now();
  }

  /** Looks at the camera in the next animation frame, and on for as long as it needs. */
  wake(): void {
    this.request ??= requestAnimationFrame((frameTime) => this.tick(frameTime));
  }

  cancel(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
  }

  private tick(frameTime: number): void {
    const { host } = this;
    const sketch = host.sketch() as LoopingSketch | undefined;
    const [wantsRedraw, wantsProgress] = [host.wantsRedraw(), host.wantsProgress()];
    this.request = undefined;
    if (!sketch || !(wantsRedraw || wantsProgress)) return;
    if (wantsRedraw && sketch.frameCount > 0 && !sketch.isLooping()) {
      if (redrawnAt.get(sketch) !== frameTime) {
        redrawnAt.set(sketch, frameTime);
        sketch.redraw();
      }
    } else if (wantsProgress && performance.now() - this.updatedAtMs > STALLED_MS) {
      host.progress();
    }
    this.wake();
  }
}
