import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { listPackages } from "../src/workspace";

describe.each(listPackages())("$manifest.name, as built", ({ directory, manifest }) => {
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
});
