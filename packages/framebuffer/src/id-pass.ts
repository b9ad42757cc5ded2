import { handlesOf } from "./attachment";
import { cover } from "./cover";
import { intercept } from "./intercept";
import type { SharedContext } from "./shared-context";
import type { FramebufferLike } from "./types";

/** The stencil holds a byte: 0 where nothing was drawn, 255 for untagged shapes, or a tag. */
const BATCH_SIZE = 254;
const UNTAGGED = 255;

const INK = `#version 300 es
precision highp float;
uniform vec4 ink;
out vec4 color;
void main() { color = ink / 255.0; }`;

/** The colour of the nth tag: its stencil value in red, and its batch in green and blue. */
export function colorOfSlot(slot: number): [number, number, number] {
  const batch = Math.floor(slot / BATCH_SIZE);
  return [(slot % BATCH_SIZE) + 1, batch & 255, batch >> 8];
}

/** The inverse of `colorOfSlot`, or −1 where there is no tag. */
export function slotOfColor([red, green, blue]: Iterable<number>): number {
  return red === 0 || red === UNTAGGED ? -1 : (green + blue * 256) * BATCH_SIZE + red - 1;
}

/** Returns a function that puts back the stencil settings on which p5's `clip` relies. */
function saveStencil({ gl, active }: SharedContext): () => void {
  const wasOn = gl.isEnabled(gl.STENCIL_TEST);
  const ask = (...names: number[]): [number, number, number] =>
    names.map((name) => gl.getParameter(name) as number) as [number, number, number];
  // Asking waits for the GPU process. Only a clip, here or on an outer target, needs the answer.
  const mayClip = wasOn || active;
  const test = mayClip && ask(gl.STENCIL_FUNC, gl.STENCIL_REF, gl.STENCIL_VALUE_MASK);
  const actions =
    mayClip && ask(gl.STENCIL_FAIL, gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_PASS_DEPTH_PASS);
  return () => {
    gl.stencilFunc(...(test ?? [gl.ALWAYS, 0, 255]));
    gl.stencilOp(...(actions ?? [gl.KEEP, gl.KEEP, gl.KEEP]));
    setStencilTest(gl, wasOn);
  };
}

/** p5 wraps `enable` and `disable`, and would take a call through them for the sketch's wish. */
function setStencilTest(gl: WebGL2RenderingContext, isOn: boolean): void {
  WebGL2RenderingContext.prototype[isOn ? "enable" : "disable"].call(gl, gl.STENCIL_TEST);
}

/**
 * Diverts drawing from the current target into a picture of tag colours.
 *
 * Swapping shaders or fills would miss strokes, text and displaced vertices. So shapes keep their
 * shaders and write only depth and stencil, and each batch of stencil values then becomes colour.
 */
export class IdPass {
  readonly #stopDiverting: () => void;
  readonly #restoreStencil: () => void;
  #mark = UNTAGGED;
  #batch = 0;
  #isPainting = false;

  constructor(
    private readonly context: SharedContext,
    private readonly ids: FramebufferLike,
  ) {
    const { gl, bound: target } = context;
    const { framebuffer } = handlesOf(context, ids);
    const clear = (): void => {
      gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
      gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
    };
    this.#restoreStencil = saveStencil(context);
    context.inside(ids, clear);
    this.#stopDiverting = intercept(gl, (proceed, clearMask) => {
      if (this.#isPainting || ![target, framebuffer].includes(context.bound)) return proceed();
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      if (clearMask !== undefined) return clearMask & gl.COLOR_BUFFER_BIT ? clear() : proceed();
      setStencilTest(gl, true);
      gl.stencilFunc(gl.ALWAYS, this.#mark, 255);
      gl.stencilOp(gl.KEEP, gl.KEEP, gl.REPLACE);
      gl.colorMask(false, false, false, false);
      proceed();
      gl.colorMask(true, true, true, true);
      setStencilTest(gl, false);
    });
  }

  /** Gives the shapes that follow the nth tag's colour, or none. */
  select(slot: number | undefined): void {
    const batch = slot === undefined ? this.#batch : Math.floor(slot / BATCH_SIZE);
    if (batch !== this.#batch) this.#paint();
    this.#batch = batch;
    this.#mark = slot === undefined ? UNTAGGED : colorOfSlot(slot)[0];
  }

  /** Completes the picture, and gives drawing back to the target. */
  finish(): void {
    this.#stopDiverting();
    this.#paint();
    this.#restoreStencil();
  }

  /** Shaders cannot read the stencil, so it is added to red a bit at a time. */
  #paint(): void {
    const { context } = this;
    const { gl } = context;
    const [, green, blue] = colorOfSlot(this.#batch * BATCH_SIZE);
    this.#isPainting = true;
    context.inside(this.ids, () => {
      setStencilTest(gl, true);
      gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
      gl.stencilFunc(gl.NOTEQUAL, 0, 255);
      cover("Picker", context, INK, { ink: [0, green, blue, 255] });
      for (let bit = 1; bit < 256; bit *= 2) {
        gl.stencilFunc(gl.EQUAL, bit, bit);
        cover("Picker", context, INK, { ink: [bit, 0, 0, 0] }, "lighter");
      }
      gl.clearBufferiv(gl.STENCIL, 0, [0]);
      setStencilTest(gl, false);
    });
    this.#isPainting = false;
  }
}
