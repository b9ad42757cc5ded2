import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { build, type Options } from "tsup";
import { inlineWorker } from "./inline-worker";
import { readManifest, workspaceRoot, type Manifest } from "./workspace";

const tsconfig = join(workspaceRoot, "tooling/tsconfig.base.json");

/** Export `.` is built from `src/index.ts`, and `./name` from `src/name.ts` or `src/name/index.ts`. */
function moduleEntries(manifest: Manifest): Record<string, string> {
  const entries: Record<string, string> = {};
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    // A plain string exposes a file as it is, such as the manifest or a script bundle.
    if (typeof target === "string") continue;
    const name = subpath === "." ? "index" : subpath.slice(2);
    entries[name] = existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
  }
  return entries;
}

/** Builds the package in the working directory: ESM, CJS, types and script bundles. */
export async function buildPackage(): Promise<void> {
  const manifest = readManifest(".");
  const entries = moduleEntries(manifest);
  const onlyReExports = manifest.atelier?.onlyReExports ?? false;
  await build({
    config: false,
    entry: entries,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    // Entries of one package share their classes and state, in CJS too.
    splitting: true,
    clean: true,
    // The meta-package imports its own subpaths.
    external: [manifest.name],
    dts: !onlyReExports,
    // tsup has its own copy of esbuild, whose types are the same but not identical.
    esbuildPlugins: [inlineWorker] as Options["esbuildPlugins"],
    tsconfig,
  });
  // Such entries are their own declarations, and bundling those would lose the namespaces' members.
  for (const [name, entry] of Object.entries(onlyReExports ? entries : {})) {
    for (const extension of ["d.ts", "d.cts"]) copyFileSync(entry, `dist/${name}.${extension}`);
  }
  for (const [file, entry] of Object.entries(manifest.atelier?.bundles ?? {})) {
    await bundle({
      entryPoints: [entry],
      outfile: `dist/${file}`,
      bundle: true,
      minify: true,
      format: "iife",
      plugins: [inlineWorker],
      target: "es2022",
      banner: { js: `/*! ${manifest.name} | MIT licence */` },
      tsconfig,
    });
  }
  copyFileSync(join(workspaceRoot, "LICENSE"), "dist/LICENSE");
}
