import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listPackages, workspaceRoot } from "../workspace";
import { APP_TOOLS, checkApp, checkNode, inScratchFolder, install, run } from "./app";
import { checkCommand } from "./command";
import { checkScripts } from "./scripts";

/** Packs the built packages, and uses them from outside the checkout. */
export function checkTarballs(): Promise<void> {
  return inScratchFolder(async (folder, harness) => {
    run(
      workspaceRoot,
      "npx",
      "-y",
      "pnpm@10",
      "--filter",
      "./packages/*",
      "pack",
      "--out",
      join(folder, "%s.tgz"),
    );
    const tarballOf = (name: string): string =>
      join(folder, `${name.replace("@", "").replace("/", "-")}.tgz`);

    const single = install(
      join(folder, "single"),
      ["@p5-atelier/core", "@p5-atelier/palette"].map(tarballOf),
    );
    const { packages } = JSON.parse(readFileSync(join(single, "package-lock.json"), "utf8")) as {
      packages: object;
    };
    const installed = Object.keys(packages)
      .filter(Boolean)
      .map((path) => path.replace("node_modules/", ""));
    assert.deepEqual(installed, [
      "@p5-atelier/core",
      "@p5-atelier/palette",
      "@rgrove/parse-xml",
      "culori",
      "fflate",
      "simplex-noise",
    ]);
    console.log("✓ one package brings only core and its own libraries");

    const tarballs = listPackages().map(({ manifest }) => tarballOf(manifest.name));
    const app = install(join(folder, "app"), [...tarballs, ...APP_TOOLS]);
    checkNode(app);
    checkCommand(app);
    await checkApp(app, harness, ["instance", "global"], { bytes: 2000 });
    await checkScripts(app, harness);
  });
}

/** Installs the last commit from its git URL, which builds the whole workspace. */
export function checkGitInstall(): Promise<void> {
  return inScratchFolder(async (folder, harness) => {
    const app = install(join(folder, "app"), [
      `git+${pathToFileURL(workspaceRoot).href}`,
      ...APP_TOOLS,
    ]);
    checkNode(app);
    checkCommand(app);
    // About 2 kB of the bundled-in libraries survives tree-shaking. And p5 takes the app's bundle
    // for a sketch, and objects because the minifier happens to name something PI.
    await checkApp(app, harness, ["instance"], { bytes: 4000, warning: /is being redeclared/ });
  });
}
