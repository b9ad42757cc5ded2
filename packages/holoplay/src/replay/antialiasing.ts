import { isSoftware } from "../engines/choice";
import type { QuiltLayout } from "../optics/quilt";
import type { Settings } from "../options";

/** Four samples each of colour and of depth with stencil. */
const BYTES_PER_PIXEL = 32;
const SHARE_OF_MEMORY = 1 / 16;
/** Only Chromium tells how much memory there is. Elsewhere it may be a phone's. */
const ASSUMED_GIGABYTES = 4;
/** A graphics card may have no more than this, however much the computer has. */
const MOST_GIGABYTES = 8;

/** Whether to multisample a replayed quilt. Unasked, it follows the canvas where that is cheap. */
export function antialiases(
  context: WebGL2RenderingContext,
  { width, height }: QuiltLayout,
  { antialias, replay }: Settings,
): boolean {
  if (replay === false) return false;
  if (antialias !== undefined) return antialias;
  const { deviceMemory = ASSUMED_GIGABYTES } = navigator as { deviceMemory?: number };
  const budget = Math.min(deviceMemory, MOST_GIGABYTES) * 2 ** 30 * SHARE_OF_MEMORY;
  const isCheap = width * height * BYTES_PER_PIXEL <= budget && !isSoftware(context);
  return isCheap && Boolean(context.getContextAttributes()?.antialias);
}
