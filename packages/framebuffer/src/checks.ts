import {
  densityOf,
  describeValue,
  fail,
  requireName,
  requireNumber,
  requireOptions,
  type OptionNames,
} from "@p5-atelier/core";
import type { SharedContext } from "./shared-context";
import type { AttachmentOptions, BufferOptions, Region } from "./types";

const ATTACHMENT_OPTIONS: OptionNames<AttachmentOptions> = { format: true, textureFiltering: true };
const BUFFER_OPTIONS: OptionNames<BufferOptions> = {
  attachments: true,
  width: true,
  height: true,
  density: true,
  depth: true,
  antialias: true,
  format: true,
  textureFiltering: true,
};

/** Throws unless `callback` is a function. */
export function requireCallback(where: string, callback: unknown): void {
  if (typeof callback === "function") return;
  fail(where, `needs a function that draws; got ${describeValue(callback)}.`);
}

function limitsOf(gl: WebGL2RenderingContext): { attachments: number; side: number } {
  const least = (...names: number[]): number =>
    Math.min(...names.map((name) => gl.getParameter(name) as number));
  return {
    attachments: least(gl.MAX_COLOR_ATTACHMENTS, gl.MAX_DRAW_BUFFERS),
    side: least(gl.MAX_TEXTURE_SIZE, gl.MAX_RENDERBUFFER_SIZE),
  };
}

/** Throws unless the device can make a texture of this size. */
export function requireSize(
  where: string,
  { gl }: SharedContext,
  size: { width?: number; height?: number; density: number },
): void {
  const { side } = limitsOf(gl);
  for (const name of ["width", "height"] as const) {
    const pixels = requireNumber(where, name, size[name], { above: 0 }) * size.density;
    if (pixels >= 1 && pixels <= side) continue;
    const asked = `${name} ${size[name]} at density ${size.density} is ${pixels} pixels`;
    fail(where, `${asked}, but this device allows 1 to ${side}.`);
  }
}

/** Checks a buffer's options, and returns the settings of each attachment. */
export function attachmentsOf(
  where: string,
  context: SharedContext,
  options: BufferOptions,
): Required<AttachmentOptions>[] {
  requireOptions(where, options, BUFFER_OPTIONS);
  if (context.gl.isContextLost()) fail(where, "the WebGL context was lost.");
  const { attachments = 1, width, height, density = densityOf(context.surface) } = options;
  requireNumber(where, "density", density, { above: 0 });
  if (width !== undefined || height !== undefined) {
    requireSize(where, context, { width, height, density });
  } else if (options.density !== undefined) {
    fail(where, "density needs a width and height. Without them, the buffer follows the canvas.");
  }

  const list = Array.isArray(attachments) ? (attachments as AttachmentOptions[]) : undefined;
  const count = requireNumber(where, "attachments", list?.length ?? attachments, {
    min: 1,
    integer: true,
  });
  const most = limitsOf(context.gl).attachments;
  if (count > most) fail(where, `asked for ${count} attachments, but this device allows ${most}.`);

  return Array.from({ length: count }, (_, index) => {
    const own = list ? list[index] : {};
    requireOptions(where, own, ATTACHMENT_OPTIONS);
    const format = own.format ?? options.format ?? "unsigned-byte";
    const filtering = own.textureFiltering ?? options.textureFiltering ?? "linear";
    return {
      format: requireName(where, "format", format, ["unsigned-byte", "half-float", "float"]),
      textureFiltering: requireName(where, "textureFiltering", filtering, ["linear", "nearest"]),
    };
  });
}

/** Throws unless the bound framebuffer can be drawn into. */
export function requireComplete(where: string, gl: WebGL2RenderingContext): void {
  const status = gl.checkFramebufferStatus(gl.FRAMEBUFFER);
  if (status === gl.FRAMEBUFFER_COMPLETE) return;
  const reasons: Record<number, string> = {
    [gl.FRAMEBUFFER_UNSUPPORTED]: "this mix of formats is unsupported",
    [gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE]: "these formats cannot be antialiased together",
    [gl.FRAMEBUFFER_INCOMPLETE_DIMENSIONS]: "its attachments differ in size",
  };
  const { attachments, side } = limitsOf(gl);
  fail(
    where,
    `the buffer is incomplete: ${reasons[status] ?? "an attachment could not be made"}. ` +
      `This device allows ${attachments} attachments of up to ${side} pixels a side. ` +
      "Try a smaller size, fewer attachments or a smaller format.",
  );
}

/** Returns `region` if it is whole pixels, and inside `bounds` where those are given. */
export function requireRegion(where: string, region: Region, bounds?: Region): Region {
  requireOptions(where, region, { x: true, y: true, width: true, height: true });
  for (const [start, length] of [
    ["x", "width"],
    ["y", "height"],
  ] as const) {
    const room = bounds?.[length] ?? Infinity;
    const min = bounds && 0;
    requireNumber(where, start, region[start], { min, max: room - 1, integer: true });
    const max = room - region[start];
    requireNumber(where, length, region[length], { min: 1, max, integer: true });
  }
  return region;
}
