import { fail } from "@p5-atelier/core";
import type { Calibration } from "../optics/calibration";
import type { Target } from "../scene";

/** Chromium's Window Management API. */
interface ScreenFinder {
  getScreenDetails?(): Promise<{
    screens: { label: string; left: number; top: number; width: number; height: number }[];
  }>;
}

const ZOOM_KEYS = ["+", "=", "-", "_"];

async function placement(): Promise<string> {
  const details = await (window as ScreenFinder).getScreenDetails?.().catch(() => undefined);
  const screen = details?.screens.find(({ label }) => label.includes("LKG"));
  if (!screen) return "width=640,height=360";
  return `left=${screen.left},top=${screen.top},width=${screen.width},height=${screen.height}`;
}

/** A popup whose canvas lies on the display's pixels, one to one. */
export class DisplayWindow {
  readonly context: Target;
  private readonly canvas: HTMLCanvasElement;
  private readonly hint: HTMLElement;
  private readonly listening = new AbortController();

  private constructor(
    readonly popup: Window,
    readonly calibration: Calibration,
    isOffscreen: boolean,
  ) {
    const { document } = popup;
    const canvas = (this.canvas = document.createElement("canvas"));
    canvas.width = calibration.screenW;
    canvas.height = calibration.screenH;
    // The lens pattern is counted from the bottom left.
    canvas.style.cssText = "position:fixed;left:0;bottom:0;image-rendering:pixelated";
    const surface = isOffscreen ? canvas.transferControlToOffscreen() : canvas;
    this.context = surface.getContext("2d", { alpha: false }) as Target;
    this.hint = document.createElement("p");
    this.hint.textContent = "Move this window to the Looking Glass, then double-click it.";
    this.hint.style.cssText =
      "position:fixed;inset:0 0 auto;margin:0;padding:1em;font:20px system-ui;color:#fff;background:#000";
    document.title = "Hologram";
    document.body.style.cssText = "margin:0;overflow:hidden;background:#000";
    document.body.append(canvas, this.hint);
    this.listen();
    this.fit();
  }

  /** `isOffscreen` suits pixels from the processor: Chromium then shows them without a copy. */
  static async open(
    where: string,
    calibration: Calibration,
    isOffscreen: boolean,
  ): Promise<DisplayWindow> {
    const popup = window.open("", "_blank", `popup,${await placement()}`);
    if (!popup) {
      fail(where, "the browser blocked the window. Call this from a click or a key press.");
    }
    return new DisplayWindow(popup, calibration, isOffscreen);
  }

  close(): void {
    this.listening.abort();
    this.popup.close();
  }

  /** Undoes the system's display scaling, which may change as the window crosses screens. */
  private fit(): void {
    const { canvas } = this;
    canvas.style.width = `${canvas.width / this.popup.devicePixelRatio}px`;
    canvas.style.height = `${canvas.height / this.popup.devicePixelRatio}px`;
    this.hint.hidden = Boolean(this.popup.document.fullscreenElement);
  }

  private listen(): void {
    const { popup } = this;
    const options = { signal: this.listening.signal, passive: false };
    const blockZoom = (event: KeyboardEvent | WheelEvent): void => {
      const isZoom = !("key" in event) || ZOOM_KEYS.includes(event.key);
      if (isZoom && (event.ctrlKey || event.metaKey)) event.preventDefault();
    };
    const fillScreen = (): void => void popup.document.documentElement.requestFullscreen();
    popup.addEventListener("keydown", blockZoom, options);
    popup.addEventListener("wheel", blockZoom, options);
    popup.addEventListener("dblclick", fillScreen, options);
    popup.addEventListener("resize", () => this.fit(), options);
    popup.addEventListener("fullscreenchange", () => this.fit(), options);
    window.addEventListener("pagehide", () => this.close(), options);
  }
}
