import { describeValue, fail } from "@p5-atelier/core";
import type { Compiled, Shader } from "./shader-cache";
import type { SharedContext } from "./shared-context";
import type { FramebufferLike, PassShader, Uniforms } from "./types";

/** The values of p5's `REPLACE`, `ADD` and `BLEND`. */
type BlendMode = "copy" | "lighter" | "source-over";

/** An untouched camera per framebuffer, kept under its `color`, which a resize replaces. */
const cameras = /* @__PURE__ */ new WeakMap<object, object>();

/** Throws unless `shader` is a p5.Shader or source text. */
export function requireShader(where: string, shader: unknown): void {
  if (typeof shader === "string" || (shader as Partial<Shader> | null)?.setUniform) return;
  fail(where, `needs a p5.Shader or a fragment shader's source; got ${describeValue(shader)}.`);
}

/** What p5 should sample for one of our buffers or a p5.Framebuffer. Other values are kept. */
export function samplerOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("begin" in value)) return value;
  // p5 skips a uniform that is the same object as last time, even if it was resized since.
  return (("textures" in value && "texture" in value ? value.texture : value) as FramebufferLike)
    .color;
}

/** Runs a shader on every pixel of the current target, whatever the style, camera and depth. */
export function cover(
  where: string,
  context: SharedContext,
  source: PassShader,
  uniforms: Uniforms,
  blendMode: BlendMode = "copy",
): void {
  const { gl, surface, active } = context;
  const { width, height } = active ?? surface;
  context.quietly(() => {
    const isOurs = typeof source === "string";
    const compiled: Compiled = isOurs
      ? context.shaders.get(where, source)
      : { shader: source as Shader };
    const testsDepth = gl.isEnabled(gl.DEPTH_TEST);
    surface.push();
    try {
      gl.disable(gl.DEPTH_TEST);
      if (active && !isOurs) {
        const camera = cameras.get(active.color) ?? active.createCamera();
        cameras.set(active.color, camera);
        surface.setCamera(camera);
      }
      // With lights or a texture on, p5 1.11 swaps the shader for its own. `fill` ends a texture.
      surface.noLights();
      surface.fill(255);
      surface.noStroke();
      surface.blendMode(blendMode);
      surface.rectMode("corner");
      surface.shader(compiled.shader);
      for (const name in uniforms) compiled.shader.setUniform(name, samplerOf(uniforms[name]));
      surface.rect(-width / 2, -height / 2, width, height);
      compiled.program ??= gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram;
    } finally {
      surface.pop();
      if (testsDepth) gl.enable(gl.DEPTH_TEST);
    }
  });
}
