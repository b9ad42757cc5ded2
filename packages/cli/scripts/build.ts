// The command is built whole, with every file that it serves, so that it needs nothing installed.
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { copyTypes } from "@p5-atelier/tooling/assemble";
import { listLibraries, workspaceRoot } from "@p5-atelier/tooling/workspace";
import { build } from "esbuild";

const FILES = "dist/cli/files";

const COPIES = {
  "p5-2.min.js": "p5/lib/p5.min.js",
  "p5-1.min.js": "p5-v1/lib/p5.min.js",
  "p5.sound.min.js": "p5-v1/lib/addons/p5.sound.min.js",
  "p5-license.txt": "p5/license.txt",
  "types/p5": "p5/types",
  "mediabunny.min.mjs": "mediabunny/dist/bundles/mediabunny.min.mjs",
  "mediabunny-license.txt": "mediabunny/LICENSE",
};

/** The licences of the libraries that some source files are from. */
function noticesOf(inputs: string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    ) as Record<string, string>;
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  return notices.join("\n\n");
}

rmSync("dist", { recursive: true, force: true });
const shared = { bundle: true, metafile: true, tsconfigRaw: "{}", logLevel: "error" } as const;
const results = await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/main.ts"],
    outdir: "dist/cli",
    platform: "node",
    format: "esm",
    target: "node20",
    // Puppeteer's parts for other browsers, and for downloading one, are then never loaded.
    splitting: true,
    minify: true,
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  }),
  build({
    ...shared,
    entryPoints: {
      page: "src/page/page-script.ts",
      recorder: "src/page/recorder-script.ts",
      offline: "src/page/offline-script.ts",
    },
    outdir: FILES,
    format: "iife",
    target: "es2022",
    minify: true,
  }),
]);

for (const [name, source] of Object.entries(COPIES)) {
  cpSync(join("node_modules", source), join(FILES, name), { recursive: true, dereference: true });
}
cpSync("templates", join(FILES, "templates"), { recursive: true });
mkdirSync(join(FILES, "bundles"));
for (const { directory, manifest } of listLibraries()) {
  for (const file of Object.keys(manifest.atelier?.bundles ?? {})) {
    copyFileSync(join(directory, "dist", file), join(FILES, "bundles", file));
  }
}
copyTypes(FILES, /\.d\.ts$/, ["core", "brush", "palette", "easycam", "zine"]);
writeFileSync(join(FILES, "nothing.js"), "");
writeFileSync(
  "dist/cli/NOTICES.txt",
  noticesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)).filter(existsSync)),
);
copyFileSync(join(workspaceRoot, "LICENSE"), "dist/LICENSE");
