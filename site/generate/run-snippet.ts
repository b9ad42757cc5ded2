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

const FLAG = `atelierCore.whenP5((p5) => atelierCore.registerAddon(p5, { hooks: { afterSetup() { window.isSetUp = true; } } }));
  for (const type of ["error", "unhandledrejection"]) addEventListener(type, () => (window.isSetUp = true));`;

/** Shows a snippet in a tab, and waits until `setup` has ended or failed. */
export async function loadSnippet(
  harness: Harness,
  { page }: SketchPage,
  { code, bundle }: Snippet,
  minified = true,
): Promise<void> {
  harness.server.files.set("/flag.js", FLAG);
  const path = harness.publish({
    minified,
    bundles: ["core", bundle],
    scripts: ["/flag.js"],
    sketch: code,
  });
  await page.setViewportSize(fixedCanvasSize(code) ?? WINDOW);
  await page.goto(harness.server.origin + path, { timeout: 120_000 });
  await page.waitForFunction("window.isSetUp", null, { polling: 10, timeout: 120_000 });
}
