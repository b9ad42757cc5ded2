import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { installDebianPackages, tryCommand } from "./process";

const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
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
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  const candidates = [process.env.CHROME_BIN ?? "", ...onPath, chromium.executablePath()];
  return candidates.find((path) => existsSync(path));
}

/** The path of Chromium: `CHROME_BIN`, one on PATH, Playwright's download, or Debian's package. */
export function ensureChromium(): string {
  if (!findChromium()) {
    console.log("Chromium was not found. Installing it.");
    const download = ["install", "--no-shell", "chromium"];
    if (!tryCommand("playwright-core", download, DOWNLOAD_TIMEOUT_MS)) {
      installDebianPackages(["chromium", "fonts-liberation"]);
    } else if (process.getuid?.() === 0) {
      // Bare containers lack the system libraries that the download needs.
      tryCommand("playwright-core", ["install-deps", "chromium"]);
    }
  }
  const path = findChromium();
  if (!path) throw new Error("Could not install Chromium. Install it, and set CHROME_BIN to it.");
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
