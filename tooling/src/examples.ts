import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listPackages, type WorkspacePackage } from "./workspace";

/** p5's major version: 1 is 1.11. */
export type P5Version = 1 | 2;

/** One sketch file in a package's `examples/`, described by its opening comment. */
export interface Example {
  /** For example `brush/meadow`. */
  id: string;
  folder: string;
  title: string;
  description: string;
  /** The versions that it runs on, newest first. Empty for a page without p5. */
  p5Versions: P5Version[];
  /** URL paths of the bundles that it needs, and last its own source. */
  scripts: string[];
}

/** The URL path of a bundle, given as `brush` (its default bundle) or `brush/file.min.js`. */
export function bundleUrl(name: string): string {
  const [folder, file] = name.split("/");
  if (file) return `/packages/${folder}/dist/${file}`;
  const bundle = listPackages().find((entry) => entry.folder === folder)?.manifest.jsdelivr;
  if (!bundle) throw new Error(`No package "${folder}" with a script bundle.`);
  return `/packages/${folder}/${bundle.replace("./", "")}`;
}

function readExample({ folder, directory }: WorkspacePackage, file: string): Example {
  const source = readFileSync(join(directory, "examples", file), "utf8");
  const header = (/^(\/\/.*\r?\n)+/.exec(source)?.[0] ?? "")
    .split("\n")
    .map((line) => line.slice(2).trim());
  const tag = (name: string): string[] | undefined =>
    header
      .find((line) => line.startsWith(`@${name} `))
      ?.split(/\s+/)
      .slice(1);
  const [title, ...description] = header.filter((line) => line && !line.startsWith("@"));
  if (!title) throw new Error(`${folder}/examples/${file} must open with a "// Title" line.`);
  const versions = tag("p5") ?? ["2", "1"];
  return {
    id: `${folder}/${file.replace(/\.js$/, "")}`,
    folder,
    title,
    description: description.join(" "),
    p5Versions: ([2, 1] as const).filter((version) => versions.includes(String(version))),
    scripts: [
      ...(tag("bundles") ?? [folder]).map(bundleUrl),
      `/packages/${folder}/examples/${file}`,
    ],
  };
}

/** Every example of every package. */
export function listExamples(): Example[] {
  return listPackages().flatMap((entry) => {
    const directory = join(entry.directory, "examples");
    const files = existsSync(directory) ? readdirSync(directory).sort() : [];
    return files.filter((file) => file.endsWith(".js")).map((file) => readExample(entry, file));
  });
}
