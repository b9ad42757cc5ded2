// Finds dead files and exports. What a package's entries export is public, and never dead.
import { existsSync, readdirSync, readFileSync } from "node:fs";

function workspaceOf(folder) {
  const { exports, atelier, bin } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const modules = Object.keys(exports)
    .map((subpath) => subpath.slice(2) || "index")
    .flatMap((name) => [`src/${name}.ts`, `src/${name}/index.ts`])
    .filter((file) => existsSync(`${folder}/${file}`));
  const others = ["src/**/*worker.ts", "bench/index.ts", "scripts/*.ts", "test/**/*.test.ts"];
  return {
    entry: [
      ...modules,
      ...Object.values(atelier?.bundles ?? {}),
      ...others,
      ...(bin ? ["src/main.ts", "src/page/*-script.ts"] : []),
    ],
    project: ["{src,bench,scripts,test}/**/*.ts", "!test/fixtures/**"],
  };
}

const folders = readdirSync("packages").map((name) => `packages/${name}`);

export default {
  include: ["files", "exports", "types"],
  // A type in an exported signature has to be exported from its file.
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ".": { project: [] },
    tooling: { entry: ["src/cli.ts", "test/*.test.ts"], project: ["{src,test}/**/*.ts"] },
    site: {
      entry: [
        "prettier.config.js",
        "scripts/*.ts",
        "src/{frame/index,frame/no-translations,offline/worker}.ts",
        "test/*.test.ts",
      ],
    },
    ...Object.fromEntries(folders.map((folder) => [folder, workspaceOf(folder)])),
  },
};
