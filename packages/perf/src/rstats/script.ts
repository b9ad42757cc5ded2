import { BrowserStats, glStats, rStats, threeStats } from "./index";

Object.assign(globalThis, { rStats, glStats, threeStats, BrowserStats });
