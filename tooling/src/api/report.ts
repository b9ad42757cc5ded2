// The report in `api/` is what has been released. It may grow, and nothing else.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { openHarness } from "../harness";
import { workspaceRoot } from "../workspace";
import { listBundleNames } from "./bundles";
import { builtDeclarations, type Declarations } from "./declarations";
import { compareDeclarations } from "./narrowing";

const FOLDER = join(workspaceRoot, "api");
const BUNDLES = "bundles.txt";

/** The released types. */
export function reportedDeclarations(): Declarations {
  const paths = readdirSync(FOLDER, { recursive: true, encoding: "utf8" });
  return new Map(
    paths
      .filter((path) => path.endsWith(".d.ts"))
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(FOLDER, path), "utf8")]),
  );
}

/** The released names of the script bundles. */
export function reportedBundleNames(): string[] {
  return readFileSync(join(FOLDER, BUNDLES), "utf8").split(/\r?\n/).filter(Boolean);
}

/** Brings the report up to date with the built packages, unless that would lose something. */
export async function updateReport(): Promise<void> {
  const harness = await openHarness();
  const names = await listBundleNames(harness).finally(() => harness.close());
  const declarations = builtDeclarations();
  const lost = [
    ...compareDeclarations(reportedDeclarations(), declarations).lost,
    ...reportedBundleNames().filter((name) => !names.includes(name)),
  ];
  if (lost.length > 0) throw new Error(`Released programs would break:\n${lost.join("\n")}`);
  rmSync(FOLDER, { recursive: true });
  for (const [path, text] of [...declarations, [BUNDLES, `${names.join("\n")}\n`]]) {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
    writeFileSync(join(FOLDER, path), text);
  }
}
