import type { Size } from "../canvas-size";
import type { EditorMessage, FrameMessage } from "../frame/messages";

/**
 * Without `allow-same-origin`, a sketch cannot touch the site or its storage. A hologram's display
 * window has to escape the sandbox, or the sketch could not draw in it. Shared code may not.
 */
const SANDBOX =
  "allow-scripts allow-downloads allow-forms allow-modals allow-pointer-lock allow-popups";
const ESCAPE = "allow-popups-to-escape-sandbox";
const TALLEST_PAGE = 1400;
/** Of the window, for a canvas that has to be seen whole. */
const TALLEST_SHARE = 0.8;

interface FrameEvents {
  message(message: FrameMessage): void;
  pause(isPaused: boolean): void;
}

/** Shows one sandboxed frame at a time, scaled to fit, and pauses it while it is off screen. */
export class SketchFrame {
  private frame?: HTMLIFrameElement;
  private canvas?: Size;
  private content: Size = { width: 0, height: 0 };
  private isPaused = false;

  constructor(
    private readonly element: HTMLElement,
    events: FrameEvents,
  ) {
    addEventListener("message", ({ source, data }: MessageEvent<FrameMessage | null>) => {
      if (!data || !this.frame || source !== this.frame.contentWindow) return;
      if (data.type === "size") this.grow(data);
      events.message(data);
      if (data.type === "started" && this.isPaused) this.sendPause(events);
    });
    new ResizeObserver(() => this.fit()).observe(element);
    new IntersectionObserver((entries) => {
      this.isPaused = !entries[entries.length - 1].isIntersecting;
      this.sendPause(events);
    }).observe(element);
  }

  /** Runs a page. `canvas` is its canvas's size, where that does not depend on the window's. */
  show(html: string, title: string, isShared: boolean, canvas?: Size): void {
    this.clear();
    this.frame = Object.assign(document.createElement("iframe"), { title, srcdoc: html });
    this.frame.setAttribute("sandbox", isShared ? SANDBOX : `${SANDBOX} ${ESCAPE}`);
    this.frame.allow = "accelerometer *; autoplay *; clipboard-write *; fullscreen *; gyroscope *";
    this.reserve(canvas);
    this.element.append(this.frame);
  }

  /** Takes the shape of a canvas, so that the page does not jump when it arrives. */
  reserve(canvas?: Size): void {
    this.canvas = canvas;
    this.content = { width: 0, height: 0 };
    this.fit();
  }

  /** Removing the frame ends its timers, workers and sound too. */
  clear(): void {
    this.frame?.remove();
    this.frame = undefined;
  }

  private sendPause(events: FrameEvents): void {
    if (!this.frame) return;
    const message: EditorMessage = { paused: this.isPaused };
    this.frame.contentWindow?.postMessage(message, "*");
    events.pause(this.isPaused);
  }

  /** Only an overflow counts: content that merely fills the frame should follow it. */
  private grow({ width, height }: Size): void {
    if (width > (this.frame?.offsetWidth ?? 0) + 1) this.content.width = width;
    this.content.height = Math.min(height, TALLEST_PAGE);
    this.fit();
  }

  private fit(): void {
    const { element, frame, canvas, content } = this;
    const room = element.clientWidth;
    if (room === 0) return;
    const width = Math.max(canvas?.width ?? room, content.width);
    const tallest = canvas ? (TALLEST_SHARE * innerHeight) / canvas.height : 1;
    const scale = Math.min(1, room / width, tallest);
    element.style.height = canvas ? `${scale * Math.max(canvas.height, content.height)}px` : "";
    if (!frame) return;
    const height = canvas ? Math.max(canvas.height, content.height) : element.clientHeight / scale;
    Object.assign(frame.style, {
      width: `${width}px`,
      height: `${height}px`,
      transform: `translateX(${(room - width * scale) / 2}px) scale(${scale})`,
    });
  }
}
