import { existsSync } from "node:fs";
import { join } from "node:path";
import { listPackages } from "@p5-atelier/tooling/workspace";
import {
  EDITOR_URL,
  type CallPage,
  type Catalog,
  type Link,
  type Package,
  type Sketch,
} from "../src/catalog";
import { publishCallPages } from "./calls/pages";
import { writeGuides, type Guide } from "./guides";
import { writeLessons } from "./lessons";
import { writeReference } from "./reference";
import { publishSketches } from "./sketches";
import { EVERY_PACKAGE, liveSketch, publishAssets } from "./snippets";

const BLANK = `function setup() {
  createCanvas(600, 600);
  background("ivory");
  brush.scaleBrushes(3);

  // Your picture goes here.
}
`;

function sidebarOf(
  packages: Package[],
  guides: Guide[],
  [start, ...lessons]: Link[],
): Catalog["sidebar"] {
  const pagesOf = (folder?: string): Link[] =>
    guides.filter((guide) => guide.folder === folder).map(({ label, link }) => ({ label, link }));
  const groups = packages.map(({ folder, referenceUrl, references }) => ({
    label: folder,
    collapsed: true,
    items: [
      ...pagesOf(folder),
      ...(referenceUrl ? [{ label: "Functions", link: referenceUrl }] : []),
      ...(references.length > 0 ? [{ label: "Types", collapsed: true, items: references }] : []),
    ],
  }));
  return [
    start,
    { label: "Lessons", collapsed: false, items: lessons },
    { label: "Editor", link: EDITOR_URL },
    { label: "Gallery", link: "/examples/" },
    { label: "Reference", link: "/api/" },
    ...groups,
    { label: "The project", collapsed: true, items: pagesOf(undefined) },
  ];
}

function blankSketch(): Sketch {
  const sketch = liveSketch({ id: "blank", code: BLANK, bundle: EVERY_PACKAGE }, "My sketch");
  return { ...sketch, id: "my-sketch", p5Versions: [2, 1] };
}

/** Writes the pages and files of every built package, and says what there is. */
export async function gatherWorkspace(): Promise<{ catalog: Catalog; calls: CallPage[] }> {
  const built = listPackages().filter(({ directory }) => existsSync(join(directory, "dist")));
  if (built.length === 0) throw new Error("No package is built. Run `pnpm build` first.");
  publishAssets();
  const sketches = publishSketches(built);
  const guides = writeGuides(built, sketches);
  const calls = publishCallPages();
  const taken = new Set(calls.flatMap(({ url, folder }) => [url.toLowerCase(), `/api/${folder}/`]));
  const references = await writeReference(
    built.filter(({ manifest }) => !manifest.bin),
    taken,
  );
  const packages = built.map(({ folder, manifest }) => ({
    folder,
    name: manifest.name,
    description: manifest.description,
    guideUrl: guides.find((guide) => guide.folder === folder)?.link,
    referenceUrl: taken.has(`/api/${folder}/`) ? `/api/${folder}/` : undefined,
    references: references.get(folder) ?? [],
  }));
  const sidebar = sidebarOf(packages, guides, writeLessons());
  return { catalog: { packages, sketches, blank: blankSketch(), sidebar }, calls };
}
