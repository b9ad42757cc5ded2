// The options of `render`, checked before anything starts.
import { basename, extname, resolve } from "node:path";
import { availableParallelism } from "node:os";
import { convertLength } from "@p5-atelier/core";
import { misuse } from "./failure";
import { readChoice, readFlags, readNumber } from "./flags";
import { readMargin, readSize, type Paper, type Sides, type Size } from "./paper";
import { readSeeds, readShard, type Shard } from "./seeds";

const FORMATS = ["png", "pdf", "svg", "mp4", "webm"] as const;
const VALUES =
  "out size dpi margin fills seed shard jobs frame frames fps window mouse date p5 with root allow timeout browser";
const SWITCHES = "quiet no-sandbox";
const MOST_FRAMES = 1_000_000;
/** Any fixed moment makes two runs agree. At this one a clock's hands are apart. */
const USUAL_DATE = "2025-06-21T10:10:00";

/** All that decides what a seed's file holds. */
export interface Look {
  readonly format: (typeof FORMATS)[number];
  readonly paper: Paper;
  readonly fills?: "hatch" | "outline" | "none";
  /** The frame of a still, or the first of a film. */
  readonly frame?: number;
  /** Set for a film or numbered pictures. */
  readonly frames?: number;
  readonly fps?: number;
  readonly window: Sides;
  readonly mouse?: readonly [x: number, y: number];
  readonly date: number;
  readonly p5?: "1" | "2";
  readonly bundles: readonly string[];
}

export interface Job extends Look {
  readonly sketch: string;
  /** The folder to serve, if not the sketch's own. */
  readonly root?: string;
  /** A path in which {seed} and {frame} are yet to be filled in. */
  readonly out: string;
  readonly seeds: readonly number[];
  readonly isEdition: boolean;
  readonly shard?: Shard;
  readonly jobs: number;
  readonly allowed: readonly string[];
  readonly timeoutMs: number;
  readonly browser?: string;
  readonly hasSandbox: boolean;
  readonly isQuiet: boolean;
}

/** A sketch that fills its window then fills the page. */
function windowFor(text: string | undefined, size: Size | undefined): Sides {
  if (text !== undefined) {
    const [width, height] =
      /^(\d{1,4})\s*[x×]\s*(\d{1,4})$/i.exec(text)?.slice(1).map(Number) ?? [];
    return width && height
      ? { width, height }
      : misuse(`--window must be like 1280x720; got "${text}".`);
  }
  if (!size?.height) return { width: 1280, height: 720 };
  const [width, height] = [size.width, size.height].map((side) => convertLength(side, "px"));
  const scale = 1280 / Math.max(width, height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

function readMouse(text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, x, y] =
    /^(\d+)\s*,\s*(\d+)$/.exec(text) ?? misuse(`--mouse must be like 300,200; got "${text}".`);
  return [Number(x), Number(y)];
}

function readDate(text: string): number {
  return Date.parse(text) || misuse(`--date must be like ${USUAL_DATE}; got "${text}".`);
}

function readHost(text: string): string {
  const host = text.trim().replace(/^https?:\/\/|\/$/g, "");
  return /^[\w*][\w.*-]*(:\d+)?$/.test(host)
    ? host
    : misuse(`--allow takes a host, such as fonts.gstatic.com; got "${text}".`);
}

export function readJob(args: string[]): Job {
  const kinds = (names: string, kind: "string" | "boolean"): [string, typeof kind][] =>
    names.split(" ").map((name) => [name, kind]);
  const flags = readFlags(
    args,
    Object.fromEntries([...kinds(VALUES, "string"), ...kinds(SWITCHES, "boolean")]),
  );
  const number = (name: string, min: number, max: number, isWhole?: boolean): number | undefined =>
    readNumber(name, flags.get(name), min, max, isWhole);
  const list = (name: string): string[] => flags.all(name).flatMap((text) => text.split(","));
  const [sketch, extra] = flags.positionals;
  if (sketch === undefined) misuse("say which sketch to render: p5-atelier render sketch.js");
  if (extra !== undefined)
    misuse(`give one sketch; got "${extra}" too. Put quotes around a value that has spaces.`);

  const seeds = readSeeds(flags.get("seed") ?? "1");
  const frames = number("frames", 1, MOST_FRAMES);
  const name = basename(resolve(sketch)).replace(/\.(m?js|html?)$/i, "");
  let out =
    flags.get("out") ??
    `${name}${seeds.length > 1 ? "-edition/{seed}" : ""}.${frames ? "mp4" : "png"}`;
  const ending = extname(out);
  const format =
    FORMATS.find((each) => `.${each}` === ending.toLowerCase()) ??
    misuse(`--out must end in .png, .pdf, .svg, .mp4 or .webm; got "${out}".`);
  const isFilm = format === "mp4" || format === "webm";
  if (isFilm && !frames) misuse("say how long the film is, as in --frames 300 --fps 30.");
  if (frames && !isFilm && format !== "png")
    misuse("--frames makes .mp4, .webm or .png files. For one frame, use --frame.");
  if (out.includes("{frame}") && (isFilm || !frames))
    misuse("{frame} in --out is for numbered PNGs, with --frames.");
  if (frames && !isFilm && !out.includes("{frame}"))
    out = `${out.slice(0, -ending.length)}-{frame}${ending}`;
  if (seeds.length > 1 && !out.includes("{seed}"))
    misuse('for several seeds, put {seed} in the name: --out "edition/{seed}.png".');

  const bareUnit = format === "svg" ? "mm" : "px";
  const [sizeText, marginText, shardText] = ["size", "margin", "shard"].map((flag) =>
    flags.get(flag),
  );
  const size = sizeText === undefined ? undefined : readSize(sizeText, bareUnit);
  const margin = marginText === undefined ? undefined : readMargin(marginText, bareUnit);
  const shard = shardText === undefined ? undefined : readShard(shardText);
  if (shard && !out.includes("{seed}"))
    misuse('--shard splits an edition, such as --seed 1-500 --out "edition/{seed}.png".');
  return {
    ...{ sketch, out, format, seeds, shard, frames },
    isEdition: seeds.length > 1 || shard !== undefined,
    paper: { size, margin, dpi: number("dpi", 1, 10_000, false) ?? 300 },
    fills: readChoice("fills", flags.get("fills"), ["hatch", "outline", "none"]),
    frame: number("frame", 1, MOST_FRAMES),
    fps: number("fps", 0.01, 1000, false),
    window: windowFor(flags.get("window"), size),
    mouse: readMouse(flags.get("mouse")),
    date: readDate(flags.get("date") ?? USUAL_DATE),
    p5: readChoice("p5", flags.get("p5"), ["1", "2"]),
    bundles: list("with"),
    jobs: number("jobs", 1, 64) ?? Math.min(4, availableParallelism()),
    allowed: list("allow").map(readHost),
    timeoutMs: 1000 * (number("timeout", 0.1, 86_400, false) ?? 120),
    root: flags.get("root"),
    browser: flags.get("browser"),
    hasSandbox: flags.get("no-sandbox") === undefined,
    isQuiet: flags.get("quiet") !== undefined,
  };
}

export function lookOf({
  format,
  paper,
  fills,
  frame,
  frames,
  fps,
  window,
  mouse,
  date,
  p5,
  bundles,
}: Job): Look {
  return { format, paper, fills, frame, frames, fps, window, mouse, date, p5, bundles };
}
