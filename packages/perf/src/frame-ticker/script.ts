import { defineGlobals } from "@p5-atelier/core";
import { FrameTicker } from "./index";

defineGlobals({ FrameTicker });
