import type { QuiltLayout } from "../optics/quilt";
import type { Link } from "./link";

/** An encoded quilt. */
export interface QuiltFile {
  bytes: Uint8Array<ArrayBuffer>;
  layout: QuiltLayout;
}

const PAUSE_AFTER_FAILURE_MS = 500;

/**
 * Sends quilts no faster than the service takes them. A frame is read only once the one before it
 * has been acknowledged, so nothing queues, and the frames in between cost nothing.
 */
export class Stream {
  /** Quilts that the service has acknowledged. */
  sent = 0;
  /** Frames that a newer one overtook. */
  dropped = 0;
  private isWaiting = false;
  private isBusy = false;

  constructor(
    private readonly link: Link,
    private readonly capture: () => Promise<QuiltFile>,
    private readonly onError: (error: Error) => void,
  ) {}

  /** Says that there is a new frame. */
  offer(): void {
    if (this.isWaiting && this.isBusy) this.dropped++;
    this.isWaiting = true;
  }

  /** Sends the newest frame, if there is one and the line is free. Call it between frames. */
  async pump(): Promise<void> {
    if (this.isBusy || !this.isWaiting || !this.link.device) return;
    this.isBusy = true;
    this.isWaiting = false;
    try {
      const { bytes, layout } = await this.capture();
      await this.link.show(bytes, layout);
      this.sent++;
    } catch (error) {
      // A still scene offers no other frame, so this one must be tried again.
      this.isWaiting = true;
      this.onError(error as Error);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_AFTER_FAILURE_MS));
    }
    this.isBusy = false;
  }
}
