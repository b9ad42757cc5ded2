import { defineGlobals } from "@p5-atelier/core";
import * as brush from "./full";

defineGlobals({ brush: { ...brush } });
