import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { parse } from "acorn";
import browserify from "browserify";
import { describe, expect, it } from "vitest";
import { listLibraries } from "../src/workspace";

describe.each(listLibraries())("$manifest.name, as built", ({ directory, manifest }) => {
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => typeof target !== "string")
    .map(([subpath]) => manifest.name + subpath.slice(1));

  const exportNames = (type, load) => {
    const program = `console.log(JSON.stringify(Object.keys(${load}).sort()))`;
    const args = [`--input-type=${type}`, "--eval", program];
    return JSON.parse(execFileSync(process.execPath, args, { cwd: directory, encoding: "utf8" }));
  };

  it.each(entries)("%s loads in Node with the same exports from import and require", (entry) => {
    const imported = exportNames("module", `await import("${entry}")`);
    expect(exportNames("commonjs", `require("${entry}")`)).toEqual(imported);
  });

  it("is ES2020", () => {
    const files = readdirSync(join(directory, "dist")).filter((file) => /\.c?js$/.test(file));
    const newer = files.filter((file) => {
      const source = readFileSync(join(directory, "dist", file), "utf8");
      try {
        return !parse(source, { ecmaVersion: 2020, sourceType: "module" });
      } catch {
        return true;
      }
    });
    expect([files.length > 0, newer]).toEqual([true, []]);
  });

  // browserify knows nothing of subpaths, by which the meta-package reaches the others.
  it.skipIf(manifest.atelier.onlyReExports)("can be bundled by browserify", async () => {
    const bundler = browserify().require(join(directory, manifest.main), { expose: "ours" });
    const bundle = await promisify((done) => bundler.exclude("p5").bundle(done))();
    const program = `${bundle}\nconsole.log(JSON.stringify(Object.keys(require("ours")).sort()))`;
    const output = execFileSync(process.execPath, { input: program, encoding: "utf8" });
    expect(JSON.parse(output)).toEqual(exportNames("commonjs", `require("${manifest.name}")`));
  });
});
