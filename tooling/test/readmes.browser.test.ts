// Every code block of every README is run, or checked against the files and scripts it names.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { HELP } from "../../packages/cli/src/help";
import { bundleSketch } from "../src/bundling";
import { NO_ANTIALIASING, SAME_CHANCES, useHarness } from "../src/testing";
import { listLibraries, workspaceRoot } from "../src/workspace";
import { blocks } from "./readme-blocks";
import { FILES, GIVEN, NO_SERVICES } from "./readme-context";

const FAKE_MICROPHONE = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"];
const harness = useHarness([SAME_CHANCES, NO_ANTIALIASING, ...FAKE_MICROPHONE]);
const packages = listLibraries();
const rootScripts = JSON.parse(readFileSync(join(workspaceRoot, "package.json"), "utf8")).scripts;
const bundleNames = packages.flatMap(({ manifest }) => Object.keys(manifest.atelier.bundles));

function runInNode({ code, directory, folder }) {
  const scratch = mkdtempSync(join(tmpdir(), "readme-"));
  mkdirSync(join(scratch, "node_modules/@p5-atelier"), { recursive: true });
  symlinkSync(directory, join(scratch, "node_modules/@p5-atelier", folder), "junction");
  for (const [name, contents] of Object.entries(FILES))
    writeFileSync(join(scratch, name), contents);
  writeFileSync(join(scratch, "block.mjs"), code);
  try {
    execFileSync(process.execPath, ["block.mjs"], { cwd: scratch, stdio: "pipe" });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** A whole sketch runs as it is. A fragment runs in a setup, after what it takes as given. */
async function runInBrowser({ code, directory, folder }) {
  const imports = code.match(/^import .*$/gm) ?? [];
  const body = code.replace(/^import .*$/gm, "");
  const given = Object.entries(GIVEN).find(([words]) => code.includes(words))?.[1] ?? "";
  const isWhole = /^(async )?function setup|new p5\(|holoplay\.\w+\(\{\n/m.test(body);
  let sketch = isWhole
    ? `${given}\n${body}\nwindow.isFinished = true;`
    : `window.setup = async () => {
        createCanvas(600, 400, WEBGL);
        ${given}
        { ${body}\n if (typeof draw === "function") draw(); }
        window.isFinished = true;
      };`;
  if (imports.length > 0) {
    const contents = [...imports.filter((line) => !line.includes('"p5"')), sketch].join("\n");
    sketch = await bundleSketch(contents, directory);
  }
  for (const [name, contents] of Object.entries(FILES))
    harness.server.files.set(`/${name}`, contents);
  const { page, problems, blocked } = await harness.open({
    minified: true,
    bundles: imports.length > 0 ? [] : [folder ?? "atelier"],
    sketch,
    body: `<script>${NO_SERVICES}</script>`,
  });
  await expect
    .poll(async () => problems.length > 0 || page.evaluate("window.isFinished"), {
      timeout: 60_000,
    })
    .toBe(true);
  // p5 starts a few frames after the page has loaded, and a few more let `draw` fail too.
  await page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
  });
  if (isWhole) expect(await page.locator("canvas").count()).toBeGreaterThan(0);
  expect([problems, blocked]).toEqual([[], []]);
}

/** The command's own tests run such lines. Here their words are held to its help. */
function checkCommand(line) {
  expect(line).toMatch(/npx p5-atelier (new|render) /);
  for (const flag of line.match(/--[\w-]+/g)) expect(HELP).toContain(`${flag} `);
}

/** `check:installs` installs such tarballs. Here each must be a package's, with its core beside it. */
function checkTarballs(line) {
  const names = Array.from(line.matchAll(/p5-atelier-([\w-]+)\.tgz/g), ([, name]) => name);
  expect(packages.map(({ folder }) => folder)).toEqual(expect.arrayContaining(names));
  expect(names[0]).toBe("core");
}

const RUNNERS = {
  js: (block) => (block.code.includes('"node:') ? runInNode(block) : runInBrowser(block)),
  html({ code }) {
    for (const [, source] of code.matchAll(/src="(.*?)"/g)) {
      expect([...bundleNames, "p5.js", "p5.min.js", "sketch.js"]).toContain(basename(source));
      if (source.startsWith("packages/"))
        expect(existsSync(join(workspaceRoot, source))).toBe(true);
    }
  },
  // Running these is what CI and `check:git-install` do.
  sh({ code }) {
    for (const line of code.trim().split("\n")) {
      const script = /^npx -y pnpm@10 (\S+)/.exec(line)?.[1];
      if (script) expect(rootScripts).toHaveProperty([script]);
      else if (line.includes("npx p5-atelier ")) checkCommand(line);
      else if (line.includes(".tgz")) checkTarballs(line);
      else expect(line).toMatch(/^npm install .*git\+file:/);
    }
  },
  /** A bookmarklet, pointed at the test's own server. */
  async text({ code }) {
    const { page, problems } = await harness.open({ p5: false });
    const loaded = page.waitForResponse((response) => response.url().endsWith(".min.js"));
    await page.evaluate(
      code.replace("javascript:", "").replace(/http:.*?\/files/, harness.server.origin),
    );
    expect([(await loaded).status(), problems]).toEqual([200, []]);
  },
};

describe("README code", () => {
  it.each(blocks)("works at $name", (block) => RUNNERS[block.language](block));
});

it("gives every library's README one order, and one install text", () => {
  const order = ["Install", "A sketch", "Limits", "Documentation", "Credits"];
  const texts = packages
    .filter(({ folder }) => !["atelier", "core"].includes(folder))
    .map(({ directory, folder }) => {
      const text = readFileSync(join(directory, "README.md"), "utf8");
      const headings = Array.from(text.matchAll(/^## (.*)/gm), ([, heading]) => heading);
      const closing = order.slice(2).filter((heading) => headings.includes(heading));
      expect([...headings.slice(0, 2), ...headings.slice(-closing.length)], folder).toEqual([
        ...order.slice(0, 2),
        ...closing,
      ]);
      return /## Install([^]*?)## A sketch/.exec(text)[1].replaceAll(folder, "name");
    });
  expect(new Set(texts).size).toBe(1);
});
