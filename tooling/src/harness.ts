import type { BrowserContextOptions, Page } from "playwright-core";
import { launchChromium } from "./chromium";
import { bundleUrl } from "./examples";
import { p5Url, sketchPage, type P5Build } from "./pages";
import { startServer, type Server } from "./server";

/** What to put on a page. Scripts load in this order: p5, `bundles`, `scripts`, `sketch`. */
export interface PageOptions {
  /** Default 2. `false` leaves p5 out. */
  p5?: P5Build | false;
  /** Use p5's minified build, which has no parameter checks. */
  minified?: boolean;
  /** `brush` for a package's default bundle, or `brush/file.min.js`. */
  bundles?: string[];
  /** URL paths, such as `/packages/brush/node_modules/p5.brush/dist/p5.brush.js`. */
  scripts?: string[];
  /** Source of a script that runs last. */
  sketch?: string;
  /** HTML for the page's body. */
  body?: string;
  /** Playwright's options: viewport, device scale factor, touch and so on. */
  context?: BrowserContextOptions;
}

/** An open page and what went wrong on it. */
export interface SketchPage {
  page: Page;
  /** Uncaught errors, console errors and warnings, and p5's friendly errors. */
  problems: string[];
  /** Requests that were stopped because they would have left loopback. */
  blocked: string[];
}

/** Chromium with a server to load from. */
export interface Harness {
  server: Server;
  browserVersion: string;
  /** Opens a page made from `options`, and waits for its load event. */
  open(options?: PageOptions): Promise<SketchPage>;
  /** Puts such a page on the server and returns its URL path, for a tab that is already open. */
  publish(options: PageOptions): string;
  /** Opens a URL path on the server. */
  visit(path: string, context?: BrowserContextOptions): Promise<SketchPage>;
  closePages(): Promise<void>;
  close(): Promise<void>;
}

const LOOPBACK = new Set(["127.0.0.1", "localhost", "[::1]"]);
/** Advice about speed from Chromium, p5 missing its translation files, and its WEBGPU notice. */
const HARMLESS =
  /GPU stall|willReadFrequently|ERR_BLOCKED_BY_CLIENT|[Tt]ranslations?\b|WEBGPU mode is experimental|\/en(-\w+)?\.json$/;

async function watch(page: Page): Promise<SketchPage> {
  const problems: string[] = [];
  const blocked: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    const text = message.text();
    const isProblem = ["error", "warning"].includes(message.type()) || text.includes("🌸");
    const { url } = message.location();
    if (isProblem && !HARMLESS.test(`${text} ${url}`)) problems.push(text);
  });
  await page.context().route(
    (url) => url.protocol.startsWith("http") && !LOOPBACK.has(url.hostname),
    (route) => {
      blocked.push(route.request().url());
      return route.abort("blockedbyclient");
    },
  );
  // tsx wraps named functions in this helper, and `page.evaluate` carries the calls along.
  await page.addInitScript("globalThis.__name = (target) => target;");
  return { page, problems, blocked };
}

/** Starts Chromium and a server. Benchmarks call this; tests use `useHarness`. */
export async function openHarness(extraFlags: string[] = []): Promise<Harness> {
  const [server, browser] = await Promise.all([startServer(), launchChromium(extraFlags)]);
  let pageCount = 0;

  const visit: Harness["visit"] = async (path, options) => {
    const context = await browser.newContext({
      viewport: { width: 1100, height: 900 },
      ...options,
    });
    const opened = await watch(await context.newPage());
    await opened.page.goto(server.origin + path, { timeout: 120_000 });
    return opened;
  };

  const publish: Harness["publish"] = (options) => {
    const { p5 = 2, minified, bundles = [], scripts = [], sketch, body } = options;
    const name = `/page-${++pageCount}`;
    const urls = [...(p5 ? [p5Url(p5, minified)] : []), ...bundles.map(bundleUrl), ...scripts];
    if (sketch) {
      server.files.set(`${name}.js`, sketch);
      urls.push(`${name}.js`);
    }
    server.files.set(`${name}.html`, sketchPage("Sketch", urls, body));
    return `${name}.html`;
  };

  return {
    server,
    browserVersion: browser.version(),
    open: (options = {}) => visit(publish(options), options.context),
    publish,
    visit,
    async closePages() {
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
