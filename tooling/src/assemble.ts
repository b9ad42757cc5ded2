// An install from the git URL gets the root package, which cannot depend on workspace packages.
// So it carries a copy of the meta-package with everything bundled in.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { entryNames, listPackages, readManifest, SYNTAX_TARGET, workspaceRoot } from "./workspace";

const source = join(workspaceRoot, "packages/atelier");
const target = join(workspaceRoot, "dist");

/** Copies every package's types, and points their imports of each other at the copies. */
function copyTypes(): void {
  for (const { folder, directory } of listPackages()) {
    for (const name of readdirSync(join(directory, "dist")).filter((file) =>
      /\.d\.c?ts$/.test(file),
    )) {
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
  copyTypes();
  copyFileSync(join(source, "dist/atelier.min.js"), join(target, "atelier.min.js"));
}
