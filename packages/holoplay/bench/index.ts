// Frames a second on the Portrait preset, beside a baseline that works as p5-holoplay does.
// `pnpm bench holoplay P2D` runs the rows with that word. Nothing here connects to a service.
import { cpus } from "node:os";
import { openStudio } from "@p5-atelier/tooling";

const SCENES = [
  ["P2D", "60 discs in 12 layers", "flatScene(5)"],
  ["P2D", "6,000 strokes in 6 layers", "fieldScene(1000)"],
  ["WEBGL", "a torus and 10 lit boxes", "solidScene(10)"],
  ["WEBGL", "an unlit 40×40 terrain, rebuilt each frame", "terrainScene(40)"],
];
const scripts = ["scenes", "measure"].map((name) => `/packages/holoplay/bench/${name}.js`);
const chosen = process.argv.slice(2);

const studio = await openStudio();

async function measure<Result>(call: string): Promise<Result> {
  const { page, problems } = await studio.open({
    p5: 1,
    minified: true,
    bundles: ["holoplay"],
    scripts,
  });
  const rate = await page.evaluate<Result>(call);
  await studio.closePages();
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return rate;
}

try {
  console.log(
    `holoplay: Chromium ${studio.browserVersion}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  console.log("| Renderer | Scene | Baseline | Quilt alone | Direct output |");
  console.log("| --- | --- | --- | --- | --- |");
  for (const [kind, title, scene] of SCENES) {
    if (chosen.length > 0 && !chosen.some((word) => `${kind} ${title}`.includes(word))) continue;
    const { quilt, direct } = await measure<Record<string, number>>(
      `measureOurs("${kind}", ${scene})`,
    );
    const baseline = await measure<number>(`measureBaseline("${kind}", ${scene})`);
    const ours = [quilt, direct].map(
      (fps) => `${fps.toFixed(2)} (${(fps / baseline).toFixed(1)}×)`,
    );
    console.log(`| ${[kind, title, baseline.toFixed(2), ...ours].join(" | ")} |`);
  }
} finally {
  await studio.close();
}
