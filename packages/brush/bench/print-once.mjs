// One export, by the `node` entry at a URL, in a process of its own, so that its peak memory can be read. It prints JSON, and is
// plain JavaScript because a TypeScript loader's memory would count.
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";

const brush = await import(process.argv[3]);
const options = JSON.parse(process.argv[2]);

brush.createCanvas(1000, 1000);
brush.clear("#f6f1e8");
brush.seed(1);
brush.angleMode(brush.DEGREES);
brush.scaleBrushes(3);
brush.translate(-500, -500);
const drawing = brush.record();
for (const name of ["watercolour", "pencil", "colours"]) {
  const source = readFileSync(new URL(`scenes/${name}.js`, import.meta.url), "utf8");
  runInNewContext(`${source} scene();`, { brush });
}

const folder = mkdtempSync(join(tmpdir(), "brush-"));
const path = join(folder, "print.png");
const started = performance.now();
await brush.savePNG(drawing, path, options);
const seconds = (performance.now() - started) / 1000;
const fileMb = statSync(path).size / 1e6;
rmSync(folder, { recursive: true });
const { travelMm, unorderedTravelMm } = brush.toSVG(drawing, { size: "A3" });
const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ seconds, peakMb, fileMb, travelMm, unorderedTravelMm }));
