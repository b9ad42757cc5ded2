import { GPUStatsPanel, Stats } from "./index";

Object.assign(globalThis, { Stats, GPUStatsPanel });
