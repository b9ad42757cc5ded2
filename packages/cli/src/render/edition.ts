// Many seeds, side by side, with a manifest and a contact sheet.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Tab } from "../browser/tab";
import { writeText, writeWhole } from "../files/whole";
import { EXIT, Failure } from "../options/failure";
import { seedsOfShard } from "../options/seeds";
import { Records, type Made } from "./records";
import { pictureOf } from "./run";
import type { Studio } from "./studio";

/** If this many seeds fail before any works, the fault is not in the seeds. */
const HOPELESS = 5;
const MOST_ON_CONTACT_SHEET = 2500;
const CELLS_PER_CALL = 50;

/** What manifest.json holds. */
interface Manifest {
  readonly format: "p5-atelier/edition";
  readonly version: 1;
  readonly sketch: string;
  readonly shard?: string;
  readonly pictures: ({ seed: number } & Made)[];
  readonly failures: { seed: number; error: string }[];
}

async function renderSeeds(
  studio: Studio,
  records: Records,
  tabs: Tab[],
  seeds: number[],
  hasWorked: boolean,
): Promise<Map<number, Failure>> {
  const { progress, server } = studio;
  const failures = new Map<number, Failure>();
  let [next, done] = [0, 0];
  const work = async (tab: Tab): Promise<void> => {
    while (next < seeds.length) {
      const seed = seeds[next++];
      try {
        const { files } = await studio.render(seed, tab);
        await records.save(seed, files, server.served, await tab.call("thumbnail"));
        hasWorked = true;
      } catch (error) {
        const isSeedsOwn = error instanceof Failure && error.exitCode !== EXIT.usage;
        if (!isSeedsOwn || (!hasWorked && failures.size + 1 >= HOPELESS)) {
          next = Infinity;
          throw error;
        }
        failures.set(seed, error);
        progress.print(`Seed ${seed}: ${error.message}`);
      }
      progress.count(++done, seeds.length, "seeds");
    }
  };
  await Promise.all(tabs.map(work));
  return failures;
}

async function writeContactSheet(
  { job, server }: Studio,
  records: Records,
  tab: Tab,
  seeds: number[],
  path: string,
): Promise<void> {
  await tab.visit(server.blankUrl, { seed: 0, date: job.date });
  for (let start = 0; start < seeds.length; start += CELLS_PER_CALL) {
    const cells = seeds
      .slice(start, start + CELLS_PER_CALL)
      .map(async (seed, index): Promise<[number, string, string]> => [
        start + index,
        String(seed),
        (await records.read(seed)).thumbnail,
      ]);
    await tab.call("addToContactSheet", seeds.length, await Promise.all(cells));
  }
  const { width, height } = (await tab.call("describe"))!;
  const sheet = { width, height, margin: 0, dpi: 150, isOpaque: false };
  await writeWhole(path, (file) => writeFile(file, pictureOf(tab, sheet, "canvas")));
}

/** Returns a line that sums it up. */
export async function renderEdition(studio: Studio): Promise<string> {
  const { job, page, progress } = studio;
  const { shard } = job;
  const seeds = shard ? seedsOfShard(job.seeds, shard) : [...job.seeds];
  const records = new Records(job, page.folder, page.entry);
  const wanted: number[] = [];
  for (const seed of seeds) if (!(await records.isDone(seed))) wanted.push(seed);
  const tabs = Array.from({ length: job.jobs }, () => studio.createTab());
  const failures = await renderSeeds(studio, records, tabs, wanted, wanted.length < seeds.length);

  const made = seeds.filter((seed) => !failures.has(seed));
  const manifest: Manifest = {
    format: "p5-atelier/edition",
    version: 1,
    sketch: page.entry,
    shard: shard && `${shard.index}/${shard.count}`,
    pictures: [],
    failures: seeds.flatMap((seed) =>
      failures.has(seed) ? { seed, error: failures.get(seed)!.message } : [],
    ),
  };
  for (const seed of made)
    for (const file of (await records.read(seed)).files) manifest.pictures.push({ seed, ...file });
  const ending = shard ? `-${shard.index}-of-${shard.count}` : "";
  await writeText(
    join(records.folder, `manifest${ending}.json`),
    `${JSON.stringify(manifest, null, 2)}\n`,
  );
  if (made.length > 0) {
    const path = join(records.folder, `contact-sheet${ending}.png`);
    await writeContactSheet(studio, records, tabs[0], made.slice(0, MOST_ON_CONTACT_SHEET), path);
  }
  if (made.length > 1 && new Set(manifest.pictures.map(({ sha256 }) => sha256)).size === 1) {
    progress.warn(
      "every picture is the same. If the sketch calls randomSeed or noiseSeed itself, take those calls out.",
    );
  }
  if (failures.size > 0) {
    const [{ exitCode }] = failures.values();
    throw new Failure(
      `${failures.size} of ${seeds.length} seeds failed. The manifest lists them, and another run tries only those.`,
      exitCode,
    );
  }
  const kept = seeds.length - wanted.length;
  return `${records.folder}: ${seeds.length} seeds${kept > 0 ? `, of which ${kept} were there already` : ""}`;
}
