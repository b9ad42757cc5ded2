import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listExamples, type Example } from "@p5-atelier/tooling/examples";
import { sketchPage } from "@p5-atelier/tooling/pages";
import { workspaceRoot, type WorkspacePackage } from "@p5-atelier/tooling/workspace";
import { p5Scripts, p5Url, type Sketch } from "../src/catalog";
import { filesIn } from "./files";
import { publicRoot, publish, thumbnailFile, write } from "./paths";

/** Puts a file of the workspace on the site, and returns its URL. */
export function publishSource(path: string): string {
  return publish(join(workspaceRoot, path), posix.join("/files", path));
}

function publishP5(): void {
  for (const version of [1, 2] as const) {
    const folder = join(workspaceRoot, "tooling/node_modules", version === 1 ? "p5-v1" : "p5");
    publish(join(folder, "lib/p5.min.js"), p5Url(version));
    publish(join(folder, "lib/p5.js"), p5Url(version, true));
    publish(join(folder, "license.txt"), `/files/p5/${version}/license.txt`);
  }
}

function publishSketch({ scripts, ...example }: Example): Sketch {
  const source = scripts[scripts.length - 1];
  const folder = posix.dirname(source);
  const assets = filesIn(join(workspaceRoot, folder)).filter((name) => !/^[^/]+\.js$/.test(name));
  for (const name of assets) publishSource(`${folder}/${name}`);

  // Whoever edits an example may want the paints and the other extras.
  const urls = scripts.map((path) =>
    publishSource(path.replace("/brush.min.js", "/brush-full.min.js")),
  );
  const pageUrl = urls[urls.length - 1].replace(/\.js$/, ".html");
  const p5 = p5Scripts(example.p5Versions.at(0));
  write(
    join(publicRoot, pageUrl),
    sketchPage(
      example.title,
      [...p5, ...urls].map((url) => posix.relative(posix.dirname(pageUrl), url)),
    ),
  );

  const thumbnail = thumbnailFile(example.id);
  return {
    ...example,
    code: readFileSync(join(workspaceRoot, source), "utf8"),
    bundleUrls: urls.slice(0, -1),
    pageUrl,
    assets,
    thumbnailUrl: existsSync(thumbnail)
      ? publish(thumbnail, `/thumbnails/${example.id}.webp`)
      : undefined,
  };
}

/** Publishes p5 and each example whose package and bundles are built. */
export function publishSketches(packages: WorkspacePackage[]): Sketch[] {
  publishP5();
  return listExamples()
    .filter(({ folder }) => packages.some((entry) => entry.folder === folder))
    .filter(({ scripts }) => scripts.every((path) => existsSync(join(workspaceRoot, path))))
    .map(publishSketch);
}
