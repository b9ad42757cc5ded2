import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "./process";
import { listLibraries, workspaceRoot } from "./workspace";

/** Gathers each package's scripts, and a tarball that npm can install, in `output/packages`. */
export function writePackages(): void {
  const folder = join(workspaceRoot, "output/packages");
  mkdirSync(folder, { recursive: true });
  runCommand("pnpm", ["--filter", "./packages/*", "pack", "--out", join(folder, "%s.tgz")]);
  for (const { directory, manifest } of listLibraries()) {
    for (const name of Object.keys(manifest.atelier?.bundles ?? {})) {
      copyFileSync(join(directory, "dist", name), join(folder, name));
    }
  }
  console.log(`The scripts and tarballs are in ${folder}.`);
}
