// One file, so that the site is built once.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "@p5-atelier/tooling";
import { listExamples } from "@p5-atelier/tooling/examples";
import { TEST_FLAGS } from "@p5-atelier/tooling/testing";
import { listPackages } from "@p5-atelier/tooling/workspace";
import { unzipSync } from "fflate";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { filesIn } from "../generate/files";
import { distRoot, write } from "../generate/paths";
import { serveSite } from "../generate/server";
import { buildSite } from "../generate/site";

const PATIENCE = { timeout: 60_000 };
const TILES = "/examples/palette/tiles/";
const axeSource = readFileSync(
  createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
  "utf8",
);

let browser;
let server;
let strayRequests = [];

beforeAll(async () => {
  await buildSite();
  // No name resolves, which also holds back whatever a service worker or popup might ask for.
  const loopbackOnly = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
  [browser, server] = await Promise.all([
    launchChromium([...TEST_FLAGS, loopbackOnly]),
    serveSite(),
  ]);
}, 600_000);

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const strays = strayRequests;
  strayRequests = [];
  expect(strays, "requests to anything but the site").toEqual([]);
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** Sketches do not start by themselves unless a test allows motion. */
async function visit(path, options = {}, { origin } = server) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    reducedMotion: "reduce",
    ...options,
  });
  context.setDefaultTimeout(PATIENCE.timeout);
  // Playwright's own `serviceWorkers: "block"` throws inside a sandboxed frame.
  if (!options.serviceWorkers)
    await context.addInitScript("delete Navigator.prototype.serviceWorker");
  const isStray = (url) => /^(http|ws)/.test(url.protocol) && url.origin !== origin;
  await context.route(isStray, (route) => {
    strayRequests.push(route.request().url());
    return route.abort();
  });
  const page = await context.newPage();
  await page.goto(origin + path);
  return page;
}

const read = (path) =>
  readFileSync(join(distRoot, path, path.endsWith("/") ? "index.html" : ""), "utf8");
const part = (page, name) => page.locator(`[data-part="${name}"]`);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const shows = (page, name, text) =>
  expect.poll(() => part(page, name).textContent(), PATIENCE).toContain(text);

async function type(page, code) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

async function run(page, code) {
  await type(page, code);
  await page.keyboard.press("ControlOrMeta+Enter");
}

async function sketchFrame(page) {
  await page.frameLocator("iframe").locator("canvas").first().waitFor();
  return page.mainFrame().childFrames()[0];
}

describe("the built site", () => {
  it("has a guide and a reference for every entry point, and a card for every example", () => {
    for (const { folder, manifest } of listPackages()) {
      expect(read(`/guides/${folder}/`)).toContain("<h2");
      for (const [subpath, target] of Object.entries(manifest.exports)) {
        if (typeof target === "string") continue;
        expect(read("/api/")).toMatch(
          new RegExp(`href="/api/${folder}${subpath.slice(1)}/(types/)?"`),
        );
      }
    }
    for (const { id } of listExamples()) expect(read("/examples/")).toContain(`"/examples/${id}/"`);
    expect(read("/api/core/")).toContain("A repeatable stream of random values.");
  });

  it("links only to files that exist, and loads nothing from another host", () => {
    const problems = new Set();
    for (const name of filesIn(distRoot).filter((file) => file.endsWith(".html"))) {
      const tags = read(name).matchAll(/<(a|img|script|link)\s[^>]*?\b(?:href|src)="([^"#]+)/g);
      for (const [, tag, target] of tags) {
        const url = new URL(target, `http://site/${name}`);
        const path = decodeURI(url.pathname).replace(/\/$/, "/index.html");
        const isFine =
          url.host === "site" ? existsSync(join(distRoot, path)) : tag === "a" || !url.host;
        if (!isFine) problems.add(`${target} in ${name}`);
      }
    }
    expect([...problems]).toEqual([]);
  });

  it("answers an unknown address with its 404 page", async () => {
    const response = await fetch(`${server.origin}/package.json`);
    expect(response.status).toBe(404);
    expect(await response.text()).toContain("There is no page at this address");
  });
});

describe("the editor", () => {
  it("starts by itself, and runs, copies, downloads, stops and resets edited code", async () => {
    const page = await visit(TILES, {
      reducedMotion: "no-preference",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await sketchFrame(page);
    await shows(page, "status", "Running");

    const code = `const label = "</script><!-- é";
function setup() { createCanvas(40, 30); background(createPalette("ff8000").get(0)); }`;
    const result = "window.frameCount >= 0 && window.width === 40 && [label, ...get(5, 5)]";
    const resultIn = async (frame) => (await frame.waitForFunction(result)).jsonValue();
    const expected = ["</script><!-- é", 255, 128, 0, 255];
    await type(page, code);
    await page.getByLabel("p5 version").selectOption("1");
    const frame = await sketchFrame(page);
    expect(await resultIn(frame)).toEqual(expected);
    expect(await frame.evaluate("p5.VERSION")).toMatch(/^1\.11/);

    await press(page, "Copy");
    await shows(page, "status", "Code copied");
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(code);

    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
    const folder = mkdtempSync(join(tmpdir(), "atelier-site-"));
    const file = join(folder, download.suggestedFilename());
    await download.saveAs(file);
    const alone = await page.context().newPage();
    await alone.goto(pathToFileURL(file).href);
    expect(await resultIn(alone)).toEqual(expected);
    rmSync(folder, { recursive: true });

    await press(page, "Stop");
    await shows(page, "status", "Stopped");
    expect(await page.locator("iframe").count()).toBe(0);

    await page.reload();
    await shows(page, "status", "Your edits are back");
    await shows(page, "code", "ff8000");
    await press(page, "Reset");
    await shows(page, "code", "// Tiles");
    expect(await page.locator("iframe").count()).toBe(0);
  });

  it("runs an example on its full page, and as a download, with no other host", async () => {
    const page = await visit(TILES);
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
    const html = readFileSync(await download.path(), "utf8");
    await page.getByRole("link", { name: "full page" }).click();
    await page.locator("canvas").waitFor();

    const alone = await page.context().newPage();
    await alone.setContent(html);
    await alone.waitForFunction("window.frameCount > 0 && width === 880");
  });

  it("shows errors as text beside the code, with their line", async () => {
    const page = await visit(TILES);
    await shows(page, "status", "reduced motion");

    await run(page, "// one\nlet = = 2;");
    await shows(page, "console", "Line 2 SyntaxError");

    await run(page, 'function setup() {\n\n  throw new Error("<b>oops</b>");\n}');
    await shows(page, "console", "Line 3 Error: <b>oops</b>");
    await shows(page, "alert", "Line 3: Error: <b>oops</b>");
    expect(await page.locator(".cm-fault").textContent()).toContain("throw");

    await run(page, "function setup() {\n  createRandomPalette(-1);\n}");
    await expect
      .poll(() => part(page, "console").textContent(), PATIENCE)
      .toMatch(/^Line 2 .*createRandomPalette/);
    await press(page, "Line 2");
    expect(await page.locator(".cm-focused .cm-activeLine").textContent()).toContain("(-1)");

    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await page.evaluate("document.activeElement.dataset.part")).toBe("console");
  });

  it("sandboxes a sketch, yet gives it storage, workers, files, popups and downloads", async () => {
    const page = await visit(TILES);
    await run(
      page,
      `async function setup() {
        createCanvas(50, 50);
        storeItem("runs", (getItem("runs") ?? 0) + 1);
        const worker = new Worker(URL.createObjectURL(new Blob(["postMessage(6 * 7)"])));
        const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
        const [title] = await loadStrings("tiles.js");
        console.log(origin, getItem("runs"), data, title);
      }
      function mouseClicked() {
        const popup = open("", "_blank", "popup");
        popup.document.title = "drawn in";
        console.log(popup.document.title);
        popup.close();
        saveCanvas("picture", "png");
      }`,
    );
    await shows(page, "console", "null 1 42 // Tiles");
    await press(page, "Run");
    await shows(page, "console", "null 2 42 // Tiles");
    expect(await page.evaluate('localStorage.getItem("runs")')).toBeNull();

    const canvas = (await sketchFrame(page)).locator("canvas");
    const [download] = await Promise.all([page.waitForEvent("download"), canvas.click()]);
    expect(download.suggestedFilename()).toBe("picture.png");
    await shows(page, "console", "drawn in");
  });

  it("writes the assets that a sketch names into its page", async () => {
    const page = await visit("/");
    await page.route(`**${TILES}`, (route) =>
      route.fulfill({
        contentType: "text/html",
        body: read(TILES).replace(/(assets(&#34;|&quot;):)\[.*?\]/, "$1[&#34;data/poem.txt&#34;]"),
      }),
    );
    await page.route("**/examples/data/poem.txt", (route) => route.fulfill({ body: "ochre" }));
    await page.goto(server.origin + TILES);
    await run(
      page,
      'const file = "./data/poem.txt"; async function setup() { print(file.slice(0, 5), await loadStrings(file)); }',
    );
    await shows(page, "console", 'data: ["ochre"]');
  });

  it("pauses a sketch while it is off screen", async () => {
    const page = await visit(TILES, { viewport: { width: 390, height: 600 } });
    await type(page, "function setup() { createCanvas(50, 50); } function draw() {}");
    await press(page, "Run");
    await part(page, "stage").scrollIntoViewIfNeeded();
    const frame = await sketchFrame(page);
    const frames = () => frame.evaluate("frameCount");
    await expect.poll(frames, PATIENCE).toBeGreaterThan(1);

    // Chromium itself throttles a frame that is out of sight, so only the editor is told that it is.
    await page.addStyleTag({ content: "iframe { position: fixed !important; z-index: 99 }" });
    await page.evaluate("scrollTo(0, document.body.scrollHeight)");
    await shows(page, "status", "Paused");
    await page.waitForTimeout(300);
    const pausedAt = await frames();
    await page.waitForTimeout(500);
    expect(await frames()).toBe(pausedAt);

    await part(page, "stage").scrollIntoViewIfNeeded();
    await shows(page, "status", "Running");
    await expect.poll(frames, PATIENCE).toBeGreaterThan(pausedAt + 1);
  });
});

describe("a learner", () => {
  it("finds a running sketch on Get started, and a starter folder that opens from disk", async () => {
    const page = await visit("/start/", { reducedMotion: "no-preference" });
    await sketchFrame(page);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "starter folder" }).click(),
    ]);
    const folder = mkdtempSync(join(tmpdir(), "atelier-site-"));
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await download.path())))) {
      if (!name.endsWith("/")) write(join(folder, name), bytes);
    }
    await page.goto(pathToFileURL(join(folder, "my-sketch/index.html")).href);
    // The wash is new each time, and may be pale at any one place.
    await page.waitForFunction(
      "window.width === 300 && drawingContext.getImageData(0, 0, 125, 125).data.some((level, at, all) => at % 4 === 0 && level - all[at + 2] > 80)",
    );
    rmSync(folder, { recursive: true });
  });

  it("can search on a page that is never idle", async () => {
    const page = await visit("/start/");
    await page.addInitScript(
      "requestIdleCallback = (callback, options) => options?.timeout && setTimeout(callback, options.timeout)",
    );
    await page.reload();
    await page.getByRole("button", { name: "Search" }).click();
    await expect.poll(() => page.locator(".pagefind-ui__search-input").count(), PATIENCE).toBe(1);
  });

  it.each([
    ["brush.fill", "/api/brush/fill/"],
    ["watercolor", "/api/brush/fill/"],
    ["watercolour", "/api/brush/fill/"],
    ["createEasyCam", "/api/easycam/createEasyCam/"],
  ])("searches for %s, and finds its page first", async (words, url) => {
    const page = await visit("/start/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator(".pagefind-ui__search-input").fill(words);
    expect(await page.locator(".pagefind-ui__result-link").first().getAttribute("href")).toBe(url);
  });

  it("edits a function's example in place, with the files that it loads", async () => {
    const page = await visit("/api/brush/paintImage/");
    expect(await page.locator(".strip img").count()).toBe(4);
    await run(
      page,
      'async function setup() { print((await loadImage("poppies.jpg")).width, typeof brush.paintImage); }',
    );
    await shows(page, "console", "600 function");
  });

  it.each(["2", "1"])("is told of a mistake by p5 %s, with its line", async (version) => {
    const page = await visit("/editor/", { locale: "es" });
    await type(page, "function setup() {\n  circle(5, 5);\n}");
    await page.getByLabel("p5 version").selectOption(version);
    await expect
      .poll(() => part(page, "console").textContent(), PATIENCE)
      .toMatch(/Line 2 🌸[^]*circle/);
  });

  it("keeps work when the tab closes, and shares it without replacing anyone's own", async () => {
    const first = await visit("/editor/", {
      reducedMotion: "no-preference",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await type(first, 'console.log("shared é", origin);');
    await press(first, "Share");
    await shows(first, "status", "link");
    const link = await first.evaluate("navigator.clipboard.readText()");
    await type(first, "// my own work");
    const page = await first.context().newPage();
    await first.close();

    await page.goto(link);
    await shows(page, "status", "Someone shared");
    await page.getByLabel("p5 version").selectOption("1");
    expect(await page.locator("iframe").count()).toBe(0);
    await press(page, "Run");
    await shows(page, "console", "shared é null");
    expect(await page.locator("iframe").getAttribute("sandbox")).not.toMatch(/same-origin|escape/);
    await type(page, "// changed");

    await page.goto(`${server.origin}/editor/`);
    await shows(page, "code", "my own work");
  });

  it("opens a link of format 1, and is told of one that was cut short", async () => {
    const fragment = "#sketch1=eJxLK81LLsnMz1NIKUos19BUqFZIzixKzknVMDXQUQBhIwNNa4VaAAffC6A";
    await shows(await visit(`/editor/${fragment}`), "code", "circle(50, 50, 20);");
    await shows(await visit(`/editor/${fragment.slice(0, -9)}`), "status", "damaged");
  });
});

describe("the gallery", () => {
  it("narrows to one package, and back, from the keyboard", async () => {
    const page = await visit("/examples/");
    const cards = () => page.locator(".cards li:visible strong").allTextContents();
    const titles = (examples) => examples.map(({ title }) => title).sort();
    await page.locator('a[href="#zine"]').press("Enter");
    await page.getByRole("heading", { name: "zine" }).waitFor();
    const zines = listExamples().filter(({ folder }) => folder === "zine");
    expect((await cards()).sort()).toEqual(titles(zines));
    await page.goBack();
    await expect.poll(async () => (await cards()).sort()).toEqual(titles(listExamples()));
  });
});

describe("languages", () => {
  it("has a Spanish landing page that says who translated it, and English behind it", async () => {
    const page = await visit("/");
    await page.locator("header starlight-lang-select select").selectOption({ label: "Español" });
    await page.waitForURL("**/es/");
    expect(await page.locator("html").getAttribute("lang")).toBe("es");
    expect(await page.locator("main").textContent()).toContain("traducida por un modelo");

    await page.locator('main a[href="/es/guides/core/"]').click();
    await page.getByText("no está disponible en tu idioma").waitFor();
    expect(await page.locator("main").getAttribute("lang")).toBe("en");
    expect(await page.locator("main").textContent()).toContain("seeded randomness");
  });
});

describe("offline", () => {
  it("searches, reads and runs pages that were never opened, once the server is gone", async () => {
    const ownServer = await serveSite();
    const page = await visit("/", { serviceWorkers: "allow" }, ownServer);
    await page
      .waitForFunction("navigator.serviceWorker.controller", null, { timeout: 200_000 })
      .finally(() => ownServer.close());

    await page.keyboard.press("ControlOrMeta+k");
    await page.locator(".pagefind-ui__search-input").fill("createNoise3D");
    await page.locator('.pagefind-ui__result-link[href="/api/core/"]').click();
    await page.getByRole("heading", { name: "createNoise3D()" }).waitFor();

    await page.goto(`${ownServer.origin}/es/guides/core/`);
    expect(await page.locator("main").textContent()).toContain("seeded randomness");

    await page.goto(ownServer.origin + TILES);
    await press(page, "Run");
    await sketchFrame(page);
    expect(await part(page, "console").textContent()).toBe("");
  }, 300_000);
});

describe("accessibility", () => {
  const DESK = { width: 1280, height: 800 };
  const PHONE = { width: 360, height: 740 };

  it.each([
    [
      "light",
      DESK,
      [
        "/",
        "/examples/",
        TILES,
        "/guides/core/",
        "/api/brush/record/types/",
        "/api/brush/fill/",
        "/start/",
      ],
    ],
    [
      "dark",
      PHONE,
      [
        "/es/",
        "/api/",
        TILES,
        "/guides/palette/",
        "/api/brush/record/",
        "/api/fft/",
        "/learn/paint/",
      ],
    ],
  ])(
    "in the %s theme at %j, axe finds nothing serious and pages fit",
    async (colorScheme, viewport, paths) => {
      const page = await visit("/404.html", { colorScheme, viewport });
      const problems = [];
      for (const path of paths) {
        await page.goto(server.origin + path);
        expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
        if (path === TILES) {
          await run(page, '// A note\nconst size = 1;\nmissing("ink");');
          await shows(page, "console", "Line 3");
        }
        // Expressive Code makes wide blocks focusable when the page is idle.
        await page.waitForFunction(() =>
          [...document.querySelectorAll(".expressive-code pre")].every(
            (block) => block.scrollWidth <= block.clientWidth || block.hasAttribute("tabindex"),
          ),
        );
        await page.evaluate(axeSource);
        const { violations } = await page.evaluate(
          'axe.run({ iframes: false, resultTypes: ["violations"] })',
        );
        for (const { id, impact, nodes } of violations) {
          if (["serious", "critical"].includes(impact))
            problems.push(`${path} ${id}: ${nodes[0].html}`);
        }
        if ((await page.evaluate("document.documentElement.scrollWidth")) > viewport.width) {
          problems.push(`${path} scrolls sideways`);
        }
      }
      expect(problems).toEqual([]);
    },
    300_000,
  );
});
