import type { Calibration } from "../../optics/calibration";
import type { Preview } from "../../optics/previews";
import { refuseLayout, tilesOf, type QuiltLayout, type Tile } from "../../optics/quilt";
import type { Pixels } from "../../image-files";
import type { Quilt, Target } from "../../scene";
import { mapQuilt } from "./mapping";
import { drawPreview } from "./previews";
import { Workspace } from "./workspace";

/** The largest square that browsers allow a canvas to be. */
export const LARGEST_CANVAS_SIDE = 16_384;

/** A quilt in the processor's memory, laid out as WebGL reads one: bottom row first. */
export class PixelQuilt implements Quilt {
  readonly workspace = new Workspace();
  readonly tiles: Tile[];
  /** Bytes from one row to the next. */
  readonly stride: number;
  version = 0;
  private readonly address: number;

  constructor(
    readonly layout: QuiltLayout,
    readonly limit: number,
  ) {
    this.tiles = tilesOf(layout);
    this.stride = layout.width * 4;
    try {
      // Sampling the top row reads the one above it, though it gives that no weight.
      this.address = this.workspace.take(this.stride * (layout.height + 1));
    } catch {
      refuseLayout(layout, "does not fit in this computer's memory");
    }
  }

  /** The pixels themselves, until the workspace is next used. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.workspace.buffer, this.address, this.stride * this.layout.height);
  }

  addressOf(x: number, y: number): number {
    return this.address + y * this.stride + x * 4;
  }

  readNow(): Pixels {
    return { data: this.bytes.slice(), width: this.layout.width, height: this.layout.height };
  }

  read(): Promise<Pixels> {
    return Promise.resolve(this.readNow());
  }

  drawPreview(target: Target, preview: Preview): void {
    this.workspace.briefly(() => drawPreview(target, this, preview));
  }

  drawMapping(target: Target, calibration: Calibration, blends: boolean): void {
    this.workspace.briefly(() => {
      const pixels = mapQuilt(this, calibration, blends);
      target.putImageData(new ImageData(pixels, calibration.screenW), 0, 0);
    });
  }
}
