import type { Gesture, Handler, Mouse } from "./mouse";

/** What the listeners need of the camera that they serve. */
export interface InputHost {
  readonly mouse: Mouse;
  /** The canvas's size in the units of `mouseX` and `mouseY`. */
  canvasSize(): { width: number; height: number };
  pixelDensity(): number;
  /** Whether a handler is switched on. If not, its gesture is left to the browser. */
  uses(handler: Handler | undefined): boolean;
  /** Whether the listener of that name is attached. */
  hears(gesture: Gesture): boolean;
  /** A drag has begun or ended. */
  gripChanged(): void;
  /** Runs a handler for an event that is in `mouse`. Zooming aims at the canvas pixel `focus`. */
  respond(handler: Handler | undefined, event: Event, focus: readonly number[]): void;
}

/** Adds listeners, and removes them all at once. */
export class Listeners {
  private removers: (() => void)[] = [];

  add<Name extends keyof WindowEventMap>(
    target: EventTarget,
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
    capture = false,
  ): void {
    const call = listener as EventListener;
    target.addEventListener(name, call, { capture, passive: false });
    this.removers.push(() => target.removeEventListener(name, call, { capture }));
  }

  removeAll(): void {
    for (const remove of this.removers.splice(0)) remove();
  }
}
