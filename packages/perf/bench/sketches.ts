// Measurements on whole sketches: what the ranking costs, and what each piece of advice gains.
import { openHarness, type Harness, type PageOptions } from "@p5-atelier/tooling";
import { AILMENTS, pageFor } from "../test/ailments";

type Row = (string | number)[];

const CHEAP_CALLS = {
  "floor()": "sum += floor(index / 3)",
  "a method": "sum += dot.step(index)",
  "p5.Vector.add": "vector.add(1, 0, 0)",
};

/** Runs a sketch for a while, and then evaluates `reading` in its page. */
async function readAfter(
  harness: Harness,
  options: PageOptions,
  ms: number,
  reading: string,
): Promise<number> {
  const { page } = await harness.open(options);
  await page.waitForTimeout(ms);
  const value = await page.evaluate<number>(reading);
  await harness.closePages();
  return value;
}

/**
 * The mean time of a loop before the ranking is switched on, and over eight seconds after. A loop
 * of bare arithmetic in the same frames takes out changes in the machine's speed.
 */
export async function measureRanking(): Promise<Row[]> {
  const harness = await openHarness();
  const rows: Row[] = [];
  for (const [name, call] of Object.entries(CHEAP_CALLS)) {
    for (const p5 of [2, 1] as const) {
      const sketch = `class Dot { step(index) { return Math.sin(index); } }
        let sum = 0, perf, vector, totals = [0, 0, 0];
        const dot = new Dot();
        const gauge = () => { let total = 0; for (let index = 0; index < 50000; index++) total += Math.cos(index); return total; };
        function setup() { perf = createPerf({ headless: true }); vector = createVector(0, 0, 0); }
        function draw() {
          const start = performance.now();
          for (let index = 0; index < 100000; index++) ${call};
          const middle = performance.now();
          sum += gauge();
          totals = [totals[0] + middle - start, totals[1] + performance.now() - middle, totals[2] + 1];
        }
        async function totalsOver(ms) {
          totals = [0, 0, 0];
          await new Promise((resolve) => setTimeout(resolve, ms));
          return totals;
        }`;
      const { page } = await harness.open({ p5, minified: true, bundles: ["perf"], sketch });
      await page.waitForTimeout(1000);
      const [plain, plainGauge, frames] = await page.evaluate<number[]>("totalsOver(2500)");
      const [ranked, gauge] = await page.evaluate<number[]>(
        "perf.rankFunctions(true), totalsOver(8000)",
      );
      await harness.closePages();
      const ratio = ranked / gauge / (plain / plainGauge);
      rows.push([
        name,
        p5 === 1 ? "1.11" : "2.4",
        plain / frames,
        (ratio * plain) / frames,
        100 * (ratio - 1),
      ]);
    }
  }
  await harness.close();
  return rows;
}

/** Each test sketch beside its twin, five seconds after they start. */
export async function measureCures(): Promise<Row[]> {
  const harness = await openHarness(["--enable-precise-memory-info"]);
  const rows: Row[] = [];
  for (const id of Object.keys(AILMENTS)) {
    const [measure, reading] =
      id === "heap"
        ? ["heap, MB", "perf.report().heap.usedBytes / 1e6"]
        : id === "density" || id === "graphics"
          ? ["frame, ms", "perf.report().frameMs.mean"]
          : ["draw, ms", "perf.report().drawMs.p50"];
    const before = await readAfter(harness, pageFor(id, false, 2), 5000, reading);
    const after = await readAfter(harness, pageFor(id, true, 2), 5000, reading);
    rows.push([id, measure, before, after, before / after]);
  }
  await harness.close();
  return rows;
}
