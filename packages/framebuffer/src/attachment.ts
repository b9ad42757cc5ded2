import { fail } from "@p5-atelier/core";
import type { SharedContext } from "./shared-context";
import type { Format, FramebufferLike } from "./types";

const BITS = { "unsigned-byte": 8, "half-float": 16, float: 32 };

/** The GL objects behind a p5.Framebuffer. */
export interface Handles {
  /** What p5 draws into. */
  framebuffer: WebGLFramebuffer | null;
  /** Its colour: a renderbuffer if it is antialiased, and otherwise a texture. */
  storage: WebGLTexture | WebGLRenderbuffer;
  bits: number;
}

/** Kept under the framebuffer's `color`, which p5 replaces whenever it resizes. */
const known = /* @__PURE__ */ new WeakMap<object, Handles>();

/** Asks WebGL, which answers alike for every version of p5. */
export function handlesOf(context: SharedContext, attachment: FramebufferLike): Handles {
  const { gl } = context;
  const ask = (name: number): unknown =>
    gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name);
  const handles =
    known.get(attachment.color) ??
    context.inside(attachment, () => ({
      framebuffer: context.bound,
      storage: ask(gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) as Handles["storage"],
      bits: ask(gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE) as number,
    }));
  known.set(attachment.color, handles);
  return handles;
}

/** Throws if p5 fell back to bytes, which would ruin a simulation without a word from us. */
export function requireFormat(where: string, { bits }: Handles, format: Format): void {
  if (bits >= BITS[format]) return;
  const smaller = format === "float" ? "HALF_FLOAT" : "UNSIGNED_BYTE";
  fail(where, `this device cannot draw into the format "${format}". Try ${smaller}.`);
}

/** Makes `storage` colour attachment `index` of the bound framebuffer. Null detaches. */
export function attach(
  gl: WebGL2RenderingContext,
  index: number,
  storage: Handles["storage"] | null,
): void {
  const point = gl.COLOR_ATTACHMENT0 + index;
  if (storage instanceof WebGLRenderbuffer) {
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, storage);
  } else {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, storage, 0);
  }
}
