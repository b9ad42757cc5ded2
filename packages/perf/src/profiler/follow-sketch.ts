import {
  addHooks,
  attachAddon,
  rendererOf,
  targetFrameRateOf,
  withoutChecks,
  type Addon,
  type Observer,
  type Sketch,
} from "@p5-atelier/core";
import type { Stop } from "../clock/repeat";
import { isGl } from "../gl/context";
import { createOpenScopeWarning, type Recorder } from "./recorder";
import type { Ranking } from "./ranking";

type Listener = (name: string, args: unknown[], result: unknown) => void;

interface Looping {
  isLooping(): boolean;
}

/** What the profiler gives the code that follows its sketch. */
export interface Follower {
  recorder: Recorder;
  /** False if the user has set a target of their own. */
  followsTarget: boolean;
  ranking(): Ranking | undefined;
  onRemove(): void;
}

const listeners = /* @__PURE__ */ new WeakMap<object, Set<Listener>>();
let addon: Addon | undefined;

// Hearing these calls is cheaper than asking p5 every frame, which checks each call's arguments.
function createAddon(): Addon {
  const observers: Record<string, Observer> = {};
  for (const name of ["loop", "noLoop", "frameRate", "createCanvas", "createGraphics"]) {
    observers[name] = (target, args, result) =>
      listeners.get(target)?.forEach((listener) => listener(name, args, result));
  }
  return { observers };
}

/** Records a sketch's frames, and watches its WebGL canvas and the graphics that it makes. */
export function followSketch(sketch: Sketch, follower: Follower): Stop {
  const { recorder } = follower;
  const warn = createOpenScopeWarning();
  const looping = sketch as unknown as Looping;
  let isLooping = withoutChecks(sketch, () => looping.isLooping());

  function watch(target: object): void {
    const context = rendererOf(target)?.drawingContext;
    if (isGl(context)) recorder.gl.watch(context);
  }

  function aimAt(fps: unknown): void {
    if (follower.followsTarget && typeof fps === "number" && fps > 0) {
      recorder.frames.targetMs = 1000 / fps;
    }
  }

  const listener: Listener = (name, [first], result) => {
    if (name === "frameRate") {
      aimAt(first);
      if (first === 0) recorder.frames.interrupt();
    } else if (name === "createCanvas") watch(sketch);
    else if (name === "createGraphics") watch(result as object);
    else {
      isLooping = name === "loop";
      if (!isLooping) recorder.frames.interrupt();
    }
  };

  attachAddon(sketch, (addon ??= createAddon()));
  listeners.set(sketch, (listeners.get(sketch) ?? new Set<Listener>()).add(listener));
  aimAt(targetFrameRateOf(sketch));
  watch(sketch);

  const removeHooks = addHooks(sketch, {
    beforeDraw() {
      // `setAttributes` replaces the context without a word.
      watch(sketch);
      recorder.abandon();
      recorder.begin();
      follower.ranking()?.beginFrame();
    },
    afterDraw() {
      if (!recorder.isInFrame) return;
      warn(recorder.end());
      follower.ranking()?.endFrame();
      // The wait for the next `redraw` is not a slow frame.
      if (!isLooping) recorder.frames.interrupt();
    },
    remove: () => follower.onRemove(),
  });
  return () => {
    removeHooks();
    listeners.get(sketch)?.delete(listener);
    recorder.abandon();
  };
}
