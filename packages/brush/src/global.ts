import { defineBrush, EXTRAS, FIRST_DIALECT } from "./hints";
import * as api from "./index";

declare global {
  /** Pencils, markers, hatching and watercolour. */
  var brush: typeof api;
}

defineBrush(api, [FIRST_DIALECT, EXTRAS]);
