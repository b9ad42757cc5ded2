import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { EARLIER_COMMIT, earlierDist, type Harness } from "@p5-atelier/tooling";
import type { PrintOptions } from "../src/print";
import { pageOf, sourceOf } from "./stand";

type Version = "earlier" | "ours";
type Outcome = Record<"seconds" | "peakMb" | "fileMb", number>;
type NodeOutcome = Outcome & Record<"travelMm" | "unorderedTravelMm", number>;

const A1: PrintOptions = { size: "A1", workers: 2 };
const EXPORTS: [name: string, options: PrintOptions][] = [
  ["A1 at 300 dpi, 1 worker", { ...A1, workers: 1 }],
  ["A1 at 300 dpi, 2 workers", A1],
  ["20,000 × 20,000, 2 workers", { width: 20000, workers: 2 }],
];

function printInNode(version: Version, options: PrintOptions): NodeOutcome {
  const script = fileURLToPath(new URL("print-once.mjs", import.meta.url));
  const entry =
    version === "ours"
      ? new URL("../dist/node.js", import.meta.url)
      : pathToFileURL(join(earlierDist("brush"), "node.js"));
  const command = [script, JSON.stringify(options), entry.href];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" })) as NodeOutcome;
}

/** The most memory that a process has had resident, in MB. Only Linux tells. */
function peakMbOf(id: number): number {
  if (process.platform !== "linux") return NaN;
  return (
    (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) * 1024) / 1e6
  );
}

/** Memory is that of the page's process, which has its workers too. */
async function printInBrowser(harness: Harness, version: Version): Promise<Outcome> {
  const scenes = ["watercolour", "pencil", "colours"].map(
    (name) => `(() => { ${sourceOf(`scenes/${name}`)}\n scene(); })();`,
  );
  const sketch = `function setup() {
    createCanvas(1000, 1000);
    pixelDensity(1);
    background("#f6f1e8");
    randomSeed(1);
    angleMode(DEGREES);
    brush.scaleBrushes(3);
    const drawing = brush.record();
    ${scenes.join("\n")}
    const started = performance.now();
    brush.toPNG(drawing, ${JSON.stringify(A1)}).then(({ size }) => {
      window.outcome = { seconds: (performance.now() - started) / 1000, fileMb: size / 1e6 };
    });
  }`;
  const { page } = await harness.open({ ...pageOf(harness, version, { full: true }), sketch });
  const handle = await page.waitForFunction("window.outcome", null, {
    timeout: 120_000,
    polling: 200,
  });
  const session = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMbOf(id));
  const outcome = { ...((await handle.jsonValue()) as Outcome), peakMb: Math.max(...peaks) };
  await harness.closePages();
  return outcome;
}

function printRow(name: string, earlier: Outcome, ours: Outcome): void {
  const both = (key: keyof Outcome): string =>
    `${earlier[key].toFixed(0)} → ${ours[key].toFixed(0)}`;
  const seconds = [earlier, ours].map((outcome) => outcome.seconds.toFixed(1)).join(" | ");
  const ratio = (earlier.seconds / ours.seconds).toFixed(1);
  console.log(`| ${name} | ${seconds} | ${ratio}× | ${both("peakMb")} | ${both("fileMb")} |`);
}

/** Time and memory for print exports, and the travel that a plotter is saved. */
export async function printExports(harness: Harness, filter: string = ""): Promise<void> {
  console.log(`\n| Print | ${EARLIER_COMMIT}, s | Ours, s | Ratio | Peak memory, MB | File, MB |`);
  console.log("| --- | --: | --: | --: | --: | --: |");
  const earlier = await printInBrowser(harness, "earlier");
  printRow("Chromium, A1 at 300 dpi, 2 workers", earlier, await printInBrowser(harness, "ours"));
  let outcome: NodeOutcome | undefined;
  for (const [name, options] of EXPORTS.filter(([label]) => new RegExp(filter).test(label))) {
    outcome = printInNode("ours", options);
    printRow(`Node, ${name}`, printInNode("earlier", options), outcome);
  }
  if (!outcome) return;
  const [after, before] = [outcome.travelMm, outcome.unorderedTravelMm].map((mm) =>
    (mm / 1000).toFixed(1),
  );
  console.log(
    `\nAs an A3 plot, the pen travels ${after} m raised, against ${before} m in drawing order.`,
  );
}
