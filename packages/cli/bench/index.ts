// Editions beside a loop that starts a browser for each seed, and the memory of long or large jobs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ensureChromium } from "@p5-atelier/tooling";
import puppeteer from "puppeteer-core";
import { treeMemoryMb } from "./memory";

const SEEDS = 100;
const folder = mkdtempSync(join(tmpdir(), "p5-atelier-"));
const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

async function render(args: string[], watch?: (processId: number) => void): Promise<void> {
  const command = [near("../bin/p5-atelier.js"), "render", ...args, "--quiet", "--no-sandbox"];
  const child = spawn(process.execPath, [...command, "--browser", ensureChromium()], {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const timer = setInterval(() => watch?.(child.pid!), 250);
  const [code] = (await once(child, "exit")) as [number];
  clearInterval(timer);
  if (code !== 0) throw new Error(`render ${args.join(" ")} ended with ${code}`);
}

async function launchForEachSeed(): Promise<void> {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const browser = await puppeteer.launch({
      executablePath: ensureChromium(),
      // The page is on disk, and the browser needs no host.
      args: ["--no-sandbox", "--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND"],
    });
    const [page] = await browser.pages();
    await page.goto(`${pathToFileURL(join(folder, "loop.html")).href}#${seed}`);
    await page.waitForFunction("window.isDrawn");
    const url = (await page.evaluate("document.querySelector('canvas').toDataURL()")) as string;
    writeFileSync(join(folder, `loop-${seed}.png`), url.split(",")[1], "base64");
    await browser.close();
  }
}

async function compareEditions(): Promise<void> {
  writeFileSync(
    join(folder, "loop.html"),
    `<!doctype html><meta charset="utf-8"><script src="offline.js"></script><script src="p5.js"></script><script src="sketch.js"></script><script>
      const paint = setup;
      setup = () => { const seed = +location.hash.slice(1); randomSeed(seed); noiseSeed(seed); paint(); };
    </script>`,
  );
  const loop = await secondsOf(launchForEachSeed);
  const ours = await secondsOf(() =>
    render(["sketch.js", "--seed", `1-${SEEDS}`, "--out", "hundred/{seed}.png"]),
  );
  console.log(
    `${SEEDS} seeds: a browser for each ${loop.toFixed(1)} s, ours ${ours.toFixed(1)} s, ${(loop / ours).toFixed(1)}×`,
  );
}

/** Gives the peak in each of some equal parts of the run. */
async function watchMemory(name: string, args: string[], parts: number): Promise<void> {
  const samples: number[] = [];
  const seconds = await secondsOf(() => render(args, (id) => samples.push(treeMemoryMb(id))));
  const peaks = Array.from({ length: parts }, (_, part) =>
    Math.max(
      ...samples.slice((part * samples.length) / parts, ((part + 1) * samples.length) / parts),
    ),
  );
  console.log(`${name}: ${seconds.toFixed(1)} s, at most ${peaks.map(Math.round).join(", ")} MB`);
}

const PARTS: Record<string, () => Promise<void>> = {
  edition: compareEditions,
  memory: () =>
    watchMemory("1,000 seeds", ["sketch.js", "--seed", "1-1000", "--out", "all/{seed}.png"], 5),
  async print() {
    await watchMemory("A0, p5 alone", ["sketch.js", "--size", "A0"], 1);
    await watchMemory("A0, the brush", ["brush.js", "--size", "A0"], 1);
  },
};

try {
  copyFileSync(near("sketch.js"), join(folder, "sketch.js"));
  copyFileSync(near("../templates/brush.js"), join(folder, "brush.js"));
  copyFileSync(near("../dist/cli/files/p5-2.min.js"), join(folder, "p5.js"));
  copyFileSync(near("../dist/cli/files/offline.js"), join(folder, "offline.js"));
  const chosen = process.argv.slice(2).filter((name) => name in PARTS);
  for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
