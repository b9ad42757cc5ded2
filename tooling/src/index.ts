export { ensureChromium, launchChromium } from "./chromium";
export { EARLIER_COMMIT, earlierDist } from "./earlier";
export type { P5Version } from "./examples";
export { runInFirefox } from "./firefox";
export { lacks } from "./programs";
export { waitForPicture } from "./screenshots";
export { openHarness, type PageOptions, type SketchPage, type Harness } from "./harness";
export { workspaceRoot } from "./workspace";
