import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entryNames, listLibraries } from "../workspace";

/** Declaration files by path, such as `brush/index.d.ts`. Files that no entry names are parts. */
export type Declarations = Map<string, string>;

const PART_ENDING = ".part";
/** The bundler ends a shared file's name with a dash and eight characters. */
const HASH_LENGTH = 9;

/** Whether a file is one that users can import. */
export function isEntry(path: string): boolean {
  return !path.endsWith(`${PART_ENDING}.d.ts`);
}

function withoutComments(source: string): string {
  const file = ts.createSourceFile("types.d.ts", source, ts.ScriptTarget.Latest);
  const text = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return text.printFile(file).replace(/^ +(private (?!constructor).*|#private;)\n/gm, "");
}

/** Names for a package's files that stay the same from build to build. */
function steadyNames(files: string[], entries: string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const file of files) {
    let stem = file.slice(0, -HASH_LENGTH);
    while ([...names.values()].includes(stem + PART_ENDING)) stem += "_";
    names.set(file, entries.includes(file) ? file : stem + PART_ENDING);
  }
  return names;
}

/** The types of the packages as they are built, without comments or private members. */
export function builtDeclarations(): Declarations {
  const declarations: Declarations = new Map();
  for (const { folder, directory, manifest } of listLibraries()) {
    const files = readdirSync(join(directory, "dist"))
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => file.replace(".d.ts", ""));
    const names = steadyNames(files.sort(), entryNames(manifest));
    for (const [file, name] of names) {
      const source = readFileSync(join(directory, "dist", `${file}.d.ts`), "utf8").replace(
        /(?<=['"]\.\/)[\w-]+(?=\.js['"])/g,
        (imported) => names.get(imported) ?? imported,
      );
      declarations.set(`${folder}/${name}.d.ts`, withoutComments(source));
    }
  }
  return declarations;
}
