import { defineGlobals } from "@p5-atelier/core";
import * as api from "./index";

declare global {
  /** Pencils, markers, hatching and watercolour. */
  var brush: typeof api;
}

defineGlobals({ brush: { ...api } });
