import type { EditorMessage } from "./messages";

/** Holds back animation frames and sound while the editor says that the sketch is out of sight. */
export function obeyPauses(): void {
  const request = requestAnimationFrame.bind(window);
  const cancel = cancelAnimationFrame.bind(window);
  const held = new Map<number, FrameRequestCallback>();
  const contexts: AudioContext[] = [];
  let silenced: AudioContext[] = [];
  let isPaused = false;

  window.requestAnimationFrame = (callback) => {
    const id = request((time) => (isPaused ? held.set(id, callback) : callback(time)));
    return id;
  };
  window.cancelAnimationFrame = (id) => {
    held.delete(id);
    cancel(id);
  };
  window.AudioContext = class extends AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      contexts.push(this);
    }
  };

  const release = (id: number): void => {
    // A held callback keeps its first id, so that the sketch can still cancel it.
    request((time) => {
      const callback = held.get(id);
      if (!isPaused && held.delete(id)) callback?.(time);
    });
  };

  addEventListener("message", ({ source, data }: MessageEvent<EditorMessage>) => {
    if (source !== parent || data.paused === isPaused) return;
    isPaused = data.paused;
    if (isPaused) {
      silenced = contexts.filter(({ state }) => state === "running");
      for (const context of silenced) void context.suspend();
    } else {
      for (const context of silenced) void context.resume();
      for (const id of held.keys()) release(id);
    }
  });
}
