import { existsSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "./process";
import { listPackages, workspaceRoot } from "./workspace";

// Heavy tools are imported on demand, so that each command starts quickly.
const commands: Record<string, (args: string[]) => void | Promise<void>> = {
  async build() {
    await (await import("./build")).buildPackage();
  },

  async check() {
    (await import("./tarball")).lintTarball();
    await (await import("./size")).checkSizes();
  },

  async test(args) {
    // Once here, so that parallel test files do not race to install them.
    (await import("./chromium")).ensureChromium();
    (await import("./programs")).prepareOptionalTools();
    const config = join(workspaceRoot, "tooling/vitest.config.ts");
    runCommand("vitest", ["run", "--config", config, ...args]);
  },

  bench([only, ...args]) {
    const entries = listPackages()
      .filter(({ folder }) => !only || folder === only)
      .map(({ directory }) => join(directory, "bench/index.ts"))
      .filter((entry) => existsSync(entry));
    if (entries.length === 0) throw new Error(`No package "${only}" with a benchmark.`);
    for (const entry of entries) runCommand("tsx", [entry, ...args]);
  },

  async api() {
    await (await import("./api/report")).updateReport();
  },

  async kernels([path, folder]) {
    await (await import("./kernels")).writeKernels(path, folder);
  },

  async packages() {
    (await import("./packing")).writePackages();
  },

  async assemble() {
    await (await import("./assemble")).assemble();
  },

  async installs([source]) {
    (await import("./programs")).prepareOptionalTools();
    const { checkGitInstall, checkTarballs } = await import("./installs");
    await (source === "git" ? checkGitInstall() : checkTarballs());
  },

  /** Runs a TypeScript file, such as one of a package's `scripts/`. */
  run(args) {
    runCommand("tsx", args);
  },

  async screenshots([filter, waitMs]) {
    const { saveScreenshots } = await import("./screenshots");
    await saveScreenshots(filter, waitMs ? Number(waitMs) : undefined);
  },
};

const [name, ...args] = process.argv.slice(2);
if (Object.hasOwn(commands, name)) {
  await commands[name](args);
} else {
  console.error(`Usage: atelier ${Object.keys(commands).join(" | ")}`);
  process.exitCode = 1;
}
