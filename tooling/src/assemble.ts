// An install from the git URL gets the root package, which cannot depend on workspace packages.
// So it carries a copy of the meta-package with everything bundled in.
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { entryNames, listLibraries, readManifest, SYNTAX_TARGET, workspaceRoot } from "./workspace";

const source = join(workspaceRoot, "packages/atelier");
const target = join(workspaceRoot, "dist");

/** Copies packages' types into `types/` in a folder, and points their imports at the copies. */
export function copyTypes(target: string, ending: RegExp, only?: string[]): void {
  for (const { folder, directory } of listLibraries()) {
    if (only && !only.includes(folder)) continue;
    for (const name of readdirSync(join(directory, "dist")).filter((file) => ending.test(file))) {
      const file = join(target, folder === "atelier" ? "" : `types/${folder}`, name);
      const extension = name.endsWith(".cts") ? "cjs" : "js";
      const types = readFileSync(join(directory, "dist", name), "utf8").replace(
        /(?<=(?:from |import |import\()['"])@p5-atelier\/([\w-]+)(?:\/([\w-]+))?/g,
        (_, other: string, entry: string = "index") =>
          `./${relative(dirname(file), join(target, "types", other, `${entry}.${extension}`)).replaceAll("\\", "/")}`,
      );
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, types);
    }
  }
}

/** Writes the self-contained copy to `dist/` at the root. The packages must be built. */
export async function assemble(): Promise<void> {
  const names = entryNames(readManifest(source));
  rmSync(target, { recursive: true, force: true });
  for (const format of ["esm", "cjs"] as const) {
    await build({
      entryPoints: names.map((name) => join(source, "dist", `${name}.js`)),
      outdir: target,
      outExtension: { ".js": format === "esm" ? ".js" : ".cjs" },
      bundle: true,
      format,
      splitting: format === "esm",
      target: SYNTAX_TARGET,
      external: ["p5", "p5-atelier"],
      tsconfigRaw: "{}",
      logLevel: "error",
    });
  }
  copyTypes(target, /\.d\.c?ts$/);
  cpSync(join(workspaceRoot, "packages/cli/dist/cli"), join(target, "cli"), { recursive: true });
  copyFileSync(join(source, "dist/atelier.min.js"), join(target, "atelier.min.js"));
}
