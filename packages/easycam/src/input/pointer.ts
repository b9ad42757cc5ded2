import { overwrite } from "../math/vec3";
import { measureCanvas, type CanvasFrame } from "./canvas-frame";
import { Listeners, type InputHost } from "./host";
import { BUTTON, type Handler } from "./mouse";
import { Touches } from "./touches";

/** Pixels in a notch of the wheel. Browsers that count in lines give three to a notch. */
const NOTCH = 100;
/** Windows opens the menu just after the button is released, wherever the pointer is by then. */
const MENU_DELAY_MS = 100;

/** The DOM's `buttons` in p5.EasyCam's order, which has the middle and right swapped. */
function buttonsOf({ buttons }: MouseEvent): number {
  return (buttons & 1 && BUTTON.LMB) | (buttons & 4 && BUTTON.MMB) | (buttons & 2 && BUTTON.RMB);
}

/** Turns a canvas's pointer and wheel events into calls of a camera's handlers. */
export class PointerInput {
  readonly canvas: HTMLElement;
  /** Whether the pointer is over the canvas. */
  isHovering = false;
  /** Whether the pointer was in the viewport when it was last over the canvas. */
  wasInViewport = true;

  private readonly host: InputHost;
  private readonly listeners = new Listeners();
  private readonly touches: Touches;
  private drag?: { pointerId: number; origin: number[] };
  private menuBlockedUntilMs = -Infinity;

  constructor(canvas: HTMLElement, host: InputHost) {
    this.canvas = canvas;
    this.host = host;
    this.touches = new Touches(host);
    const { listeners } = this;
    const view = canvas.ownerDocument.defaultView ?? window;
    listeners.add(canvas, "pointerdown", (event) => this.press(event));
    listeners.add(canvas, "pointermove", (event) => this.move(event));
    listeners.add(canvas, "pointerleave", () => (this.isHovering = false));
    // On the window, because another script may take the capture away.
    listeners.add(view, "pointerup", (event) => this.release(event), true);
    listeners.add(view, "pointercancel", (event) => this.release(event), true);
    listeners.add(view, "contextmenu", (event) => this.guardMenu(event), true);
    // The middle button would start the browser's automatic scrolling.
    listeners.add(canvas, "mousedown", (event) => {
      if (event.button === 1 && this.isDragging(BUTTON.MMB)) event.preventDefault();
    });
    // Unlike `touch-action`, this leaves the page the touches that the camera has no use for.
    for (const name of ["touchstart", "touchmove"] as const) {
      listeners.add(canvas, name, (event) => {
        const isUsed =
          (host.hears("touchmove") && host.uses(this.touches.handler)) ||
          this.isDragging(BUTTON.LMB);
        if (isUsed && event.cancelable) event.preventDefault();
      });
    }
  }

  doubleClick(event: MouseEvent): void {
    const point = this.locate(event);
    if (this.isInside(point)) this.host.respond(this.host.mouse.doubleClickAction, event, point);
  }

  dispose(): void {
    this.listeners.removeAll();
    this.host.mouse.isPressed = false;
    this.host.mouse.button = 0;
  }

  /** The canvas pixel under an event, with y again as the number that a drag zooms by. */
  private locate(event: MouseEvent, frame: CanvasFrame = measureCanvas(this.canvas)): number[] {
    const { width, height } = this.host.canvasSize();
    const x = (event.clientX - frame.left) * (frame.width > 0 ? width / frame.width : 1);
    const y = (event.clientY - frame.top) * (frame.height > 0 ? height / frame.height : 1);
    return [x, y, y];
  }

  private isInside([x, y]: number[]): boolean {
    return this.host.mouse.insideViewport(x, y);
  }

  private handlersFor(buttons: number): Handler[] {
    const { mouseDragLeft, mouseDragCenter, mouseDragRight } = this.host.mouse;
    return [mouseDragLeft, mouseDragCenter, mouseDragRight].filter(
      (_, bit) => buttons & (1 << bit),
    );
  }

  /** Whether the camera is using a drag with one of `buttons`. */
  private isDragging(buttons: number): boolean {
    const { mouse } = this.host;
    const handlers = mouse.ismousedown ? this.handlersFor(mouse.button & buttons) : [];
    return handlers.some((handler) => this.host.uses(handler));
  }

  /** Measures the next movement from `sample`. */
  private startAt(sample: number[]): void {
    const { mouse } = this.host;
    overwrite(mouse.curr, sample);
    overwrite(mouse.prev, sample);
    mouse.dist.fill(0);
  }

  private moveTo(sample: number[]): void {
    const { mouse } = this.host;
    const density = this.host.pixelDensity();
    overwrite(mouse.prev, mouse.curr);
    overwrite(mouse.curr, sample);
    sample.forEach((value, axis) => (mouse.dist[axis] = (mouse.prev[axis] - value) / density));
  }

  private press(event: PointerEvent): void {
    const { mouse } = this.host;
    const point = this.locate(event);
    this.wasInViewport = this.isInside(point);
    if (
      !this.wasInViewport ||
      !this.host.hears(event.pointerType === "touch" ? "touchstart" : "mousedown")
    )
      return;
    if (event.pointerType === "touch") {
      this.touches.press(event.pointerId, point, event.timeStamp);
      mouse.istouchdown = true;
      this.startAt(this.touches.sample());
    } else {
      this.drag = { pointerId: event.pointerId, origin: point };
      mouse.ismousedown = true;
      mouse.button = buttonsOf(event);
      this.startAt(point);
      if (this.isDragging(mouse.button)) this.capture(event.pointerId);
    }
    this.host.gripChanged();
  }

  private capture(pointerId: number): void {
    try {
      this.canvas.setPointerCapture(pointerId);
    } catch {
      // Made-up events and a locked pointer cannot be captured, but can still drag.
    }
  }

  private move(event: PointerEvent): void {
    const { host, touches, drag } = this;
    const { mouse } = host;
    const frame = measureCanvas(this.canvas);
    const isFinger = mouse.istouchdown && touches.has(event.pointerId);
    if (!isFinger && !(mouse.ismousedown && drag?.pointerId === event.pointerId)) {
      this.isHovering = true;
      this.wasInViewport = this.isInside(this.locate(event, frame));
      return;
    }
    // A dialog or menu can swallow the release.
    if (!isFinger && event.buttons === 0) return this.release(event);
    if (!isFinger) this.setButtons(buttonsOf(event), event.timeStamp);
    mouse.shiftKey = event.shiftKey && host.hears("keydown");

    // Browsers merge the movements within a frame. Taking them apart follows the same path at
    // any frame rate.
    const merged = event.getCoalescedEvents?.() ?? [];
    for (const each of merged.length > 0 ? merged : [event]) {
      const point = this.locate(each, frame);
      if (isFinger) touches.move(event.pointerId, point);
      this.moveTo(isFinger ? touches.sample() : point);
      const handlers = isFinger ? [touches.handler] : this.handlersFor(mouse.button);
      const focus = isFinger || !drag ? mouse.curr : drag.origin;
      if (isFinger && !host.hears("touchmove")) continue;
      for (const handler of handlers) host.respond(handler, each, focus);
    }
  }

  private setButtons(buttons: number, timeMs: number): void {
    if (this.isDragging(BUTTON.RMB)) this.menuBlockedUntilMs = timeMs + MENU_DELAY_MS;
    this.host.mouse.button = buttons;
  }

  private release(event: PointerEvent): void {
    const { host, touches } = this;
    const { mouse } = host;
    if (event.pointerType === "touch" && touches.has(event.pointerId)) {
      const isDoubleTap = touches.release(event.pointerId, event.type === "pointercancel");
      if (touches.count > 0) this.startAt(touches.sample());
      else mouse.istouchdown = false;
      if (isDoubleTap && host.hears("touchend"))
        host.respond(mouse.doubleTapAction, event, mouse.curr);
    } else if (this.drag?.pointerId === event.pointerId) {
      this.setButtons(0, event.timeStamp);
      this.drag = undefined;
      mouse.ismousedown = false;
    } else {
      return;
    }
    host.gripChanged();
  }

  private guardMenu(event: MouseEvent): void {
    const { mouse } = this.host;
    // A right button that joins a drag opens its menu before any pointer event tells of it.
    const isRightDrag = mouse.ismousedown && event.button === 2;
    const isOurs = isRightDrag && this.host.uses(mouse.mouseDragRight);
    if (isOurs || event.timeStamp <= this.menuBlockedUntilMs) event.preventDefault();
  }

  wheel(event: WheelEvent): void {
    const { host } = this;
    const { mouse } = host;
    const point = this.locate(event);
    if (!host.uses(mouse.mouseWheelAction) || !this.isInside(point)) return;
    event.preventDefault();
    // Firefox reports pixels only if a delta is read before the mode.
    const { deltaX, deltaY, deltaMode } = event;
    const pixels = [1, NOTCH / 3, NOTCH][deltaMode];
    mouse.mwheel = (deltaY * pixels) / NOTCH;
    if (!mouse.isPressed) this.startAt(point);
    // A wheel that pans or rotates acts like dragging the page along.
    const scale = pixels / host.pixelDensity();
    overwrite(mouse.dist, [deltaX * scale, deltaY * scale, -deltaY * scale]);
    mouse.shiftKey = false;
    host.respond(mouse.mouseWheelAction, event, point);
  }
}
