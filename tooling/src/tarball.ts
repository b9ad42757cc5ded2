import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tryCommand } from "./process";
import { readManifest } from "./workspace";

/** Packs the package in the working directory as a release would, and lints that tarball. */
export function lintTarball(): void {
  const folder = mkdtempSync(join(tmpdir(), "p5-atelier-"));
  const tarball = join(folder, "package.tgz");
  const passed =
    tryCommand("pnpm", ["pack", "--out", tarball]) &&
    tryCommand("publint", [tarball, "--strict"]) &&
    // The command has no types to be wrong.
    (readManifest(".").bin !== undefined ||
      tryCommand("attw", [tarball, "--profile", "node16", "--format", "ascii"]));
  rmSync(folder, { recursive: true });
  if (!passed) process.exit(1);
}
