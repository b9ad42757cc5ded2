// Runs the built bundles in Chromium beside stats.js and stats-gl, and prints tables.
// `pnpm bench perf scopes memory` runs only the groups named.
import { cpus } from "node:os";
import { openHarness } from "@p5-atelier/tooling";
import { measureCures, measureRanking } from "./sketches";

interface ProfileNode {
  selfSize: number;
  children: ProfileNode[];
}

const ROUNDS = 3;
const FRAMES = 75;

function printTable(heads: string[], rows: (string | number)[][]): void {
  const format = (cell: string | number): string =>
    typeof cell === "string" ? cell : cell.toFixed(Math.abs(cell) < 10 ? 2 : 0);
  const lines = [heads, heads.map(() => "---"), ...rows.map((row) => row.map(format))];
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

const harness = await openHarness();
const { page, problems } = await harness.open({
  p5: false,
  bundles: ["perf", "perf/stats.min.js"],
  scripts: ["/packages/perf/bench/monitors.js"],
});
const devtools = await page.context().newCDPSession(page);
await devtools.send("Performance.enable", { timeDomain: "threadTicks" });

/** The main thread's CPU time, so that layout and painting count as well as script. */
async function busyMicroseconds(): Promise<number> {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return 1e6 * metrics.find(({ name }) => name === "TaskDuration")!.value;
}

async function compareFrames(group: string, title: string): Promise<void> {
  const names = await page.evaluate<string[]>(`Object.keys(MONITORS.${group})`);
  const costs = names.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, name] of names.entries()) {
      await page.evaluate(`(async () => {
        monitor = await MONITORS.${group}[${JSON.stringify(name)}]();
        await runFrames(20);
      })()`);
      const before = await busyMicroseconds();
      await page.evaluate(`runFrames(${FRAMES})`);
      costs[index].push(((await busyMicroseconds()) - before) / FRAMES);
      await page.evaluate("monitor.stop()");
    }
  }
  const medians = costs.map((values) => values.sort((a, b) => a - b)[ROUNDS >> 1]);
  const added = medians.map((median) => median - medians[0]);
  printTable(
    [title, "µs per frame", "Added µs", `Ratio to ${names[1]}`],
    names.map((name, index) => [name, medians[index], added[index], added[index] / added[1]]),
  );
}

async function liveBytes(): Promise<number> {
  await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize;
}

const groups: Record<string, () => Promise<void>> = {
  frames: () => compareFrames("plain", "Without WebGL"),
  gpu: () => compareFrames("gpu", "With GPU timing"),

  ranking: async () =>
    printTable(
      ["100,000 calls of", "p5", "draw, ms", "Ranked, ms", "Added, %"],
      await measureRanking(),
    ),
  cures: async () =>
    printTable(["Advice", "Measure", "Before", "Taken", "Ratio"], await measureCures()),

  async scopes() {
    const times = Object.entries(await page.evaluate<Record<string, number>>("timeScopes()"));
    printTable(
      ["Scope", "ns", "Clock reads"],
      times.map(([name, ns]) => [name, ns, ns / times[0][1]]),
    );
  },

  async memory() {
    const sum = (node: ProfileNode): number =>
      node.children.reduce((total, child) => total + sum(child), node.selfSize);
    const rows = [];
    for (const name of await page.evaluate<string[]>("Object.keys(window.loops = makeLoops())")) {
      const run = (frames: number): Promise<unknown> =>
        page.evaluate(`loops[${JSON.stringify(name)}](${frames})`);
      for (let round = 0; round < 5; round++) await run(20_000);
      const before = await liveBytes();
      await run(1_000_000);
      const growth = (await liveBytes()) - before;
      await devtools.send("HeapProfiler.startSampling", {
        samplingInterval: 4096,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
      await run(100_000);
      const { profile } = await devtools.send("HeapProfiler.stopSampling");
      rows.push([name, sum(profile.head) / 100_000, growth / 1000]);
    }
    printTable(
      ["Loop", "Bytes allocated per frame", "Heap growth over 1,000,000 frames, kB"],
      rows,
    );
  },
};

try {
  console.log(`Chromium ${harness.browserVersion}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups)) {
    await groups[name]();
  }
  if (problems.length > 0) console.error(problems);
} finally {
  await harness.close();
}
