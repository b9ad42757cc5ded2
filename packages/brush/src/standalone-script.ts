import { defineGlobals } from "@p5-atelier/core";
import * as brush from "./standalone";

defineGlobals({ brush: { ...brush } });
