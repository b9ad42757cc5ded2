import { projectionOf, rendererKindOf, rendererOf } from "@p5-atelier/core";
import { DEFAULT_EYE_DISTANCE } from "../model/lens";
import { quietly, viewerOf, type Surface } from "./surface";

type SceneProjection = ReturnType<typeof projectionOf>;

/**
 * So deep a range that z makes no difference, and so lopsided that everything lands at its front.
 * That keeps the HUD on top even after p5's `clip` has switched depth testing back on.
 */
const HUD_NEAR = -1e24;
const HUD_FAR = 1e30;

/** For each surface, what its open HUDs have set aside, outermost first. */
const openHuds = /* @__PURE__ */ new WeakMap<
  object,
  { hadDepthTest?: boolean; projection: SceneProjection }[]
>();

function contextOf(surface: Surface): WebGLRenderingContext | undefined {
  const isGl = rendererKindOf(surface)?.startsWith("WEBGL");
  return isGl ? (rendererOf(surface)?.drawingContext as WebGLRenderingContext) : undefined;
}

/** The projection of the scene, which an open HUD has replaced for the moment. */
export function sceneProjectionOf(target: object): SceneProjection {
  return openHuds.get(target)?.[0]?.projection ?? projectionOf(target);
}

/** Starts drawing flat on a surface, from (0, 0) at the top left to (`width`, `height`). */
export function beginHud(surface: Surface, width: number, height: number): void {
  if (!rendererOf(surface)?.isP3D) return;
  const gl = contextOf(surface);
  const open = openHuds.get(surface) ?? [];
  openHuds.set(surface, open);
  open.push({ hadDepthTest: gl?.isEnabled(gl.DEPTH_TEST), projection: projectionOf(surface) });
  gl?.disable(gl.DEPTH_TEST);
  const [x, y] = [width / 2, height / 2];
  quietly(surface, () => {
    surface.push();
    // First, because on p5 1.4 it drops the camera too.
    surface.resetMatrix();
    // The camera does the shifting: an off-centre ortho() is misplaced in framebuffers, and a
    // translate() would not survive resetMatrix(). From nearer, p5 pulls strokes inwards.
    viewerOf(surface).camera(x, y, DEFAULT_EYE_DISTANCE, x, y, 0, 0, 1, 0);
    viewerOf(surface).ortho(-x, x, -y, y, HUD_NEAR, HUD_FAR);
  });
}

/** Goes back to the scene. Does nothing if no HUD is open. */
export function endHud(surface: Surface): void {
  const closed = openHuds.get(surface)?.pop();
  if (!closed) return;
  quietly(surface, () => surface.pop());
  const gl = contextOf(surface);
  if (closed.hadDepthTest) gl?.enable(gl.DEPTH_TEST);
}
