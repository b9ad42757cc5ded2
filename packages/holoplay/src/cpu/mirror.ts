import type { Calibration } from "../devices/calibration";
import type { QuiltBuffer } from "../gpu/quilt-buffer";
import type { Target } from "../scene";
import { PixelQuilt } from "./pixel-quilt";

/** Maps a quilt that WebGL drew, from a copy in the processor's memory. */
export class Mirror {
  private copy?: PixelQuilt;
  private newestVersion = 0;

  constructor(private readonly quilt: QuiltBuffer) {}

  async drawMapping(target: Target, calibration: Calibration, blends: boolean): Promise<void> {
    const { quilt } = this;
    const { version } = quilt;
    const copy = (this.copy ??= new PixelQuilt(quilt.layout, quilt.limit));
    await quilt.fetch((copyInto) => {
      // Two frames that are ready together may be noticed in either order.
      if (version < this.newestVersion) return;
      this.newestVersion = version;
      copyInto(copy.bytes);
      copy.drawMapping(target, calibration, blends);
    });
  }
}
