import { defineGlobals } from "@p5-atelier/core";
import { Permon } from "./index";

defineGlobals({ permon: { Permon } });
