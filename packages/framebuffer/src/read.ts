import { fail } from "@p5-atelier/core";
import type { Handles } from "./attachment";
import type { Pixels, Region } from "./types";

const POLL_MS = 4;

/** Runs `read` with an attachment as the read target, resolving it first if it is antialiased. */
function reading(
  gl: WebGL2RenderingContext,
  { framebuffer, storage, bits }: Handles,
  { x, y, width, height }: Region,
  read: (type: number) => void,
): void {
  const before = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const type = bits > 8 ? gl.FLOAT : gl.UNSIGNED_BYTE;
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  if (storage instanceof WebGLRenderbuffer) {
    // A resolve cannot move pixels, so the copy must reach the region's far corner.
    const [right, bottom] = [x + width, y + height];
    const [copy, color] = [gl.createFramebuffer(), gl.createRenderbuffer()];
    const format = { 16: gl.RGBA16F, 32: gl.RGBA32F }[bits] ?? gl.RGBA8;
    gl.bindRenderbuffer(gl.RENDERBUFFER, color);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, right, bottom);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, copy);
    gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
    gl.blitFramebuffer(x, y, right, bottom, x, y, right, bottom, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, copy);
    read(type);
    gl.deleteFramebuffer(copy);
    gl.deleteRenderbuffer(color);
  } else {
    read(type);
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, before);
}

function allocate({ bits }: Handles, { width, height }: Region): Pixels {
  return new (bits > 8 ? Float32Array : Uint8Array)(width * height * 4);
}

/** Reads a region now. p5 draws framebuffers upside down, so GL's first row is the top one. */
export function readNow(gl: WebGL2RenderingContext, handles: Handles, region: Region): Pixels {
  const { x, y, width, height } = region;
  const pixels = allocate(handles, region);
  reading(gl, handles, region, (type) => gl.readPixels(x, y, width, height, gl.RGBA, type, pixels));
  return pixels;
}

/** Queues a copy of a region on the GPU, and fetches it once the GPU has got that far. */
export async function readLater(
  gl: WebGL2RenderingContext,
  handles: Handles,
  region: Region,
): Promise<Pixels> {
  const { x, y, width, height } = region;
  const pixels = allocate(handles, region);
  const buffer = gl.createBuffer();
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.bufferData(gl.PIXEL_PACK_BUFFER, pixels.byteLength, gl.STREAM_READ);
  reading(gl, handles, region, (type) => gl.readPixels(x, y, width, height, gl.RGBA, type, 0));
  // Left bound, it would break p5's own `get` and `loadPixels`.
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  try {
    do {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (!fence || gl.isContextLost()) fail("readPixelsAsync", "the WebGL context was lost.");
    } while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    return pixels;
  } finally {
    gl.deleteSync(fence);
    gl.deleteBuffer(buffer);
  }
}
