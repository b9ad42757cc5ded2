import { existsSync } from "node:fs";
import { chromium, type Browser } from "playwright-core";
import { CHROMIUM } from "../../packages/cli/src/browser/programs";
import { tryCommand } from "./process";
import { findProgram, installInCi, isCi } from "./programs";

export { CHROMIUM };

const DOWNLOAD_TIMEOUT_MS = 180_000;

/**
 * Software WebGL gives the same pixels on every machine. Without the last flag, 2D canvases go
 * through software GL too, which is many times slower than any real browser.
 */
const SOFTWARE_RENDERING = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-accelerated-2d-canvas",
];

/**
 * Each new window would start a spare renderer, and more for an address bar that no one sees. This
 * list replaces Playwright's, so it repeats the entries that keep the browser off the network.
 */
const DISABLED_FEATURES = [
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI",
  "AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
  "PaintHolding,PreconnectToSearch,ThirdPartyStoragePartitioning,HttpsFirstBalancedModeAutoEnable",
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect",
  "DestroyProfileOnBrowserClose,SuppressFullscreenFromUnfocusedView,SpareRendererForSitePerProcess",
].join();

function findChromium(): string | undefined {
  return findProgram(CHROMIUM) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

/** The path of an installed Chrome or Chromium, else of Playwright's download or, in CI, Debian's. */
export function ensureChromium(): string {
  if (!findChromium()) {
    console.log("Chromium was not found. Installing it.");
    const download = ["install", "--no-shell", "chromium"];
    if (!tryCommand("playwright-core", download, DOWNLOAD_TIMEOUT_MS)) {
      installInCi(["chromium", "fonts-liberation"]);
    } else if (isCi() && process.getuid?.() === 0) {
      // Bare containers lack the system libraries that the download needs.
      tryCommand("playwright-core", ["install-deps", "chromium"]);
    }
  }
  const path = findChromium();
  if (!path) throw new Error("Install Chrome or Chromium, or set CHROME_BIN to its path.");
  return path;
}

/** Starts headless Chromium with software WebGL. */
export function launchChromium(extraFlags: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: [
      ...SOFTWARE_RENDERING,
      "--disable-quic",
      `--disable-features=${DISABLED_FEATURES}`,
      ...extraFlags,
    ],
  });
}
