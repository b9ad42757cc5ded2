// A Vite and TypeScript app, outside the checkout, as a user would make one.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { waitForPicture } from "../screenshots";
import { openHarness, type Harness } from "../harness";
import { workspaceRoot } from "../workspace";

const { dependencies: pinned } = JSON.parse(
  readFileSync(join(workspaceRoot, "tooling/package.json"), "utf8"),
) as {
  dependencies: Record<string, string>;
};

/** What the app needs besides our packages. */
export const APP_TOOLS: string[] = ["p5", "typescript", "vite"].map(
  (name) => `${name}@${pinned[name]}`,
);

/** Runs a command in a folder, free of the settings that pnpm hands to its scripts. */
export function run(folder: string, command: string, ...args: string[]): string {
  const isPnpms = (name: string): boolean =>
    /^(NODE_PATH|npm_config_(user_agent|verify_deps_before_run|frozen_lockfile))$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isPnpms(name)));
  return execFileSync(command, args, {
    cwd: folder,
    env,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
}

/** Makes an empty project, and installs into it with npm. */
export function install(folder: string, specifiers: string[]): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers);
  return folder;
}

/** Gives `check` a temporary folder and a browser, and clears both away. */
export async function inScratchFolder(
  check: (folder: string, harness: Harness) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "p5-atelier-"));
  const harness = await openHarness();
  try {
    await check(folder, harness);
  } finally {
    await harness.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

export function checkNode(folder: string): void {
  const sum =
    "console.log(Object.keys(all).length, all.vectorArray.add([1, 2, 3], [1, 1, 1]).join(), all.brush.box()[0])";
  for (const [type, load] of [
    ["module", "await import"],
    ["commonjs", "require"],
  ]) {
    const output = run(
      folder,
      "node",
      `--input-type=${type}`,
      "-e",
      `const all = ${load}("p5-atelier"); ${sum}`,
    );
    assert.equal(output.trim(), "10 2,3,4 pen");
  }
  console.log("✓ import and require work in Node");
}

/** What a way of installing may leave in an app. */
export interface Allowance {
  /** The limit for an app that uses one function. */
  bytes: number;
  /** A message from p5 that is not about our code. */
  warning?: RegExp;
}

/** Type-checks and builds some of the sketches in fixtures/app, and sees them draw. */
export async function checkApp(
  folder: string,
  harness: Harness,
  sketches: string[],
  allowance: Allowance,
): Promise<void> {
  const fixtures = join(workspaceRoot, "tooling/fixtures/app");
  for (const file of readdirSync(fixtures)) copyFileSync(join(fixtures, file), join(folder, file));
  const entries = [...sketches, "small"];
  // p5's own types do not pass a check of libraries.
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "preserve",
  };
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: entries.map((name) => `${name}.ts`) }),
  );
  run(folder, "npx", "tsc");

  const buildOf = (names: string[]): string => {
    for (const name of names) {
      writeFileSync(
        join(folder, `${name}.html`),
        `<link rel="icon" href="data:,"><script type="module" src="/${name}.ts"></script>`,
      );
    }
    const build = {
      outDir: names[0],
      modulePreload: false,
      rollupOptions: { input: names.map((name) => `${name}.html`) },
    };
    writeFileSync(
      join(folder, "vite.config.js"),
      `export default ${JSON.stringify({ build, logLevel: "error" })}`,
    );
    run(folder, "npx", "vite", "build");
    return join(folder, names[0]);
  };

  const site = buildOf(sketches);
  for (const file of [
    ...sketches.map((name) => `${name}.html`),
    ...readdirSync(join(site, "assets")).map((name) => `assets/${name}`),
  ]) {
    harness.server.files.set(`/${file}`, readFileSync(join(site, file)));
  }
  for (const name of sketches) {
    const { page, problems } = await harness.visit(`/${name}.html`);
    const isReal = (problem: string): boolean => !allowance.warning?.test(problem);
    await waitForPicture(page).finally(() => assert.deepEqual(problems.filter(isReal), []));
    await harness.closePages();
    console.log(`✓ a Vite app in ${name} mode type-checks, builds and draws`);
  }

  const assets = join(buildOf(["small"]), "assets");
  const bytes = readdirSync(assets).reduce(
    (sum, name) => sum + readFileSync(join(assets, name)).length,
    0,
  );
  assert.ok(
    bytes < allowance.bytes,
    `One function from the meta-package bundles to ${bytes} bytes.`,
  );
  console.log(`✓ one function from the meta-package bundles to ${bytes} bytes`);
}
