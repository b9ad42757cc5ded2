// The script bundles, as they were installed from tarballs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInFirefox } from "../firefox";
import { p5Url } from "../pages";
import { lacks } from "../programs";
import type { Harness } from "../harness";
import { listLibraries } from "../workspace";

/** For each package, an expression that is true in a sketch `p` if its bundle works. */
const SMOKE_TESTS: Record<string, string> = {
  core: "atelierCore.createRandom(1).next() === atelierCore.createRandom(1).next()",
  brush:
    "(brush.instance(p), brush.wash('red', 255), brush.rect(0, 0, 40, 40), p.get(10, 10).join() === '255,0,0,255')",
  palette: "p.createPalette('264653-2a9d8f').size() === 2",
  zine: "(await atelierZine.createZine(p, { resolution: 20, preview: 'none' }).pdf())[0] === 37",
  easycam: "Dw.Rotation.create({ angles_xyz: [0, 0, 0] }).length === 4 && 'createEasyCam' in p",
  holoplay: "holoplay.presets.portrait !== undefined",
  perf: "(() => { const perf = atelierPerf.createPerf(); const report = perf.report(); perf.stop(); return 'fps' in report; })()",
  "vector-array":
    "VectorArray.bulkLengths(VectorArray.createBuffer(4, 1), VectorArray.createBuffer(4).fill(2))[3] > 3.46",
  fft: "new p5.FFT(0.8, 64).getOctaveBands(1).length > 5",
  framebuffer: "typeof p.createPingPong === 'function'",
};

/** Resolves to the names of the packages that failed. */
function sketchFor(folders: string[]): string {
  const checks = folders.map((folder) => `["${folder}", ${SMOKE_TESTS[folder] ?? "false"}]`);
  return `new Promise((resolve, reject) => new p5((p) => {
    p.setup = () => {
      p.createCanvas(50, 50);
      (async () => [${checks.join()}].filter(([, works]) => !works).map(([name]) => name))().then(resolve, reject);
    };
  }))`;
}

/** Each bundle alone, all of them on one page, and the bundle of everything. */
export async function checkScripts(folder: string, harness: Harness): Promise<void> {
  const urls = new Map<string, string>();
  for (const { folder: name, manifest } of listLibraries()) {
    urls.set(name, `/installed/${name}.js`);
    harness.server.files.set(
      urls.get(name)!,
      readFileSync(join(folder, "node_modules", manifest.name, manifest.jsdelivr!)),
    );
  }
  const all = [...urls.keys()].filter((name) => name !== "atelier");
  const pages = [...all.map((name) => [[name], [name]]), [all, all], [["atelier"], all]];
  for (const version of [2, 1] as const) {
    for (const [bundles, checked] of pages) {
      const scripts = bundles.map((name) => urls.get(name)!);
      const { page, problems } = await harness.open({ p5: version, minified: true, scripts });
      const failures = await page.evaluate(sketchFor(checked));
      assert.deepEqual({ failures, problems }, { failures: [], problems: [] });
      await harness.closePages();
    }
    console.log(`✓ the script bundles work alone and together on p5 ${version}`);
  }
  if (lacks("Firefox")) return;
  assert.deepEqual(
    await runInFirefox(harness.server, [p5Url(2, true), urls.get("atelier")!], sketchFor(all)),
    [],
  );
  console.log("✓ the bundle of everything works in Firefox");
}
