import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { listPackages } from "../src/workspace";

/** Which parts each part imports. A part is a folder, or a file that lies directly in `src/`. */
function importsOf(source) {
  const partOf = (file) => dirname(relative(source, file)).replace(/^\.$/, relative(source, file));
  const imports = new Map();
  for (const name of readdirSync(source, { recursive: true }).filter((it) => it.endsWith(".ts"))) {
    const file = join(source, name);
    const targets = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => join(dirname(file), fileName))
      .flatMap((path) => [`${path}.ts`, join(path, "index.ts")].find(existsSync) ?? [])
      .map(partOf)
      .filter((part) => part !== partOf(file));
    imports.set(partOf(file), new Set([...(imports.get(partOf(file)) ?? []), ...targets]));
  }
  return imports;
}

it.each(listPackages())("$folder has no cycle among its folders", ({ directory }) => {
  const imports = importsOf(join(directory, "src"));
  const cyclic = [...imports.keys()].filter((part) => {
    const reached = new Set(imports.get(part));
    for (const next of reached) for (const further of imports.get(next) ?? []) reached.add(further);
    return reached.has(part);
  });
  expect(imports.size).toBeGreaterThan(1);
  expect(cyclic).toEqual([]);
});
