import { addHooks, fail, globalSketch, isGlobalMode, rendererOf, sketchOf } from "@p5-atelier/core";
import type { Sketch } from "@p5-atelier/core";
import type { Hologram } from "../api";
import { readOptions, type HologramOptions } from "../options";
import { linkFor, Session } from "../session";
import { WebglScene } from "../replay/webgl-scene";
import type { Host } from "../host";

const WHERE = "holoplay.hologram";

const sessions = /* @__PURE__ */ new WeakMap<object, Session>();

/** Runs the sketch's `draw` as p5 would at the start of a frame. */
function drawAgain(sketch: Host): void {
  const gl = rendererOf(sketch)?.drawingContext as WebGL2RenderingContext;
  gl.clear(gl.DEPTH_BUFFER_BIT);
  sketch.resetMatrix();
  sketch.noLights();
  (isGlobalMode(sketch) ? (globalThis as Partial<Host>) : sketch).draw?.();
}

/**
 * Makes a WEBGL sketch holographic. Call it in `setup`, after `createCanvas`.
 * The focal plane passes through the point that the camera looks at. A second call replaces the first.
 */
export function hologram(options?: HologramOptions): Hologram;
/** The same in instance mode. */
export function hologram(sketch: Sketch, options?: HologramOptions): Hologram;
export function hologram(
  first: Sketch | HologramOptions = {},
  second: HologramOptions = {},
): Hologram {
  const hasSketch = typeof first === "object" && first !== null && "createCanvas" in first;
  const sketch = (hasSketch ? first : globalSketch()) as Host | undefined;
  if (!sketch || sketchOf(sketch) !== sketch) {
    fail(WHERE, "no sketch. Call this in setup; in instance mode, as hologram(p, options).");
  }
  const options = hasSketch ? second : (first as HologramOptions);
  const settings = readOptions(WHERE, options ?? {}, { preview: "wiggle" });
  // A trial run, so that a refusal leaves any earlier hologram as it is and connects to nothing.
  new WebglScene(sketch, settings.layoutFor(settings.device), 0, settings).dispose();
  sessions.get(sketch)?.dispose();

  const session = new Session(sketch, settings, WebglScene, linkFor(settings));
  sessions.set(sketch, session);
  session.onRemove = addHooks(sketch, {
    beforeDraw() {
      session.beginFrame();
      session.scene.beginFrame(false);
    },
    afterDraw() {
      session.scene.endFrame(() => drawAgain(sketch));
      session.endFrame();
    },
  });
  return session;
}
