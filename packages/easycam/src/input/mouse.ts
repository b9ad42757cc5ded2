import type { Viewport } from "../model/lens";

/** Responds to a gesture, reading it from the camera's `mouse`. Null does nothing. */
export type Handler = (() => void) | null;

/** A listener that `attachListener` and `detachListener` take. It remembers where it is attached. */
export type Listener = ((event: never) => void) & {
  el?: EventTarget;
  ev?: string;
  op?: AddEventListenerOptions | boolean;
};

/** The events that p5.EasyCam listens for. Each names a listener on `mouse`. */
export const GESTURES = [
  "mousedown",
  "mouseup",
  "dblclick",
  "wheel",
  "touchstart",
  "touchmove",
  "touchend",
  "keydown",
  "keyup",
] as const;

export type Gesture = (typeof GESTURES)[number];

/** The bits of `mouse.button`. */
export const BUTTON = { LMB: 1, MMB: 2, RMB: 4 } as const;

/** The gesture in progress and who handles it, under p5.EasyCam's names. */
export class Mouse<Camera extends { viewport: Viewport } = { viewport: Viewport }> {
  /** The camera that it belongs to. */
  readonly cam: Camera;
  /** The bits of `button`. */
  readonly BUTTON = BUTTON;
  /** The pointer's x and y on the canvas, and a third number that grows to zoom out. */
  curr = [0, 0, 0];
  /** `curr` before the latest movement. */
  prev = [0, 0, 0];
  /** `prev` − `curr`, divided by the pixel density. */
  dist = [0, 0, 0];
  /** The latest turn of the wheel, in notches. */
  mwheel = 0;
  /** The buttons that are down. */
  button = 0;
  /** Whether Shift was down at the latest movement. */
  shiftKey = false;
  /** Whether a mouse or pen is dragging. Setting it to false ends the drag. */
  ismousedown = false;
  /** Whether fingers are dragging. Setting it to false ends the drag. */
  istouchdown = false;

  /** Handles a drag with the left button. */
  mouseDragLeft: Handler = null;
  /** Handles a drag with the middle button. */
  mouseDragCenter: Handler = null;
  /** Handles a drag with the right button. */
  mouseDragRight: Handler = null;
  /** Handles the wheel. */
  mouseWheelAction: Handler = null;
  /** Handles a drag with one finger. */
  touchmoveSingle: Handler = null;
  /** Handles a drag with two fingers, and with more unless `touchmoveTriple` is set. */
  touchmoveMulti: Handler = null;
  /** Handles a drag with three fingers or more. */
  touchmoveTriple?: Handler;
  /** Handles a double click. */
  doubleClickAction: Handler = null;
  /** Handles a double tap. */
  doubleTapAction: Handler = null;

  /** Detach it to stop dragging with the mouse. */
  mousedown: Listener = () => {};
  /** Detaching it changes nothing, since a drag must be able to end. */
  mouseup: Listener = () => {};
  /** Detach it to stop a double click from resetting the view. */
  dblclick: Listener = () => {};
  /** Detach it to leave the wheel to the page. */
  wheel: Listener = () => {};
  /** Detach it to leave touches to the page. */
  touchstart: Listener = () => {};
  /** Detach it to stop dragging with fingers. */
  touchmove: Listener = () => {};
  /** Detach it to stop a double tap from resetting the view. */
  touchend: Listener = () => {};
  /** Detach it to stop Shift from locking a drag to one axis. */
  keydown: Listener = () => {};
  /** Detaching it changes nothing. */
  keyup: Listener = () => {};

  constructor(camera: Camera) {
    this.cam = camera;
  }

  /** Whether anything is dragging. Setting it to false ends the drag. */
  get isPressed(): boolean {
    return this.ismousedown || this.istouchdown;
  }

  set isPressed(isPressed: boolean) {
    if (!isPressed) this.ismousedown = this.istouchdown = false;
  }

  /** Whether a canvas pixel is strictly inside the camera's viewport. */
  insideViewport(x: number, y: number): boolean {
    const [left, top, width, height] = this.cam.viewport;
    return x > left && x < left + width && y > top && y < top + height;
  }
}
