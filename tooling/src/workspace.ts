import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds `pnpm-workspace.yaml`. */
export const workspaceRoot: string = resolve(fileURLToPath(import.meta.url), "../../..");

/** What everything is built to. It is the newest syntax that browserify can parse. */
export const SYNTAX_TARGET = "es2020";

/** The manifest fields that the tooling reads. */
export interface Manifest {
  name: string;
  description: string;
  exports: Record<string, unknown>;
  jsdelivr?: string;
  bin?: Record<string, string>;
  /** Sizes are minified bytes, or gzipped bytes with `gzip`. Limits are in kB. */
  "size-limit"?: { path: string; limit: string; gzip?: boolean }[];
  atelier?: {
    /** Maps a script bundle's file name in `dist/` to its entry. */
    bundles?: Record<string, string>;
    /** Libraries that `require` cannot load everywhere: ESM only, or reached by a subpath. */
    bundledInCommonJs?: string[];
    /** Set if the module entries do nothing but re-export other packages. */
    onlyReExports?: boolean;
  };
}

/** A folder under `packages/`. */
export interface WorkspacePackage {
  folder: string;
  directory: string;
  manifest: Manifest;
}

/** Reads the `package.json` in `directory`. */
export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as Manifest;
}

/** The names of a package's module entries: `index` for its main one, and each subpath's own. */
export function entryNames({ exports }: Manifest): string[] {
  // A plain string exposes a file as it is, such as the manifest or a script bundle.
  const subpaths = Object.keys(exports).filter((subpath) => typeof exports[subpath] !== "string");
  return subpaths.map((subpath) => subpath.slice(2) || "index");
}

/** Every package, in alphabetical order. */
export function listPackages(): WorkspacePackage[] {
  return readdirSync(join(workspaceRoot, "packages"))
    .sort()
    .map((folder) => ({ folder, directory: join(workspaceRoot, "packages", folder) }))
    .filter(({ directory }) => existsSync(join(directory, "package.json")))
    .map((entry) => ({ ...entry, manifest: readManifest(entry.directory) }));
}

/** The packages that sketches and programs load, which is all but the command. */
export function listLibraries(): WorkspacePackage[] {
  return listPackages().filter(({ manifest }) => !manifest.bin);
}
