import { existsSync } from "node:fs";
import puppeteer, { type Browser } from "puppeteer-core";
import { EXIT, Failure } from "../options/failure";
import type { Job } from "../options/job";
import { CHROMIUM, findProgram, type Program } from "./programs";

const EDGE: Program = {
  names: ["microsoft-edge"],
  onMac: ["Microsoft Edge.app/Contents/MacOS/Microsoft Edge"],
  onWindows: ["Microsoft/Edge/Application/msedge.exe"],
};

const GETTING_ONE =
  "Install Chrome from https://www.google.com/chrome, or Chromium (on Debian: sudo apt install chromium). " +
  "If you have one in an unusual place, give its path with --browser or in CHROME_BIN.";

const FLAGS = [
  // Drawing in software gives the same pixels in every run.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-accelerated-2d-canvas",
  "--autoplay-policy=no-user-gesture-required",
  // These two could go round the proxy.
  "--disable-quic",
  "--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
  "--disable-component-update",
  // A page that has been left is let go, and its process serves the next seed.
  "--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess," +
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI",
];

function findBrowser(chosen: string | undefined): string {
  const path = chosen ?? findProgram(CHROMIUM) ?? findProgram(EDGE);
  if (path && existsSync(path)) return path;
  throw new Failure(
    `${path ? `there is no browser at "${path}"` : "no Chrome or Chromium was found"}. ${GETTING_ONE}`,
    EXIT.noBrowser,
  );
}

/** Starts a browser that can reach `host` and the hosts that are allowed, and nothing else. */
export async function launchBrowser(job: Job, host: string): Promise<Browser> {
  const executablePath = findBrowser(job.browser ?? (process.env.CHROME_BIN || undefined));
  // Chrome will not start as root with its sandbox on.
  const hasSandbox = job.hasSandbox && process.getuid?.() !== 0;
  const direct = ["<-loopback>", host, ...job.allowed].join(";");
  try {
    return await puppeteer.launch({
      executablePath,
      args: [
        ...FLAGS,
        `--proxy-server=${host}`,
        `--proxy-bypass-list=${direct}`,
        ...(hasSandbox ? [] : ["--no-sandbox"]),
        "--no-startup-window",
      ],
      waitForInitialPage: false,
      // With a pipe there is no port for others to find, and the browser ends when this process does.
      pipe: true,
      protocolTimeout: 0,
      networkEnabled: false,
      defaultViewport: job.window,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    const advice = hasSandbox ? "In a container, it may need --no-sandbox." : GETTING_ONE;
    throw new Failure(
      `${executablePath} did not start (${(error as Error).message.split("\n")[0]}). ${advice}`,
      EXIT.noBrowser,
    );
  }
}
