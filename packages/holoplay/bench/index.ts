// Frames a second on the Portrait preset, beside a baseline that works as p5-holoplay does.
// `pnpm bench holoplay P2D` runs the rows with those words. Nothing here connects to a service.
import { cpus } from "node:os";
import { openHarness, type SketchPage } from "@p5-atelier/tooling";

const SOLIDS = [
  ["a torus and 10 boxes, lit", "solidScene(10)"],
  ["a 40×40 terrain, lit", "terrainScene(40, true)"],
  ["a 40×40 terrain, unlit", "terrainScene(40, false)"],
];
/** The renderer, a title, the scene, and whether both sides antialias. 2D canvases always do. */
const ROWS: [string, string, string, boolean][] = [
  ["P2D", "60 discs in 12 layers", "flatScene(5)", true],
  ["P2D", "60 discs on a gradient", "gradientScene(5)", true],
  ["P2D", "600 discs in 12 layers", "flatScene(50)", true],
  ["P2D", "6,000 strokes in 6 layers", "fieldScene(1000)", true],
  ["P2D", "5 translucent ridges with trails", "veiledScene()", true],
];
for (const antialias of [false, true]) {
  for (const [title, scene] of SOLIDS) {
    ROWS.push(["WEBGL", antialias ? `${title}, antialiased` : title, scene, antialias]);
  }
}
const scripts = ["scenes", "measure"].map((name) => `/packages/holoplay/bench/${name}.js`);
const chosen = process.argv.slice(2);

// Left to itself without a graphics card, Chromium composes pages this way and not through WebGL.
const harness = await openHarness(["--disable-gpu-compositing"]);
const DISPLAY = { width: 1536, height: 2048 };

/** A canvas can hold frames that the browser never shows, and those must not count. */
async function requireMotion(popup: SketchPage["page"]): Promise<void> {
  const first = await popup.screenshot();
  for (let attempt = 0; attempt < 10; attempt++) {
    if (!first.equals(await popup.screenshot())) return;
    await popup.waitForTimeout(300);
  }
  throw new Error("The display's window does not show the moving scene.");
}

async function measure(call: string): Promise<number> {
  const { page, problems } = await harness.open({
    p5: 1,
    minified: true,
    bundles: ["holoplay"],
    scripts,
  });
  page.on("popup", (popup) => void popup.setViewportSize(DISPLAY));
  const rate = await page.evaluate<number>(call);
  const popup = page.context().pages().at(1);
  if (popup) await requireMotion(popup);
  await harness.closePages();
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return rate;
}

try {
  console.log(
    `holoplay: Chromium ${harness.browserVersion}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  console.log('| Renderer | Scene | Baseline | Direct output | With `engine: "gpu"` |');
  console.log("| --- | --- | --- | --- | --- |");
  for (const [kind, title, scene, antialias] of ROWS) {
    if (!chosen.every((word) => `${kind} ${title}`.includes(word))) continue;
    const run = (name: string, engine?: string): Promise<number> =>
      measure(`${name}("${kind}", ${scene}, ${JSON.stringify({ antialias, engine })})`);
    const baseline = await run("measureBaseline");
    const ours = [await run("measureOurs"), await run("measureOurs", "gpu")].map(
      (fps) => `${fps.toFixed(2)} (${(fps / baseline).toFixed(1)}×)`,
    );
    console.log(`| ${[kind, title, baseline.toFixed(2), ...ours].join(" | ")} |`);
  }
  if (chosen.every((word) => "draw calls".includes(word))) {
    console.log(`\nDraw calls a frame for 500 boxes: ${await measure("countDrawCalls(500)")}`);
  }
} finally {
  await harness.close();
}
