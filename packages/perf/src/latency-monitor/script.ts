/*! Includes eventemitter3 (MIT), by Arnout Kazemier */
import { LatencyMonitor } from "./index";

Object.assign(globalThis, { LatencyMonitor });
