export { launchChromium } from "./chromium";
export type { P5Version } from "./examples";
export { runInFirefox } from "./firefox";
export { installDebianPackages } from "./process";
export { waitForPicture } from "./screenshots";
export { openStudio, type PageOptions, type SketchPage, type Studio } from "./studio";
export { workspaceRoot } from "./workspace";
