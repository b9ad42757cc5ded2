import { describeValue, fail, requireName } from "@p5-atelier/core";
import { isRecord } from "../math/checks";
import type { Movement } from "./bindings";
import { Listeners } from "./host";
import type { PointerInput } from "./pointer";

/** The movement, velocity and force that a held key gives each step, in pixels of dragging. */
export const KEY_FORCES = {
  rotateLeft: ["rotate", "dampedRotY", -2.5],
  rotateRight: ["rotate", "dampedRotY", 2.5],
  rotateUp: ["rotate", "dampedRotX", 2.5],
  rotateDown: ["rotate", "dampedRotX", -2.5],
  rollLeft: ["rotate", "dampedRotZ", -2.5],
  rollRight: ["rotate", "dampedRotZ", 2.5],
  panLeft: ["pan", "dampedPanX", -8],
  panRight: ["pan", "dampedPanX", 8],
  panUp: ["pan", "dampedPanY", -8],
  panDown: ["pan", "dampedPanY", 8],
  zoomIn: ["zoom", "dampedZoom", -3],
  zoomOut: ["zoom", "dampedZoom", 3],
} as const satisfies Record<string, readonly [Movement, string, number]>;

/** What a key can do. Directions are those in which the camera goes. */
export type KeyAction = keyof typeof KEY_FORCES | "reset";

/** Actions by a key's `code`, such as `KeyW`, or its `key`, such as `+`. Null frees a key. */
export type KeyMap = Record<string, KeyAction | null>;

const DEFAULT_KEYS: KeyMap = {
  ArrowLeft: "rotateLeft",
  ArrowRight: "rotateRight",
  ArrowUp: "rotateUp",
  ArrowDown: "rotateDown",
  KeyA: "panLeft",
  KeyD: "panRight",
  KeyW: "panUp",
  KeyS: "panDown",
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  Home: "reset",
};

/** Checks a sketch's changes to the default keys, and returns a way to look up a key press. */
export function readKeyMap(changes: KeyMap): (event: KeyboardEvent) => KeyAction | null {
  const where = "easycam.setKeyboard";
  if (!isRecord(changes)) {
    fail(where, `expected true, false or { key: action }; got ${describeValue(changes)}.`);
  }
  for (const action of Object.values(changes)) {
    if (action !== null)
      requireName(where, "action", action, [...Object.keys(KEY_FORCES), "reset"]);
  }
  const maps = [{ ...changes }, DEFAULT_KEYS];
  return ({ code, key }) => {
    // The sketch's entries come first, whichever of a key's two names they use.
    const entries = maps.flatMap((map) => [map[code], map[key]]);
    return entries.find((action) => action !== undefined) ?? null;
  };
}

/** What the keyboard needs of its camera. */
export interface KeyboardHost {
  actionOf(event: KeyboardEvent): KeyAction | null;
  allows(action: KeyAction): boolean;
  /** A key has gone down. */
  pressed(action: KeyAction): void;
}

/** How many keyboards need each canvas that was made focusable here. */
const focusUsers = /* @__PURE__ */ new WeakMap<HTMLElement, number>();

/** Follows the keys that are held while a canvas has the focus, or is pointed at and none has. */
export class KeyboardInput {
  private readonly pointer: PointerInput;
  private readonly host: KeyboardHost;
  private readonly listeners = new Listeners();
  private readonly held = new Map<string, KeyAction>();
  /** Pressed since the last step, so that a tap between two steps still counts. */
  private readonly tapped = new Set<KeyAction>();

  constructor(pointer: PointerInput, host: KeyboardHost) {
    this.pointer = pointer;
    this.host = host;
    const { canvas } = pointer;
    const view = canvas.ownerDocument.defaultView ?? window;
    this.listeners.add(view, "keydown", (event) => this.press(event));
    this.listeners.add(view, "keyup", (event) => this.release(event), true);
    this.listeners.add(view, "blur", () => this.held.clear());
    if (focusUsers.has(canvas) || !canvas.hasAttribute("tabindex")) {
      focusUsers.set(canvas, (focusUsers.get(canvas) ?? 0) + 1);
      canvas.tabIndex = 0;
    }
  }

  /** Whether a key is waiting to move the camera. */
  get active(): boolean {
    return this.held.size > 0 || this.tapped.size > 0;
  }

  /** The actions for one step of damping. */
  takeActions(): Set<KeyAction> {
    const actions = new Set([...this.tapped, ...this.held.values()]);
    this.tapped.clear();
    return actions;
  }

  dispose(): void {
    this.listeners.removeAll();
    const { canvas } = this.pointer;
    const users = focusUsers.get(canvas) ?? 0;
    if (users > 1) focusUsers.set(canvas, users - 1);
    else if (focusUsers.delete(canvas)) canvas.removeAttribute("tabindex");
  }

  private press(event: KeyboardEvent): void {
    const { canvas, isHovering, wasInViewport } = this.pointer;
    const [target] = event.composedPath();
    const isForCanvas = target === canvas || (isHovering && target === canvas.ownerDocument.body);
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    const action = this.host.actionOf(event);
    if (!isForCanvas || !wasInViewport || isShortcut || !action || !this.host.allows(action))
      return;
    event.preventDefault();
    if (action !== "reset") {
      this.held.set(event.code, action);
      this.tapped.add(action);
    }
    if (!event.repeat) this.host.pressed(action);
  }

  private release(event: KeyboardEvent): void {
    // macOS reports no release of the keys that went up while Command was down.
    if (event.key === "Meta") this.held.clear();
    this.held.delete(event.code);
  }
}
