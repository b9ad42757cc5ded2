import { requireName, requireOptions } from "@p5-atelier/core";
import type { Handler, Mouse } from "./mouse";

/** A kind of movement. */
export type Movement = "rotate" | "pan" | "zoom";

/** Which movements input may cause. */
export type Switches = Record<Movement, boolean>;

/** What a gesture does: one or more actions, a function of your own, or nothing. */
export type Binding = Movement | "reset" | readonly Movement[] | (() => void) | null | false;

/** The field of `mouse` that handles each gesture. */
const HANDLER_FIELDS = {
  left: "mouseDragLeft",
  middle: "mouseDragCenter",
  right: "mouseDragRight",
  wheel: "mouseWheelAction",
  oneFinger: "touchmoveSingle",
  twoFingers: "touchmoveMulti",
  threeFingers: "touchmoveTriple",
  doubleClick: "doubleClickAction",
  doubleTap: "doubleTapAction",
} as const;

/** What each button and gesture does. Those left out stay as they are. */
export type Controls = { [Gesture in keyof typeof HANDLER_FIELDS]?: Binding };

export const MOVEMENTS: readonly Movement[] = ["rotate", "pan", "zoom"];

export const DEFAULT_CONTROLS: Controls = {
  left: "rotate",
  middle: "pan",
  right: "zoom",
  wheel: "zoom",
  oneFinger: "rotate",
  twoFingers: ["pan", "zoom"],
  doubleClick: "reset",
  doubleTap: "reset",
};

/** The camera's responses to gestures. */
export interface Responder {
  mouse: Mouse;
  mouseDragRotate(): void;
  mouseDragPan(): void;
  mouseDragZoom(): void;
  mouseWheelZoom(): void;
  reset(): unknown;
}

/** What the handlers made here do. Nothing is known of a sketch's own. */
const movementsOf = /* @__PURE__ */ new WeakMap<() => void, readonly Movement[]>();

function createHandler(camera: Responder, gesture: string, binding: Binding): Handler {
  if (binding === null || binding === false) return null;
  if (typeof binding === "function") return binding;
  const isDouble = gesture.startsWith("double");
  const actions = [binding].flat().map((action) => {
    const allowed: readonly string[] = isDouble ? ["reset"] : MOVEMENTS;
    return requireName("easycam.setControls", `${gesture} action`, action, allowed);
  });
  if (isDouble) return () => void camera.reset();
  const zoom = gesture === "wheel" ? "mouseWheelZoom" : "mouseDragZoom";
  const methods = { rotate: "mouseDragRotate", pan: "mouseDragPan", zoom } as const;
  const movements = actions as Movement[];
  const handler = (): void => movements.forEach((movement) => camera[methods[movement]]());
  movementsOf.set(handler, movements);
  return handler;
}

/** Puts a handler on the camera's `mouse` for each gesture named, or for none if any is wrong. */
export function bindControls(camera: Responder, controls: Controls): void {
  requireOptions("easycam.setControls", controls, HANDLER_FIELDS);
  const handlers = (Object.entries(controls) as [keyof Controls, Binding | undefined][]).flatMap(
    ([gesture, binding]) =>
      binding === undefined
        ? []
        : [[HANDLER_FIELDS[gesture], createHandler(camera, gesture, binding)] as const],
  );
  Object.assign(camera.mouse, Object.fromEntries(handlers));
}

/** Whether a handler would do anything, and so whether its gesture is taken from the browser. */
export function hasEffect(handler: Handler | undefined, switches: Switches): boolean {
  if (!handler) return false;
  return movementsOf.get(handler)?.some((movement) => switches[movement]) ?? true;
}
