import * as api from "./index";

declare global {
  /** Pencils, markers, hatching and watercolour. */
  var brush: typeof api;
}

globalThis.brush = { ...api };
