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
 * Turns a WEBGL sketch into a hologram for a Looking Glass display. Without one, the canvas
 * rocks to show the depth. Call it after `createCanvas`.
 *
 * @param options.device A display's name, such as `"portrait"` or `"go"`. By default it looks
 *   for one.
 * @param options.views The most views to draw. Fewer is quicker. A Portrait has 48.
 * @param options.cone Degrees from the leftmost view to the rightmost. Less is flatter and
 *   sharper.
 * @param options.focus Moves the glass this far behind what the camera looks at. `"auto"`
 *   finds a good place. Default 0.
 * @param options.preview `"wiggle"` (the default), `"parallax"`, `"anaglyph"`,
 *   `"side-by-side"`, `"quilt"` or `"still"`.
 * @param sketch Your `p`, in instance mode.
 * @returns A hologram.
 * @group Making a hologram
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 400, WEBGL);
 *   const preview = "wiggle"; // Try "wiggle", "anaglyph", "side-by-side" or "quilt".
 *   holoplay.hologram({
 *     device: "portrait",
 *     views: 12,
 *     resolution: 0.3,
 *     preview,
 *   });
 * }
 *
 * function draw() {
 *   background("midnightblue");
 *   normalMaterial();
 *   rotateY(0.6);
 *   torus(80, 30);
 * }
 * ```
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
