import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { readAngle, readCoordinate, readShare } from "../../api/arguments";
import { DrawingCall } from "../../api/drawing-call";
import { currentState, within } from "../../api/state";
import { transformPoints } from "../../engine/geometry/affine";
import { lengthOf, RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { Gesture, type LiveOptions } from "./gesture";

/** A stylus that leans less than this leans no way in particular. */
const UPRIGHT_DEGREES = 8;

/** A stroke that grows as points arrive. Leave the canvas around it alone until it ends. */
export interface LiveStroke {
  /**
   * Extends it, in the drawing coordinates of the moment it started. `pressure` runs from 0 to 1;
   * without it, slow movement presses harder. Without `timeMs`, points are a frame apart. `angle`
   * turns the edge of a paintbrush that is not round, anticlockwise.
   */
  add(x: number, y: number, pressure?: number, timeMs?: number, angle?: number): void;
  /** Finishes it. Calling this again does nothing. */
  end(): void;
}

/** Pointer input on a canvas. */
export interface Painter {
  /** Read at the start of each stroke, so they can be changed at any time. */
  options: LiveOptions;
  /** Finishes any stroke, and removes the listeners. */
  dispose(): void;
  /** Another name for `dispose`. */
  stop(): void;
}

/**
 * Starts a stroke that grows as you give it points. Fields do not bend it.
 *
 * @param options The same as for `paintOn`.
 * @returns A stroke. Call its `add(x, y, pressure)` for each point, and then `end()`.
 * @group Drawing by hand
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("ink", "#222", 1.5);
 *   const spiral = brush.startStroke();
 *   for (let turn = 0; turn < 16; turn += 0.15) {
 *     spiral.add(
 *       150 + 7 * turn * cos(turn),
 *       100 + 5 * turn * sin(turn),
 *       turn / 16,
 *     );
 *   }
 *   spiral.end();
 * }
 * ```
 */
export function startStroke(options: LiveOptions = {}): LiveStroke {
  const call = new DrawingCall("brush.startStroke");
  let gesture: Gesture | undefined = new Gesture(call, options);
  return {
    add(x, y, pressure, timeMs, angle) {
      const where = "LiveStroke.add";
      if (!gesture) fail(where, "this stroke has ended. Call brush.startStroke for another.");
      const point = [readCoordinate(where, "x", x), readCoordinate(where, "y", y)];
      const [sheetX, sheetY] = transformPoints(point, call.toSheet);
      const force = pressure === undefined ? undefined : readShare(where, "pressure", pressure);
      if (angle !== undefined) gesture.turn(-readAngle(where, "angle", angle) * RADIANS_PER_DEGREE);
      gesture.add(
        sheetX,
        sheetY,
        force,
        timeMs === undefined ? undefined : requireNumber(where, "timeMs", timeMs),
      );
      gesture.show();
    },
    end() {
      const ending = gesture;
      gesture = undefined;
      ending?.end();
    },
  };
}

/**
 * Lets people draw on the canvas with a mouse, a finger or a stylus. A stylus's other end
 * erases.
 *
 * @param canvas What `createCanvas` returned.
 * @param options.tool `"brush"`, the default, `"eraser"` or `"smudge"`.
 * @param options.smoothing Steadies the hand, from 0 to 1. Default 0.35.
 * @param options.taper The length over which the ends thin. Default 12.
 * @returns An object whose `stop()` ends it, and whose `options` you can change.
 * @group Drawing by hand
 * @example
 * ```js
 * function setup() {
 *   const sheet = createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   text("Draw here", 20, 30);
 *   brush.set("ink", "#222", 1.5);
 *   brush.spline(
 *     [
 *       [40, 150, 0.2],
 *       [110, 70, 1.5],
 *       [180, 140, 0.2],
 *     ],
 *     1,
 *   );
 *   brush.paintOn(sheet);
 * }
 * ```
 */
export function paintOn(
  canvas: HTMLElement | { elt: unknown },
  options: LiveOptions = {},
): Painter {
  const where = "brush.paintOn";
  const element = canvas && "elt" in Object(canvas) ? (canvas as { elt: unknown }).elt : canvas;
  if (typeof HTMLElement === "undefined" || !(element instanceof HTMLElement)) {
    fail(
      where,
      `expected a canvas element, or what createCanvas returns; got ${describeValue(canvas)}.`,
    );
  }
  const owner = currentState();
  const listening = new AbortController();
  const { touchAction } = element.style;
  let active: { gesture: Gesture; call: DrawingCall; pointerId: number } | undefined;

  const follow = (event: PointerEvent): void => {
    if (active?.pointerId !== event.pointerId) return;
    const { width, height } = active.call.target;
    const box = element.getBoundingClientRect();
    // Browsers send one event a frame, with the samples in between folded into it.
    const folded = event.type === "pointermove" ? event.getCoalescedEvents?.() : undefined;
    for (const sample of folded?.length ? folded : [event]) {
      const x = ((sample.clientX - box.left) * width) / box.width;
      const y = ((sample.clientY - box.top) * height) / box.height;
      // A flat brush's edge lies across the way that its handle leans.
      const { tiltX, tiltY } = sample;
      if (lengthOf(tiltX, tiltY) > UPRIGHT_DEGREES)
        active.gesture.turn(Math.atan2(tiltY, tiltX) + Math.PI / 2);
      active.gesture.add(
        x,
        y,
        sample.pointerType === "pen" ? sample.pressure : undefined,
        sample.timeStamp,
      );
    }
    active.gesture.show();
  };
  const finish = (event?: PointerEvent): void => {
    if (event && active?.pointerId !== event.pointerId) return;
    const ending = active;
    active = undefined;
    ending?.gesture.end();
  };
  const start = (event: PointerEvent): void => {
    const isEraserEnd = event.button === 5;
    if (event.button !== 0 && !isEraserEnd) return;
    // One pointer at a time. A stylus takes over from the palm that landed before it.
    if (active && event.pointerType !== "pen") return;
    finish();
    const call = new DrawingCall(where);
    const chosen = isEraserEnd ? { ...painter.options, tool: "eraser" as const } : painter.options;
    active = { gesture: new Gesture(call, chosen), call, pointerId: event.pointerId };
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    follow(event);
  };

  const { signal } = listening;
  element.style.touchAction = "none";
  element.addEventListener("pointerdown", (event) => within(owner, () => start(event)), { signal });
  element.addEventListener("pointermove", follow, { signal });
  element.addEventListener("pointerup", finish, { signal });
  element.addEventListener("pointercancel", finish, { signal });
  const dispose = (): void => {
    listening.abort();
    element.style.touchAction = touchAction;
    finish();
  };
  const painter: Painter = { options, dispose, stop: dispose };
  return painter;
}
