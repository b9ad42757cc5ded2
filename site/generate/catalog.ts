import { existsSync } from "node:fs";
import { join } from "node:path";
import { listPackages } from "@p5-atelier/tooling/workspace";
import type { Catalog, Link, Package } from "../src/catalog";
import { writeGuides, type Guide } from "./guides";
import { writeReference } from "./reference";
import { publishSketches } from "./sketches";

function sidebarOf(packages: Package[], guides: Guide[]): Catalog["sidebar"] {
  const pagesOf = (folder?: string): Link[] =>
    guides.filter((guide) => guide.folder === folder).map(({ label, link }) => ({ label, link }));
  const groups = packages.map(({ folder, references }) => ({
    label: folder,
    collapsed: true,
    items: [
      ...pagesOf(folder),
      ...(references.length > 0
        ? [{ label: "API reference", collapsed: true, items: references }]
        : []),
    ],
  }));
  const [start, ...project] = pagesOf(undefined);
  return [
    start,
    { label: "Gallery", link: "/examples/" },
    { label: "API reference", link: "/api/" },
    ...groups,
    { label: "The project", collapsed: true, items: project },
  ];
}

/** Writes the pages and files of every built package, and says what there is. */
export async function gatherWorkspace(): Promise<Catalog> {
  const built = listPackages().filter(({ directory }) => existsSync(join(directory, "dist")));
  if (built.length === 0) throw new Error("No package is built. Run `pnpm build` first.");
  const sketches = publishSketches(built);
  const guides = writeGuides(built, sketches);
  const references = await writeReference(built.filter(({ manifest }) => !manifest.bin));
  const packages = built.map(({ folder, manifest }) => ({
    folder,
    name: manifest.name,
    description: manifest.description,
    guideUrl: guides.find((guide) => guide.folder === folder)?.link,
    references: references.get(folder) ?? [],
  }));
  return { packages, sketches, sidebar: sidebarOf(packages, guides) };
}
