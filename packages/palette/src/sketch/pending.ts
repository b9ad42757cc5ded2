import { holdPreload } from "@p5-atelier/core";
import { fillPalette, Palette } from "../palette";
import type { PaletteData } from "../types";
import type { HostSketch } from "../host/types";
import { stateOf } from "./state";

/** The callbacks that p5's loaders take. */
export interface Callbacks {
  onLoad?: (palette: Palette) => unknown;
  onError?: (error: Error) => unknown;
}

/** Lets `await palette` wait for `filled`, and then give the palette itself. */
function makeAwaitable(palette: Palette, filled: Promise<void>, onAwait: () => void): void {
  let isHandingOver = false;
  const then = (onLoad?: Callbacks["onLoad"], onError?: Callbacks["onError"]): Promise<unknown> => {
    onAwait();
    return filled.then(() => {
      // A promise unwraps whatever has a `then`, for ever in this case, so it is hidden meanwhile.
      isHandingOver = true;
      try {
        return onLoad ? onLoad(palette) : palette;
      } finally {
        isHandingOver = false;
      }
    }, onError);
  };
  Object.defineProperties(palette, {
    then: { get: () => (isHandingOver ? undefined : then) },
    catch: { value: (onError: Callbacks["onError"]) => then(undefined, onError) },
    finally: { value: (onEnd: () => void) => then().finally(onEnd) },
  });
}

/** Runs `onUse` if the palette is used before the returned function has been called. */
function watchForUse(palette: Palette, onUse: () => void): () => void {
  const fields = { swatches: palette.swatches, index: palette.index };
  let isWatching = true;
  const stop = (): void => {
    if (!isWatching) return;
    isWatching = false;
    for (const [key, value] of Object.entries(fields)) {
      Object.defineProperty(palette, key, { value, writable: true });
    }
  };
  const use = (): Palette => {
    stop();
    onUse();
    return palette;
  };
  for (const key of ["swatches", "index"] as const) {
    Object.defineProperty(palette, key, {
      get: () => use()[key],
      set: (value: unknown) => Reflect.set(use(), key, value),
    });
  }
  return stop;
}

/**
 * An empty palette that fills when `load` is done. It serves `await`, callbacks and 1.11's `preload`
 * alike. If it is used too soon and there is a `loadBlocking`, that fills it on the spot instead.
 */
export function pendingPalette(
  sketch: HostSketch,
  load: (cancel: AbortSignal) => Promise<PaletteData>,
  { onLoad, onError }: Callbacks,
  loadBlocking?: () => PaletteData,
): Palette {
  const palette = new Palette([], sketch);
  const { signal } = stateOf(sketch).lifetime;
  let hasBlocked = false;
  let isAwaited = false;
  const stopWatching =
    loadBlocking &&
    watchForUse(palette, () => {
      hasBlocked = true;
      fillPalette(palette, sketch, loadBlocking());
    });

  const fill = async (): Promise<void> => {
    // A sketch that uses the palette straight away then makes one request, not two.
    await Promise.resolve();
    if (hasBlocked) return;
    const [outcome] = await Promise.allSettled([load(signal)]);
    stopWatching?.();
    // A removed sketch hears no more, neither of colours nor of errors.
    if (signal.aborted) await new Promise(() => undefined);
    if (hasBlocked) return;
    if (outcome.status === "rejected") throw outcome.reason;
    fillPalette(palette, sketch, outcome.value);
  };
  const filled = fill();
  makeAwaitable(palette, filled, () => (isAwaited = true));

  const reported = filled.then(
    () => void onLoad?.(palette),
    (error: Error) => {
      if (onError) onError(error);
      else if (!isAwaited) throw error;
    },
  );
  holdPreload(sketch, reported);
  // Holding the preload counts as handling a failure. This lets one that nobody took be shown.
  void reported.then();
  return palette;
}
