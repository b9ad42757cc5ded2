import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";

export const siteRoot: string = join(workspaceRoot, "site");
/** Everything that is made from the workspace for Astro to read. Git ignores it. */
export const generatedRoot: string = join(siteRoot, "output");
/** Starlight reads Markdown from this folder only. Git ignores it. */
export const pagesRoot: string = join(siteRoot, "src/content/docs");
export const publicRoot: string = join(generatedRoot, "public");
export const cacheRoot: string = join(siteRoot, "node_modules/.cache");
export const distRoot: string = join(siteRoot, "dist");

/** The committed picture of an example, which may not exist. */
export function thumbnailFile(exampleId: string): string {
  return join(siteRoot, "thumbnails", `${exampleId}.webp`);
}

/** Writes a file, and the folders above it. */
export function write(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Puts a copy of `file` on the site at the path `url`, and returns `url`. */
export function publish(file: string, url: string): string {
  cpSync(file, join(publicRoot, url), { dereference: true });
  return url;
}
