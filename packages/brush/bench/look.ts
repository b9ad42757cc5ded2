import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot, type Harness } from "@p5-atelier/tooling";
import { PNG } from "pngjs";
import { inkIn as inkInSamples, paintSheet, SHEETS, type Sample } from "./sheet-1";
import { openStand, PAGES, PAPER, type Library } from "./stand";

const PICTURES = [
  ...["pencil", "colours", "hatch", "watercolour"].map((name) => `scenes/${name}`),
  ...["brushes", "tips", "fields", "mass", "fills"].map((name) => `sheets/${name}`),
];

/** How far all pixels are from the paper, summed over the three channels. */
function inkIn({ data }: PNG): number {
  return data.reduce(
    (sum, level, index) => sum + (index % 4 < 3 ? Math.abs(level - PAPER[index % 4]) : 0),
    0,
  );
}

/** The picture for one seed, and the ink in it. */
async function paint(
  harness: Harness,
  library: Library,
  scene: string,
  density: number,
): Promise<[PNG, number]> {
  const stand = await openStand(harness, library, scene, { density });
  await stand.draw();
  const url = await stand.page.evaluate<string>("drawingContext.canvas.toDataURL()");
  await harness.closePages();
  const picture = PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
  return [picture, inkIn(picture)];
}

function save(name: string, content: Buffer | string): void {
  const folder = join(workspaceRoot, "output/brush");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), content);
}

function saveSideBySide(name: string, peer: PNG, ours: PNG): void {
  const both = new PNG({ width: 2 * peer.width, height: peer.height });
  [peer, ours].forEach((picture, side) =>
    PNG.bitblt(picture, both, 0, 0, peer.width, peer.height, side * peer.width, 0),
  );
  save(name, PNG.sync.write(both, { filterType: 1 }));
}

/** Saves each picture beside the peer's, and prints how much ink ours has as a share of its. */
export async function compareLooks(harness: Harness, filter: string = ""): Promise<void> {
  console.log("\n| Picture | Density 1 | Density 2 |\n| --- | --: | --: |");
  for (const scene of PICTURES.filter((path) => new RegExp(filter).test(path))) {
    const name = scene.split("/")[1];
    const shares: string[] = [];
    for (const density of [1, 2]) {
      const [peer, peerInk] = await paint(harness, "peer", scene, density);
      const [ours, ourInk] = await paint(harness, "ours", scene, density);
      saveSideBySide(`${name}-${density}.png`, peer, ours);
      shares.push(`${Math.round((100 * ourInk) / peerInk)}%`);
    }
    console.log(`| ${name} | ${shares.join(" | ")} |`);
  }
  console.log("\nThe pictures are in output/brush/, with p5.brush on the left.");
}

/** The same for the 1.x dialect. It also saves the peer's figures, which the tests hold us to. */
export async function compareFirstDialect(harness: Harness, filter: string = ""): Promise<void> {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const figures: Record<string, Sample[][]> = {};
  console.log(
    "\n| Sheet | Whole sheet | Faintest row | Strongest row |\n| --- | --: | --: | --: |",
  );
  for (const name of SHEETS.filter((each) => new RegExp(filter).test(each))) {
    const peer = await paintSheet(harness, PAGES[1].peer, name);
    const ours = await paintSheet(harness, PAGES[1].ours, name);
    saveSideBySide(`version-1-${name}.png`, peer.picture, ours.picture);
    figures[name] = peer.rows;
    const whole = inkInSamples(ours.rows.flat()) / inkInSamples(peer.rows.flat());
    const rows = ours.rows.map((row, index) => inkInSamples(row) / inkInSamples(peer.rows[index]));
    console.log(
      `| ${name} | ${[whole, Math.min(...rows), Math.max(...rows)].map(percent).join(" | ")} |`,
    );
  }
  save("version-1-samples.json", JSON.stringify(figures));
  console.log("\nThe pictures are in output/brush/, with p5.brush on the left.");
}
