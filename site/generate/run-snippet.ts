// Runs a snippet in Chromium, for its test and for its picture.
import type { Harness, SketchPage } from "@p5-atelier/tooling";
import { fixedCanvasSize } from "../src/canvas-size";
import { gatherCalls } from "./calls/pages";
import { readLessons } from "./lessons";
import { readAssets, type Snippet } from "./snippets";

/** For a sketch that lays out a page, as a zine does. */
const WINDOW = { width: 840, height: 560 };

/** Every example of the reference, and every sketch of the lessons. */
export function listSnippets(): Snippet[] {
  return [
    ...gatherCalls().map(({ snippet }) => snippet),
    ...readLessons().flatMap(({ snippets }) => snippets),
  ];
}

export function serveAssets({ server }: Harness): void {
  for (const [name, content] of readAssets()) server.files.set(`/${name}`, content);
}

/** Opens a snippet, and waits until `setup` has ended or failed. */
export async function openSnippet(
  harness: Harness,
  { code, bundle }: Snippet,
  { minified = true, density = 1 } = {},
): Promise<SketchPage> {
  const flag = `atelierCore.whenP5((p5) => atelierCore.registerAddon(p5, { hooks: { afterSetup() { window.isSetUp = true; } } }));
    for (const type of ["error", "unhandledrejection"]) addEventListener(type, () => (window.isSetUp = true));`;
  harness.server.files.set("/flag.js", flag);
  const opened = await harness.open({
    minified,
    bundles: ["core", bundle],
    scripts: ["/flag.js"],
    sketch: code,
    context: { viewport: fixedCanvasSize(code) ?? WINDOW, deviceScaleFactor: density },
  });
  await opened.page.waitForFunction("window.isSetUp");
  return opened;
}
