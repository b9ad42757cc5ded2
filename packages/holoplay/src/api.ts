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
   * Opens a window to drag onto the display, which is quicker than sending it pictures. It needs
   * a connected display or its calibration, and a click or key press.
   *
   * @group Showing and saving
   * @example
   * ```js
   * let scene;
   *
   * function setup() {
   *   createCanvas(300, 400, WEBGL);
   *   scene = holoplay.hologram({ device: "portrait", views: 12, resolution: 0.3 });
   * }
   *
   * function draw() {
   *   background("midnightblue");
   *   normalMaterial();
   *   rotateY(0.6);
   *   torus(80, 30);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   scene.openWindow();
   * }
   * ```
   */
  openWindow(): Promise<Window>;
  /**
   * Closes the window that `openWindow` opened.
   *
   * @group Showing and saving
   * @example
   * ```js
   * let scene;
   *
   * function setup() {
   *   createCanvas(300, 400, WEBGL);
   *   scene = holoplay.hologram({ device: "portrait", views: 12, resolution: 0.3 });
   * }
   *
   * function draw() {
   *   background("midnightblue");
   *   normalMaterial();
   *   rotateY(0.6);
   *   torus(80, 30);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   scene.closeWindow();
   * }
   * ```
   */
  closeWindow(): void;
  /** The quilt as a PNG file, named like `name_qs8x6a0.75.png`. */
  quiltFile(name?: string): Promise<File>;
  /**
   * Downloads all the views as one picture, a quilt, which Looking Glass's own programs show.
   *
   * @param name What to call the file. Looking Glass's description of the views is added.
   * @group Showing and saving
   * @example
   * ```js
   * let scene;
   *
   * function setup() {
   *   createCanvas(300, 400, WEBGL);
   *   scene = holoplay.hologram({
   *     device: "portrait",
   *     views: 12,
   *     resolution: 0.3,
   *     preview: "quilt",
   *   });
   * }
   *
   * function draw() {
   *   background("midnightblue");
   *   normalMaterial();
   *   rotateY(0.6);
   *   torus(80, 30);
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   scene.saveQuilt("ring");
   * }
   * ```
   */
  saveQuilt(name?: string): Promise<File>;
  /** Frees everything, and leaves the sketch to draw on its canvas. `p.remove()` calls this. */
  dispose(): void;
  /** Another name for `dispose`. */
  remove(): void;
}
