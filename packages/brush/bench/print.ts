import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { PrintOptions } from "../src/print";

type Outcome = Record<"seconds" | "peakMb" | "fileMb" | "travelMm" | "unorderedTravelMm", number>;

const EXPORTS: [name: string, options: PrintOptions][] = [
  ["2,000 × 2,000", { width: 2000, workers: 2 }],
  ["A1 at 300 dpi", { size: "A1", workers: 1 }],
  ["A1 at 300 dpi", { size: "A1", workers: 2 }],
  ["20,000 × 20,000", { width: 20000, workers: 1 }],
  ["20,000 × 20,000", { width: 20000, workers: 2 }],
];

/** Time and memory for print exports in Node, and the travel that a plotter is saved. */
export function printExports(_harness: unknown, filter: string = ""): void {
  const script = fileURLToPath(new URL("print-once.mjs", import.meta.url));
  console.log(
    "\n| Size | Workers | Seconds | Peak memory, MB | File, MB |\n| --- | --: | --: | --: | --: |",
  );
  let outcome: Outcome | undefined;
  for (const [name, options] of EXPORTS.filter(([label]) => new RegExp(filter).test(label))) {
    const command = [script, JSON.stringify(options)];
    outcome = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" })) as Outcome;
    const cells = [
      outcome.seconds.toFixed(1),
      outcome.peakMb.toFixed(0),
      outcome.fileMb.toFixed(0),
    ];
    console.log(`| ${name} | ${options.workers} | ${cells.join(" | ")} |`);
  }
  if (!outcome) return;
  const [after, before] = [outcome.travelMm, outcome.unorderedTravelMm].map((mm) =>
    (mm / 1000).toFixed(1),
  );
  console.log(
    `\nAs an A3 plot, the pen travels ${after} m raised, against ${before} m in drawing order.`,
  );
}
