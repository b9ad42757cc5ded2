import { defineGlobals } from "@p5-atelier/core";
import { GPUStatsPanel, Stats } from "./index";

defineGlobals({ Stats, GPUStatsPanel });
