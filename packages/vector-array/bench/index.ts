// Runs the scripts in this folder in Chromium, against the built bundle, and prints their tables.
// `pnpm bench vector-array bulk normals` runs only the groups named.
import { cpus } from "node:os";
import { openHarness, type PageOptions } from "@p5-atelier/tooling";

type Row = Record<string, string | number>;

interface Table {
  title: string;
  /** Each is evaluated in a fresh page, and gives some rows. */
  calls: string[];
  page?: PageOptions;
}

const FOLDER = "/packages/vector-array";
const SCRIPTS = [
  `${FOLDER}/node_modules/gl-matrix/gl-matrix-min.js`,
  ...["timing", "single", "bulk", "sketch", "drawing"].map((name) => `${FOLDER}/bench/${name}.js`),
];
const MINIFIED_P5: PageOptions = { p5: 2, minified: true };
const PARTICLES = ["benchParticles(100_000)", "benchParticles(1_000_000)"];

const DRAWINGS = [
  '"P2D", "points", 100_000',
  '"P2D", "points", 100_000, { weight: 3 }',
  '"P2D", "points", 100_000, { density: 2 }',
  '"P2D", "points", 100_000, { varies: true }',
  '"P2D", "lines", 100_000',
  '"P2D", "shapes", 10_000',
  '"WEBGL", "points", 2000',
  '"WEBGL", "lines", 2000',
  '"WEBGL", "shapes", 2000',
].map((args) => `benchDrawing(${args})`);

const GROUPS: Record<string, Table[]> = {
  single: [
    { title: "One vector, plain arrays", calls: ['benchSingle("Array")'] },
    { title: "One vector, Float32Arrays", calls: ['benchSingle("Float32Array")'] },
  ],
  bulk: [
    { title: "100,000 vectors", calls: ["benchBulk(100_000)"] },
    { title: "1,000,000 vectors", calls: ["benchBulk(1_000_000)"] },
    {
      title: "100,000 vectors without WebAssembly",
      calls: ["delete globalThis.WebAssembly, benchBulk(100_000)"],
    },
  ],
  grid: [{ title: "Neighbour grid", calls: ["benchGrid(10_000)", "benchGrid(100_000)"] }],
  particles: [
    { title: "Limit and add, p5.js 2", calls: PARTICLES, page: { p5: 2 } },
    { title: "Limit and add, p5.min.js 2", calls: PARTICLES, page: MINIFIED_P5 },
    { title: "Limit and add, p5.js 1.11", calls: PARTICLES.slice(0, 1), page: { p5: 1 } },
  ],
  drawing: [
    { title: "Whole frames, p5.min.js 2", calls: DRAWINGS, page: MINIFIED_P5 },
    {
      title: "Whole frames, p5.min.js 1.11",
      calls: DRAWINGS.slice(0, 1),
      page: { p5: 1, minified: true },
    },
  ],
  normals: [
    {
      title: "Smooth normals, repeated, p5.js 2",
      calls: ["benchNormals(160)", "benchNormals(708)"],
      page: { p5: 2 },
    },
    {
      title: "Smooth normals, first call, 51,200 faces, p5.js 2",
      calls: ['benchFirstNormals("packed")', 'benchFirstNormals("geometry")'],
      page: { p5: 2 },
    },
  ],
};

function printTable(title: string, rows: Row[]): void {
  const format = (value: string | number): string =>
    typeof value === "string" || value >= 100
      ? value.toLocaleString("en", { maximumFractionDigits: 0 })
      : value.toFixed(value < 0.1 ? 3 : value < 10 ? 2 : 1);
  const heads = Object.keys(rows[0]);
  const lines = [
    heads,
    heads.map(() => "---"),
    ...rows.map((row) => Object.values(row).map(format)),
  ];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
for (const name of chosen) {
  if (!(name in GROUPS)) throw new Error(`Choose from: ${Object.keys(GROUPS).join(", ")}.`);
}

const harness = await openHarness(["--enable-precise-memory-info", "--js-flags=--expose-gc"]);
try {
  console.log(`vector-array: Chromium ${harness.browserVersion}, ${cpus()[0].model}`);
  for (const { title, calls, page: options } of chosen.flatMap((name) => GROUPS[name])) {
    const rows: Row[] = [];
    for (const call of calls) {
      const bundles = ["core", "vector-array"];
      const { page } = await harness.open({ p5: false, bundles, scripts: SCRIPTS, ...options });
      if (options?.p5) await page.waitForFunction("window.isReady");
      rows.push(...(await page.evaluate<Row[]>(call)));
      await harness.closePages();
    }
    printTable(title, rows);
  }
} finally {
  await harness.close();
}
