import { isGlobalMode, requireOptions } from "@p5-atelier/core";
import { requireOptionalFunction } from "../arguments";
import { paletteOf, type Palette } from "../palette";
import type { PaletteData } from "../types";
import {
  COLORMIND_OPTIONS,
  colormindCall,
  readColormindReply,
  type ColormindOptions,
} from "../web/colormind";
import {
  COLOUR_LOVERS_OPTIONS,
  colourLoversCall,
  fetchColourLovers,
  type ColourLoversOptions,
} from "../web/colour-lovers";
import { prepareLoad, type LoadOptions, type PaletteSource } from "../web/load";
import { request, requestBlocking } from "../web/request";
import { randomOf } from "../host/colors";
import type { HostSketch } from "../host/types";
import { pendingPalette, type Callbacks } from "./pending";
import { stateOf } from "./state";

/** Sorts out `(options?, onLoad?, onError?)`, where the options may be left out altogether. */
function splitArguments<Options>(
  where: string,
  args: unknown[],
): Callbacks & { options?: Options } {
  const startsWithCallback =
    typeof args[0] === "function" || (args[0] == null && args.length === 2);
  const [options, onLoad, onError] = startsWithCallback ? [undefined, ...args] : args;
  requireOptionalFunction(where, "the callback", onLoad);
  requireOptionalFunction(where, "the error callback", onError);
  return { options: options ?? undefined, onLoad, onError } as Callbacks & { options?: Options };
}

/** Whether the sketch is in `preload` or an async `setup`, and so can wait without blocking. */
function canWait(sketch: HostSketch): boolean {
  const { setup } = isGlobalMode(sketch) ? (globalThis as { setup?: unknown }) : sketch;
  const isAsync = Object.prototype.toString.call(setup) === "[object AsyncFunction]";
  return !stateOf(sketch).hasBegunSetup || (isAsync && sketch.frameCount === 0);
}

export function loadFromSource(
  sketch: HostSketch,
  source: PaletteSource,
  args: unknown[],
): Palette {
  const { options = {}, ...callbacks } = splitArguments<LoadOptions>("loadPalette", args);
  return pendingPalette(sketch, prepareLoad(source, options, stateOf(sketch).services), callbacks);
}

export function loadFromColormind(sketch: HostSketch, args: unknown[]): Palette | undefined {
  const where = "loadColormindPalette";
  const { options, ...callbacks } = splitArguments<ColormindOptions>(where, args);
  const given = requireOptions(where, options ?? {}, COLORMIND_OPTIONS, "warn");
  const call = colormindCall(sketch, given, stateOf(sketch).services);
  const load = async (cancel: AbortSignal): Promise<PaletteData> =>
    readColormindReply(call, await (await request(call, cancel)).text());
  if (options || callbacks.onLoad || callbacks.onError) {
    const palette = pendingPalette(sketch, load, callbacks);
    return callbacks.onLoad ? undefined : palette;
  }
  // The bare call must give a palette that is ready to use. Blocking has no timeout, so it is put
  // off wherever the sketch may be about to wait anyway.
  const loadBlocking = (): PaletteData => readColormindReply(call, requestBlocking(call));
  return canWait(sketch)
    ? pendingPalette(sketch, load, {}, loadBlocking)
    : paletteOf(sketch, loadBlocking());
}

export function loadFromColourLovers(sketch: HostSketch, args: unknown[]): Palette {
  const where = "loadColourLoversPalette";
  const { options = {}, ...callbacks } = splitArguments<ColourLoversOptions>(where, args);
  requireOptions(where, options, COLOUR_LOVERS_OPTIONS, "warn");
  const call = colourLoversCall(options, stateOf(sketch).services, randomOf(sketch));
  return pendingPalette(sketch, (cancel) => fetchColourLovers(call, cancel), callbacks);
}
