/*! Includes eventemitter3 (MIT), by Arnout Kazemier */
import { defineGlobals } from "@p5-atelier/core";
import { LatencyMonitor } from "./index";

defineGlobals({ LatencyMonitor });
