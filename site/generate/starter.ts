import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sketchPage } from "@p5-atelier/tooling/pages";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import { zipSync } from "fflate";
import { NO_TRANSLATIONS_URL, p5Url } from "../src/catalog";
import { readLessons } from "./lessons";
import { publicRoot, write } from "./paths";
import { bundleFile, EVERY_PACKAGE } from "./snippets";

/** So that the same files make the same zip. */
const FIXED_DATE = "2026-01-01T12:00:00";

/** Zips a folder that runs the first sketch of "Get started" from a disk, with no network. */
export function publishStarter(): void {
  const published = (url: string): Buffer => readFileSync(join(publicRoot, url));
  const libraries = {
    "no-translations.js": published(NO_TRANSLATIONS_URL),
    "p5.js": published(p5Url(2, true)),
    "atelier.min.js": readFileSync(bundleFile(EVERY_PACKAGE)),
  };
  const scripts = [...Object.keys(libraries).map((name) => `libraries/${name}`), "sketch.js"];
  const folder = {
    "index.html": Buffer.from(sketchPage("My sketch", scripts)),
    "sketch.js": Buffer.from(readLessons()[0].snippets[0].code),
    libraries: {
      ...libraries,
      "p5-licence.txt": published("/files/p5/2/license.txt"),
      "atelier-licence.txt": readFileSync(join(workspaceRoot, "LICENSE")),
    },
  };
  write(
    join(publicRoot, "/files/my-sketch.zip"),
    zipSync({ "my-sketch": folder }, { mtime: FIXED_DATE }),
  );
}
