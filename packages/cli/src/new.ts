// `p5-atelier new`: a folder that opens from disk.
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { bundleFile, suppliedFile, suppliedNames, tagIn } from "./files/supplied";
import { Failure, misuse } from "./options/failure";
import { readChoice, readFlags } from "./options/flags";

/** What declares each bundle's globals to an editor. */
const GLOBAL_TYPES: Record<string, string> = {
  "brush-full.min.js":
    'import type * as full from "./brush/full.js";\n\ndeclare global {\n  const brush: typeof full;\n}',
  "palette.min.js": 'import "./palette/index.js";',
  "easycam.min.js": 'import "./easycam/global.js";',
  "zine.min.js": 'import "./zine/drop-in.js";',
};

const EDITOR_SETTINGS = {
  compilerOptions: {
    target: "es2022",
    module: "preserve",
    skipLibCheck: true,
    paths: { p5: ["./types/p5/p5.d.ts"], "p5/global": ["./types/p5/global.d.ts"] },
  },
  include: ["*.js", "types/sketch.d.ts"],
};

function pageOf(title: string, scripts: string[]): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`)}</title>
    <link rel="icon" href="data:," />
    <style>
      body { margin: 0; }
      canvas { display: block; }
    </style>
${scripts.map((file) => `    <script src="libraries/${file}"></script>`).join("\n")}
  </head>
  <body>
    <script src="sketch.js"></script>
  </body>
</html>
`;
}

function requireEmpty(folder: string): void {
  if (!lstatSync(folder, { throwIfNoEntry: false })) return;
  // A repository that has just been made holds only hidden files.
  const isEmpty =
    existsSync(folder) &&
    statSync(folder).isDirectory() &&
    readdirSync(folder).every((name) => name.startsWith("."));
  if (!isEmpty)
    throw new Failure(
      `"${folder}" exists already, and nothing in it was changed. Choose another name.`,
    );
}

/** Returns what to tell the user. */
export function createSketch(args: string[]): string {
  const flags = readFlags(args, { template: "string" });
  const [folder, extra] = flags.positionals;
  if (!folder || extra !== undefined)
    misuse("give one name for the sketch's folder: p5-atelier new my-sketch");
  const templates = suppliedNames("templates").map((file) => basename(file, ".js"));
  const template = readChoice("template", flags.get("template"), templates) ?? "brush";
  requireEmpty(folder);

  const source = readFileSync(suppliedFile(`templates/${template}.js`), "utf8");
  const bundles = (tagIn(source, "bundles") ?? []).map(bundleFile);
  const place = (path: string): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  const copy = (from: string, to: string): void => copyFileSync(suppliedFile(from), place(to));
  writeFileSync(place("sketch.js"), source);
  writeFileSync(
    place("index.html"),
    pageOf(basename(resolve(folder)), ["offline.js", "p5.min.js", ...bundles]),
  );
  copy("offline.js", "libraries/offline.js");
  copy("p5-2.min.js", "libraries/p5.min.js");
  copy("p5-license.txt", "libraries/p5-license.txt");
  for (const file of bundles) copy(`bundles/${file}`, `libraries/${file}`);
  for (const name of ["p5", "core", ...bundles.map((file) => file.split(/[-.]/)[0])]) {
    for (const file of suppliedNames(`types/${name}`))
      copy(`types/${name}/${file}`, `types/${name}/${file}`);
  }
  const declarations = ['import "./p5/global.js";', ...bundles.map((file) => GLOBAL_TYPES[file])];
  writeFileSync(place("types/sketch.d.ts"), `${declarations.join("\n")}\n`);
  writeFileSync(place("jsconfig.json"), `${JSON.stringify(EDITOR_SETTINGS, null, 2)}\n`);
  return `Made ${folder}. Open its index.html in a browser, and edit sketch.js.`;
}
