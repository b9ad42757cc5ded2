import type { Device } from "./devices/device";
import type { PreviewMode } from "./optics/previews";
import type { QuiltLayout } from "./optics/quilt";

/** Running totals. */
export interface HologramStats {
  /** Quilts drawn. It stands still while the scene does. */
  rendered: number;
  /** Quilts that reached the display, through its window or the service. */
  shown: number;
  /** Quilts that the service was too slow for. */
  dropped: number;
}

/** A sketch's hologram, and the ways to see it. */
export interface Hologram {
  /** The display, which is `virtual` while none is connected. */
  readonly device: Device;
  /** The quilt that is being drawn. */
  readonly layout: QuiltLayout;
  readonly stats: HologramStats;
  /** What the sketch's canvas shows. It can be changed at any time. */
  preview: PreviewMode;
  /**
   * Opens a window for the display and draws straight into it, in place of the service.
   * Call it from a click or a key press. It needs a connected display or a calibration.
   */
  openWindow(): Promise<Window>;
  closeWindow(): void;
  /** The quilt as a PNG file, named like `name_qs8x6a0.75.png`. */
  quiltFile(name?: string): Promise<File>;
  /** Downloads `quiltFile(name)`, and returns it. */
  saveQuilt(name?: string): Promise<File>;
  /** Frees everything, and leaves the sketch to draw on its canvas. `p.remove()` calls this. */
  dispose(): void;
  /** Another name for `dispose`. */
  remove(): void;
}
