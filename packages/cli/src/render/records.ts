// A note for each finished seed of an edition, by which a later run knows what it can keep.
import { readFile } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { hashOfFile, writeText } from "../files/whole";
import { lookOf, type Job } from "../options/job";

const VERSION = 1;

/** A file by its path from the edition's folder, with forward slashes, and its SHA-256. */
export interface Made {
  readonly file: string;
  readonly sha256: string;
}

export interface SeedRecord {
  readonly version: number;
  readonly look: string;
  /** The files of the sketch that had been read, and their hashes. */
  readonly sources: Record<string, string | undefined>;
  readonly files: Made[];
  readonly thumbnail: string;
}

export class Records {
  /** The folder that holds the whole edition. */
  readonly folder: string;
  private readonly look: string;
  private readonly sourceHashes: Map<string, Promise<string | undefined>> = new Map();

  constructor(
    private readonly job: Job,
    private readonly sketchFolder: string,
    entry: string,
  ) {
    this.folder = dirname(`${job.out.split("{")[0]}_`);
    this.look = JSON.stringify([entry, this.within(job.out), lookOf(job)]);
  }

  async save(
    seed: number,
    paths: string[],
    sources: Iterable<string>,
    thumbnail: string,
  ): Promise<void> {
    const files: Made[] = [];
    for (const path of paths)
      files.push({ file: this.within(path), sha256: (await hashOfFile(path))! });
    const hashes = await Promise.all(
      [...sources].map(async (file) => [file, await this.hashOfSource(file)] as const),
    );
    const record: SeedRecord = {
      version: VERSION,
      look: this.look,
      sources: Object.fromEntries(hashes),
      files,
      thumbnail,
    };
    await writeText(this.pathOf(seed), JSON.stringify(record));
  }

  async read(seed: number): Promise<SeedRecord> {
    return JSON.parse(await readFile(this.pathOf(seed), "utf8")) as SeedRecord;
  }

  /** Whether a seed's files are whole, and were made from this sketch with these options. */
  async isDone(seed: number): Promise<boolean> {
    try {
      const { version, look, sources, files } = await this.read(seed);
      if (version !== VERSION || look !== this.look) return false;
      for (const [file, hash] of Object.entries(sources))
        if ((await this.hashOfSource(file)) !== hash) return false;
      for (const { file, sha256 } of files)
        if ((await hashOfFile(join(this.folder, file))) !== sha256) return false;
      return true;
    } catch {
      return false;
    }
  }

  private within(path: string): string {
    return relative(this.folder, path).replaceAll(sep, "/");
  }

  private pathOf(seed: number): string {
    return join(
      this.folder,
      ".p5-atelier",
      `${seed}-${basename(this.job.out).replace(/\W/g, "")}.json`,
    );
  }

  private hashOfSource(file: string): Promise<string | undefined> {
    if (!this.sourceHashes.has(file))
      this.sourceHashes.set(file, hashOfFile(join(this.sketchFolder, file)));
    return this.sourceHashes.get(file)!;
  }
}
