import { EARLIER_COMMIT, type Harness } from "@p5-atelier/tooling";
import { best, frames, RUNS, Table } from "./measure";
import { pageOf, type Contender } from "./stand";

/** At weight 1, after the `scaleBrushes(3)` that every scene has. */
const MARKER_WIDTH = 6;
const PAINTBRUSH_WIDTH = 18;

const LIVE_STROKE = `function setup() {
  createCanvas(1000, 1000);
  pixelDensity(1);
  background("#f6f1e8");
  brush.add("full", { type: "oil", load: 100 });
  brush.set("full", "gold", 20);
  for (let y = 50; y < 1000; y += 100) brush.line(0, y, 1000, y);
  brush.set("full", "navy", 4);
  const stroke = brush.startStroke();
  const times = [];
  for (let point = 0, started = performance.now(); point < 5000; point++) {
    stroke.add(500 + 400 * Math.sin(point / 83), 500 + 400 * Math.sin(point / 127));
    if (point % 1000 === 999) times.push(-(started - (started = performance.now())) / 1000);
  }
  window.times = times;
}`;

/** Paintbrushes against the earlier marker, and how their cost grows. */
export async function paintStrokes(harness: Harness): Promise<void> {
  const timesOf = (
    contender: Contender,
    name: string,
    count: number,
    runs: number = RUNS,
  ): ReturnType<typeof frames> => {
    const tool = [name, name === "marker" ? MARKER_WIDTH : PAINTBRUSH_WIDTH];
    const prelude = `const COUNT = ${count}, TOOL = ${JSON.stringify(tool)};`;
    return frames(harness, contender, "broad", runs, { renderer: "P2D", full: true, prelude });
  };
  const table = new Table("2,000 strokes of 100 × 20", `Marker, ${EARLIER_COMMIT}`);
  const marker = await timesOf("earlier", "marker", 2000);
  const oil = await timesOf("ours", "oil", 2000);
  table.add("oil, first picture", marker[0].total, oil[0].total);
  table.add("oil", best(marker).total, best(oil).total);
  for (const name of ["gouache", "ink", "watercolour", "knife"]) {
    table.add(name, best(marker).total, best(await timesOf("ours", name, 2000)).total);
  }
  const growth = best(await timesOf("ours", "oil", 20_000, 1)).total / best(oil).total;
  console.log(`\n20,000 oil strokes take ${growth.toFixed(1)} times as long as 2,000.`);

  const { page } = await harness.open({
    ...pageOf(harness, "ours", { full: true }),
    sketch: LIVE_STROKE,
  });
  const times = (await (await page.waitForFunction("window.times")).jsonValue()) as number[];
  const listed = times.map((time) => time.toFixed(2)).join(", ");
  console.log(`A live oil stroke's time per point, for each thousand points: ${listed}.`);
  await harness.closePages();
}
