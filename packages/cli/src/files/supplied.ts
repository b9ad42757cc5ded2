// The files that come with the command: p5, the bundles, types and templates.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** They lie beside the built command. */
export function suppliedFile(name: string): string {
  return fileURLToPath(new URL(`files/${name}`, import.meta.url));
}

export function suppliedNames(folder: string): string[] {
  return readdirSync(suppliedFile(folder)).sort();
}

/** The words after a tag in a sketch's opening comment, such as `// @bundles brush palette`. */
export function tagIn(source: string, tag: string): string[] | undefined {
  return new RegExp(`^// @${tag} (.+)`, "m").exec(source)?.[1].trim().split(/\s+/);
}

/** The file of a bundle that is given as `brush`, `brush-full` or `brush/brush-full.min.js`. */
export function bundleFile(name: string): string {
  return `${name.replace(/^.*\/|\.min\.js$/g, "")}.min.js`;
}
