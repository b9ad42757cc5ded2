// Strict TypeScript, with every package at once, under both sets of p5 types that people use.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { entryNames, listLibraries, workspaceRoot } from "../src/workspace";
import { blocks } from "./readme-blocks";
import { DECLARED, GIVEN } from "./readme-context";

const modules = join(workspaceRoot, "tooling/node_modules");
const fixtures = join(workspaceRoot, "tooling/fixtures/types");
const P5_TYPES = {
  "p5 2's own types": ["p5/types/p5.d.ts", "p5/types/global.d.ts"],
  "@types/p5": ["p5-v1-types/index.d.ts", "p5-v1-types/global.d.ts"],
};

const entries = listLibraries().flatMap(({ directory, manifest }) =>
  entryNames(manifest).map((name) => [
    name === "index" ? manifest.name : `${manifest.name}/${name}`,
    [join(directory, "dist", `${name}.d.ts`)],
  ]),
);

/** Compiles files together, and returns the errors in them and in the packages' declarations. */
function errorsIn(files, [p5, global], settings = {}) {
  const sources = new Map(
    Object.entries(files).map(([name, text]) => [join(fixtures, name).replaceAll("\\", "/"), text]),
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: [],
    paths: {
      ...Object.fromEntries(entries),
      p5: [realpathSync(join(modules, p5))],
      "p5/global": [realpathSync(join(modules, global))],
    },
    ...settings,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes("node_modules"))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start, messageText }) => {
      const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      const message = ts.flattenDiagnosticMessageText(messageText, " ");
      return `${file?.fileName.split("/").at(-1)}: ${line?.trim()} ${message}`;
    });
}

/** A README's block as a module, with what it takes for granted. */
function moduleOf({ code }) {
  const given = [GIVEN, DECLARED].map(
    (table) => Object.entries(table).find(([words]) => code.includes(words))?.[1],
  );
  return `${given[1] ?? given[0] ?? ""}\n${code}`;
}

describe.each(Object.entries(P5_TYPES))("under %s", (_title, p5Types) => {
  const fixture = (name) => readFileSync(join(fixtures, name), "utf8");

  it.each(readdirSync(fixtures))("%s compiles", (name) => {
    expect(errorsIn({ [name]: fixture(name) }, p5Types)).toEqual([]);
  });

  it("the READMEs' snippets compile", () => {
    const snippets = blocks
      .filter(({ language }) => language === "js")
      .map((block) => [`${block.name.replace(/\W/g, "-")}.js`, moduleOf(block)]);
    const files = { "global.ts": fixture("global.ts"), ...Object.fromEntries(snippets) };
    // They are JavaScript, so their own parameters and variables have no types.
    const settings = { allowJs: true, checkJs: true, noEmit: true, noImplicitAny: false };
    expect(errorsIn(files, p5Types, { ...settings, types: ["node"] })).toEqual([]);
  });
});
