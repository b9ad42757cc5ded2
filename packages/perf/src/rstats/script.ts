import { defineGlobals } from "@p5-atelier/core";
import { BrowserStats, glStats, rStats, threeStats } from "./index";

defineGlobals({ rStats, glStats, threeStats, BrowserStats });
