import { Patches } from "@p5-atelier/core";
import { systemClock } from "../clock/clock";
import { everyFrame, type Stop } from "../clock/repeat";
import { createOpenScopeWarning, type Recorder } from "./recorder";

/** Records the page's animation frames. Their work is the time in the page's own callbacks. */
export function followPage(recorder: Recorder): Stop {
  const patches = new Patches();
  const warn = createOpenScopeWarning();
  let isOwnRequest = false;
  let frameMs = NaN;

  /** Whichever callback comes first in a frame ends the frame before. */
  function reach(timeMs: number): void {
    if (timeMs === frameMs) return;
    frameMs = timeMs;
    if (recorder.isInFrame) warn(recorder.end());
    recorder.gl.poll();
    recorder.startFrame(timeMs);
  }

  // Loops pass the same function every frame, so its wrapper is made once.
  const wrappers = new WeakMap<FrameRequestCallback, FrameRequestCallback>();
  function wrap(callback: FrameRequestCallback): FrameRequestCallback {
    const wrapper: FrameRequestCallback = (timeMs) => {
      if (!patches.active) return callback(timeMs);
      reach(timeMs);
      recorder.beginWork();
      try {
        callback(timeMs);
      } finally {
        if (patches.active) recorder.endWork();
      }
    };
    wrappers.set(callback, wrapper);
    return wrapper;
  }

  const { clock } = recorder;
  const requestFrame = (callback: FrameRequestCallback): unknown => {
    isOwnRequest = true;
    const handle = clock.requestFrame(callback);
    isOwnRequest = false;
    return handle;
  };
  const cancelFrame = (handle: unknown): void => clock.cancelFrame(handle);
  const stopLoop = everyFrame({ ...systemClock, requestFrame, cancelFrame }, reach);

  if (clock === systemClock) {
    patches.wrap(globalThis, "requestAnimationFrame", (original) => (given) => {
      const callback = given as FrameRequestCallback;
      const isPages = patches.active && !isOwnRequest && typeof given === "function";
      return original.call(
        globalThis,
        isPages ? (wrappers.get(callback) ?? wrap(callback)) : given,
      );
    });
  }
  return () => {
    stopLoop();
    patches.dispose();
    recorder.abandon();
  };
}
