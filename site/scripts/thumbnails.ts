// Photographs the examples that have no thumbnail, or all those whose id contains an argument.
// With --reuse, a picture that `pnpm screenshots` saved is taken instead of running the example.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { openHarness, waitForPicture, type Harness } from "@p5-atelier/tooling";
import { listExamples, type Example } from "@p5-atelier/tooling/examples";
import { exampleUrl } from "@p5-atelier/tooling/pages";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import sharp from "sharp";
import { thumbnailFile, write } from "../generate/paths";
import { fixedCanvasSize } from "../src/canvas-size";

const WINDOW = { width: 1080, height: 720 };
const BUDGET_BYTES = 18_000;
/** Widths and qualities, tried in turn. Grainy pictures need the later ones. */
const ATTEMPTS = [
  [720, 75],
  [720, 55],
  [600, 55],
  [600, 35],
  [480, 40],
  [420, 25],
  [330, 25],
];
/** Sketches that build up a picture get this many frames, or this long. */
const SETTLE = { frames: 120, ms: 6000 };

async function photograph(harness: Harness, example: Example): Promise<Buffer> {
  const code = readFileSync(join(workspaceRoot, example.scripts.at(-1) ?? ""), "utf8");
  const canvas = fixedCanvasSize(code);
  // Under a shallow canvas there is room to show its controls.
  const viewport = canvas && { ...canvas, height: Math.max(canvas.height, canvas.width / 1.75) };
  const { page, problems } = await harness.visit(exampleUrl(example), {
    viewport: viewport ? { ...viewport, height: Math.round(viewport.height) } : WINDOW,
  });
  await page.evaluate(async ({ frames, ms }) => {
    const deadline = performance.now() + ms;
    for (let frame = 0; frame < frames && performance.now() < deadline; frame++) {
      await new Promise(requestAnimationFrame);
    }
  }, SETTLE);
  for (const problem of problems) console.warn(`${example.id}: ${problem}`);
  await waitForPicture(page);
  const picture = await page.screenshot({ timeout: 60_000 });
  // Beside an upright canvas there is only blank page.
  const canvases = await page.locator("canvas:visible").all();
  const box = canvases.length === 1 ? await canvases[0].boundingBox() : null;
  return box && box.height > box.width ? page.screenshot({ clip: box }) : picture;
}

async function shrink(picture: Buffer): Promise<Buffer> {
  const trimmed = sharp(picture).trim({ background: "#fff", threshold: 1 });
  const { data, info } = await trimmed.raw().toBuffer({ resolveWithObject: true });
  const [r, g, b] = data;
  const shape = info.width / info.height;
  const fit = shape > 1.35 && shape < 1.65 ? "cover" : "contain";
  for (const [width, quality] of ATTEMPTS) {
    const image = await sharp(data, { raw: info })
      .resize(width, width / 1.5, { fit, background: { r, g, b } })
      .webp({ quality })
      .toBuffer();
    if (image.length <= BUDGET_BYTES) return image;
  }
  throw new Error(`The picture does not fit in ${BUDGET_BYTES} bytes.`);
}

const { values, positionals: filters } = parseArgs({
  options: { reuse: { type: "boolean" } },
  allowPositionals: true,
});
const wanted = listExamples().filter(({ id }) =>
  filters.length > 0 ? filters.some((text) => id.includes(text)) : !existsSync(thumbnailFile(id)),
);
let harness: Harness | undefined;
for (const example of wanted) {
  try {
    const saved = join(workspaceRoot, "output/screenshots", `${example.id.replace("/", "-")}.png`);
    const picture =
      values.reuse && existsSync(saved)
        ? readFileSync(saved)
        : await photograph((harness ??= await openHarness()), example);
    const image = await shrink(picture);
    write(thumbnailFile(example.id), image);
    console.log(`${example.id}: ${(image.length / 1000).toFixed(1)} kB`);
  } catch (error) {
    console.error(`${example.id}: ${String(error)}`);
    process.exitCode = 1;
  }
  await harness?.closePages();
}
await harness?.close();
