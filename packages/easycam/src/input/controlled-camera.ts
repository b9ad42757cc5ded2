import { requireOptions } from "@p5-atelier/core";
import { clamp } from "../math/scalar";
import { CameraModel, type CameraModelOptions } from "../model/camera-model";
import { pixelToLens } from "../model/lens";
import {
  bindControls,
  DEFAULT_CONTROLS,
  hasEffect,
  MOVEMENTS,
  type Controls,
  type Switches,
} from "./bindings";
import type { InputHost } from "./host";
import {
  KEY_FORCES,
  KeyboardInput,
  readKeyMap,
  type KeyAction,
  type KeyboardHost,
  type KeyMap,
} from "./keyboard";
import { GESTURES, Mouse, type Gesture, type Handler, type Listener } from "./mouse";
import { PointerInput } from "./pointer";

const AXIS = { YAW: 1, PITCH: 2, ROLL: 4, ALL: 7 } as const;

const OLDEST_EVENT_MS = 500;

/** The axis of the constraints that gates each velocity. */
const GATES: Record<string, number | undefined> = {
  dampedRotY: AXIS.YAW,
  dampedPanX: AXIS.YAW,
  dampedRotX: AXIS.PITCH,
  dampedPanY: AXIS.PITCH,
  dampedRotZ: AXIS.ROLL,
};

type Velocity = (typeof KEY_FORCES)[keyof typeof KEY_FORCES][1];

/** Adds the mouse, touch and the keyboard to the camera model. It knows nothing of p5. */
export abstract class ControlledCamera extends CameraModel {
  /** The gesture in progress, and the handlers that sketches may swap. */
  mouse: Mouse<this> = new Mouse(this);
  /** The bits of the three constraints. */
  readonly AXIS = AXIS;
  /** The axes that `setRotationConstraint` allows, or 0 for all. */
  FIXED_CONSTRAINT = 0;
  /** The axis that Shift has locked the drag to, or 0. */
  SHIFT_CONSTRAINT = 0;
  /** The axes that the latest movement was allowed. */
  DRAG_CONSTRAINT = 0;

  protected pointerInput?: PointerInput;
  private readonly ownListeners: Map<Gesture, Listener>;
  /** Listens to the last canvas again, for no gesture yet. */
  private listenAgain?: () => void;
  private keyboardInput?: KeyboardInput;
  private actionOfKey?: KeyboardHost["actionOf"];
  private isInputEnabled = true;
  private readonly movementSwitches: Switches = { rotate: true, pan: true, zoom: true };
  private zoomsToCursor = false;
  /** The canvas pixel that the gesture in progress zooms towards. */
  private gestureFocus: readonly number[] = [0, 0];
  /** When the event that is being handled happened. */
  private gestureTimeMs?: number;
  /** How far the pointer has gone with Shift down and no axis chosen yet. */
  private shiftTravel = [0, 0];

  constructor(options: CameraModelOptions) {
    super(options);
    bindControls(this, DEFAULT_CONTROLS);
    const { mouse } = this;
    mouse.wheel = (event: WheelEvent) => this.pointerInput?.wheel(event);
    mouse.dblclick = (event: MouseEvent) => this.pointerInput?.doubleClick(event);
    this.ownListeners = new Map(GESTURES.map((gesture) => [gesture, mouse[gesture]]));
  }

  /** The gestures whose listeners are attached. */
  protected get attachedGestures(): Gesture[] {
    return GESTURES.filter((gesture) => this.mouse[gesture]?.el);
  }

  /** Attaches one of the listeners on `mouse` again, or a listener of your own, as p5.EasyCam does. */
  attachListener(
    element: EventTarget | null | undefined,
    type: string,
    listener: Listener | null | undefined,
    options?: AddEventListenerOptions | boolean,
  ): void {
    if (!element || !listener) return;
    const isOwn = [...this.ownListeners.values()].includes(listener);
    if (isOwn && !this.pointerInput) this.listenAgain?.();
    this.detachListener(listener);
    Object.assign(listener, { el: element, ev: type, op: options });
    element.addEventListener(type, listener as EventListener, options);
  }

  /** Drops one gesture, as in `detachListener(cam.mouse.dblclick)`. */
  detachListener(listener: Listener | null | undefined): void {
    if (!listener?.el) return;
    listener.el.removeEventListener(listener.ev!, listener as EventListener, listener.op);
    listener.el = undefined;
  }

  /**
   * Changes what each gesture does.
   *
   * @param controls `left`, `middle`, `right`, `wheel`, `oneFinger` or `twoFingers`, each set to
   *   `"rotate"`, `"pan"`, `"zoom"` or null.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setControls({ left: "pan", right: "rotate" });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setControls(controls: Controls): void {
    bindControls(this, controls);
  }

  /**
   * Switches the controls off or on.
   *
   * @param enabled `false` for all of them, or such as `{ zoom: false }` for one of `rotate`,
   *   `pan` and `zoom`.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setEnabled({ zoom: false });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setEnabled(enabled: boolean | Partial<Switches>): void {
    if (typeof enabled === "boolean") {
      this.isInputEnabled = enabled;
      return;
    }
    requireOptions("easycam.setEnabled", enabled, this.movementSwitches);
    for (const movement of MOVEMENTS) {
      this.movementSwitches[movement] = Boolean(
        enabled[movement] ?? this.movementSwitches[movement],
      );
    }
  }

  /**
   * Makes the wheel zoom towards the pointer, as on a map.
   *
   * @param isOn `true` or `false`. Default `true`.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setZoomToCursor();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setZoomToCursor(isOn = true): void {
    this.zoomsToCursor = Boolean(isOn);
    if (!isOn) this.zoomAnchor = undefined;
  }

  /**
   * Lets the arrow keys turn, W A S D pan, and + and − zoom.
   *
   * @param keys `false` ends it. An object such as `{ q: "rollLeft" }` changes keys.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setKeyboard();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setKeyboard(keys: boolean | KeyMap = true): void {
    this.actionOfKey = keys === false ? undefined : readKeyMap(keys === true ? {} : keys);
    this.refreshKeyboard();
  }

  /**
   * Allows turning about some axes only.
   *
   * @param yaw `true` allows left and right.
   * @param pitch `true` allows up and down.
   * @param roll `true` allows rolling.
   * @group Limits
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setRotationConstraint(true, false, false);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setRotationConstraint(yaw?: boolean, pitch?: boolean, roll?: boolean): void {
    this.FIXED_CONSTRAINT =
      (yaw ? AXIS.YAW : 0) | (pitch ? AXIS.PITCH : 0) | (roll ? AXIS.ROLL : 0);
  }

  /** Removes every listener that the camera has added to the page. */
  removeMouseListeners(): void {
    for (const [gesture, own] of this.ownListeners) {
      for (const listener of [own, this.mouse[gesture]]) this.detachListener(listener);
    }
    this.pointerInput?.dispose();
    this.pointerInput = undefined;
    this.refreshKeyboard();
  }

  /** The handler that zooms by the wheel. */
  mouseWheelZoom(): void {
    this.pushZoom(this.mouse.mwheel * this.scale_zoomwheel);
  }

  /** The handler that zooms by a drag or pinch. */
  mouseDragZoom(): void {
    this.pushZoom(-this.mouse.dist[2]);
  }

  /** The handler that pans by a drag. */
  mouseDragPan(): void {
    if (!this.movementSwitches.pan) return;
    this.pushVelocity("dampedPanX", this.mouse.dist[0]);
    this.pushVelocity("dampedPanY", this.mouse.dist[1]);
  }

  /** The handler that rotates by a drag. Unless on a turntable, it rolls towards the edges. */
  mouseDragRotate(): void {
    if (!this.movementSwitches.rotate) return;
    const { curr, dist } = this.mouse;
    const [across, down] = [0, 1].map((axis) => {
      const share = (curr[axis] - this.viewport[axis]) / this.viewport[axis + 2];
      return this.orbitRules.isTurntable ? 0 : clamp(2 * share - 1, -1, 1) || 0;
    });
    this.pushVelocity("dampedRotY", dist[0] * (1 - down * down));
    this.pushVelocity("dampedRotX", -dist[1] * (1 - across * across));
    this.pushVelocity("dampedRotZ", dist[1] * across - dist[0] * down);
  }

  /** Moves the listeners to a canvas. */
  protected listenTo(
    canvas: HTMLElement,
    measures: Pick<InputHost, "canvasSize" | "pixelDensity">,
    gestures: readonly Gesture[] = GESTURES,
  ): void {
    this.removeMouseListeners();
    this.listenAgain = () => this.listenTo(canvas, measures, []);
    this.pointerInput = new PointerInput(canvas, {
      ...measures,
      mouse: this.mouse,
      hears: (gesture) => this.ownListeners.get(gesture)!.el !== undefined,
      uses: (handler) => this.usesHandler(handler),
      respond: (handler, event, focus) => this.respondWith(handler, event, focus),
      gripChanged: () => {
        this.releaseShiftLock();
        this.requestUpdate();
      },
    });
    for (const gesture of gestures) {
      const element = gesture.startsWith("key") ? canvas.ownerDocument.defaultView : canvas;
      this.attachListener(element, gesture, this.mouse[gesture], { passive: false });
    }
    this.refreshKeyboard();
  }

  protected override isHeld(): boolean {
    return this.isInputEnabled && this.mouse.isPressed;
  }

  protected override isPushed(): boolean {
    return this.keyboardInput?.active === true || super.isPushed();
  }

  protected override takeDampedStep(): void {
    for (const action of this.keyboardInput?.takeActions() ?? []) {
      if (action === "reset" || !this.allowsKey(action)) continue;
      const [movement, velocity, force] = KEY_FORCES[action];
      if (movement === "zoom") this.zoomAnchor = undefined;
      this.pushVelocity(velocity, force);
    }
    super.takeDampedStep();
  }

  private usesHandler(handler: Handler | undefined): boolean {
    return this.isInputEnabled && hasEffect(handler, this.movementSwitches);
  }

  private respondWith(handler: Handler | undefined, event: Event, focus: readonly number[]): void {
    if (!this.usesHandler(handler)) return;
    this.gestureFocus = focus;
    this.followShift();
    const nowMs = performance.now();
    const ageMs = nowMs - event.timeStamp;
    // Frame recorders replace the clock, and then an event's own time cannot be compared with it.
    this.gestureTimeMs = ageMs >= 0 && ageMs < OLDEST_EVENT_MS ? event.timeStamp : nowMs;
    try {
      handler?.call(this.mouse);
    } finally {
      this.gestureTimeMs = undefined;
    }
    this.requestUpdate();
  }

  private followShift(): void {
    const { shiftKey, dist } = this.mouse;
    if (!shiftKey) return this.releaseShiftLock();
    if (this.SHIFT_CONSTRAINT) return;
    // Summed, since a fast mouse reports movements too small to show a direction.
    const [x, y] = (this.shiftTravel = this.shiftTravel.map((sum, axis) => sum + dist[axis]));
    if (Math.abs(x - y) > 1) {
      this.SHIFT_CONSTRAINT = Math.abs(x) > Math.abs(y) ? AXIS.YAW : AXIS.PITCH;
    }
  }

  private releaseShiftLock(): void {
    this.SHIFT_CONSTRAINT = 0;
    this.shiftTravel = [0, 0];
  }

  private pushVelocity(name: Velocity, force: number): void {
    this.DRAG_CONSTRAINT = this.SHIFT_CONSTRAINT || this.FIXED_CONSTRAINT || AXIS.ALL;
    if (force === 0 || !(this.DRAG_CONSTRAINT & (GATES[name] ?? AXIS.ALL))) return;
    const [velocity, timeMs] = [this[name], this.gestureTimeMs];
    if (timeMs === undefined) velocity.addForce(force);
    else this.dampedMotion.push({ velocity, force, timeMs });
  }

  private pushZoom(force: number): void {
    if (!this.movementSwitches.zoom) return;
    if (this.zoomsToCursor) {
      const [x, y] = this.gestureFocus;
      this.zoomAnchor = pixelToLens(this.currentLens(), this.pictureFrame(), x, y);
    }
    this.pushVelocity("dampedZoom", force);
  }

  private allowsKey(action: KeyAction): boolean {
    const isSwitchedOn = action === "reset" || this.movementSwitches[KEY_FORCES[action][0]];
    return this.isInputEnabled && isSwitchedOn;
  }

  private refreshKeyboard(): void {
    if (this.pointerInput && this.actionOfKey) {
      this.keyboardInput ??= new KeyboardInput(this.pointerInput, {
        actionOf: (event) => this.actionOfKey?.(event) ?? null,
        allows: (action) => this.allowsKey(action),
        pressed: (action) => (action === "reset" ? void this.reset() : this.requestUpdate()),
      });
    } else {
      this.keyboardInput?.dispose();
      this.keyboardInput = undefined;
    }
  }
}
