import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { build, type Options } from "tsup";
import { inlineWorker } from "./inline-worker";
import { entryNames, readManifest, SYNTAX_TARGET, workspaceRoot, type Manifest } from "./workspace";

const tsconfig = join(workspaceRoot, "tooling/tsconfig.base.json");

/** Export `.` is built from `src/index.ts`, and `./name` from `src/name.ts` or `src/name/index.ts`. */
function moduleEntries(manifest: Manifest): Record<string, string> {
  const sourceOf = (name: string): string =>
    existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
  return Object.fromEntries(entryNames(manifest).map((name) => [name, sourceOf(name)]));
}

/** In a namespace, the bundler takes a type from another file for a value. */
function withTypesAsTypes(types: string, wholePackage: string): string {
  return types.replace(/^declare const (\w+): typeof (\w+);/gm, (line, alias, name) =>
    new RegExp(`^(type|interface) ${name}\\b`, "m").test(wholePackage)
      ? `type ${alias} = ${name};`
      : line,
  );
}

/** Writes `.d.ts` files, and `.d.cts` copies of them, which takes half the time of making both. */
async function buildTypes(manifest: Manifest, entries: Record<string, string>): Promise<void> {
  if (manifest.atelier?.onlyReExports) {
    // Such entries are their own declarations, and bundling would lose the namespaces' members.
    for (const [name, entry] of Object.entries(entries)) copyFileSync(entry, `dist/${name}.d.ts`);
  } else {
    const compilerOptions = { types: [join(workspaceRoot, "tooling/inline-worker.d.ts")] };
    const dts = { only: true, compilerOptions };
    await build({ config: false, entry: entries, format: "esm", dts, tsconfig });
  }
  const files = readdirSync("dist").filter((name) => name.endsWith(".d.ts"));
  const texts = files.map((file) => readFileSync(`dist/${file}`, "utf8"));
  files.forEach((file, index) => {
    const types = withTypesAsTypes(texts[index], texts.join("\n"));
    writeFileSync(`dist/${file}`, types);
    const commonJs = types.replace(/(['"]\.\/[\w-]+)\.js(?=['"])/g, "$1.cjs");
    writeFileSync(`dist/${file.replace(/ts$/, "cts")}`, commonJs);
  });
}

/** Builds the package in the working directory: ESM, CJS, types and script bundles. */
export async function buildPackage(): Promise<void> {
  const manifest = readManifest(".");
  const entries = moduleEntries(manifest);
  rmSync("dist", { recursive: true, force: true });
  for (const format of ["esm", "cjs"] as const) {
    await build({
      config: false,
      entry: entries,
      format,
      noExternal: format === "cjs" ? manifest.atelier?.bundledInCommonJs : undefined,
      platform: "neutral",
      target: SYNTAX_TARGET,
      // Entries of one package share their classes and state, in CJS too.
      splitting: true,
      // The meta-package imports its own subpaths.
      external: [manifest.name],
      // tsup has its own copy of esbuild, whose types are the same but not identical.
      esbuildPlugins: [inlineWorker] as Options["esbuildPlugins"],
      tsconfig,
    });
  }
  await buildTypes(manifest, entries);
  for (const [file, entry] of Object.entries(manifest.atelier?.bundles ?? {})) {
    await bundle({
      entryPoints: [entry],
      outfile: `dist/${file}`,
      bundle: true,
      minify: true,
      format: "iife",
      plugins: [inlineWorker],
      target: SYNTAX_TARGET,
      banner: { js: `/*! ${manifest.name} | MIT licence */` },
      tsconfig,
    });
  }
  copyFileSync(join(workspaceRoot, "LICENSE"), "dist/LICENSE");
}
