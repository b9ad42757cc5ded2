import { fail } from "@p5-atelier/core";
import { parseCalibration } from "../optics/calibration";
import type { Device } from "../devices/device";
import type { Scene } from "../scene";
import { DisplayWindow } from "./display-window";

/** Keeps the newest quilt in a window on the display. */
export class DirectOutput {
  /** Quilts that have reached the window. */
  shown = 0;
  private window?: DisplayWindow;
  private opening?: Promise<DisplayWindow>;
  private isStale = false;

  /** The window, which the user may have closed, until `close` is called. */
  get popup(): Window | undefined {
    return this.window?.popup;
  }

  async open(where: string, device: Device, scene: Scene): Promise<Window> {
    const { limit } = scene.quilt;
    if (!device.calibration) {
      fail(
        where,
        "a preset has no calibration. Connect a display, or give its visual.json as options.device.",
      );
    }
    const calibration = parseCalibration(device.calibration);
    if (calibration.subpixelCells.length > 0) {
      fail(
        where,
        "this package does not map panels with subpixelCells. Use options.stream, and the service will.",
      );
    }
    if (Math.max(calibration.screenW, calibration.screenH) > limit) {
      fail(where, `the display is over this GPU's limit of ${limit} pixels a side.`);
    }
    this.opening ??= DisplayWindow.open(where, calibration, scene.mapsOnProcessor);
    this.window = await this.opening.finally(() => (this.opening = undefined));
    this.isStale = true;
    return this.window.popup;
  }

  close(): void {
    this.window?.close();
    this.window = undefined;
  }

  /** Says that there is a new frame. */
  offer(): void {
    this.isStale = true;
  }

  /** Shows the newest frame, unless it is showing. Call it between frames. */
  pump(scene: Scene): void {
    if (!this.window || !this.isStale) return;
    this.isStale = false;
    scene.display(this.window.context, this.window.calibration);
    this.shown++;
  }
}
