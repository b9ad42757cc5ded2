// Saved drawings come from anywhere, so every value is checked before the painters see it.
import { BRUSH_TYPES, MOST_PRESSURES, TIP_ROTATIONS } from "../../api/brushes/parameters";
import { MOST_WORK, reachOf, workOf } from "../../engine/coverage/reach";
import type { Area, Brush, Paper, PressureProfile, Tip } from "../../engine/marks/types";
import { FILL_STRENGTH, WIDEST_STROKE } from "../bristles/limits";
import { isRub, type Entry, type Score } from "../replay/entries";
import { workOfRub } from "../replay/rub";
import { readGradient, readHead, readLaying } from "./read-paint";
import { AMOUNT, COORDINATE, POSITIVE, SHARE, type Reader } from "./reader";

const SEED = { min: -(2 ** 31), max: 2 ** 31 - 1, integer: true };

/** What entries refer to. */
interface Shared {
  readonly brushes: readonly Brush[];
  readonly papers: readonly Paper[];
  readonly sheetSize: number;
}

export function readTip(tip: Reader): Tip {
  const size = tip.get("size").number({ min: 1, max: 4096, integer: true });
  return {
    size,
    ink: tip.get("ink").bytes((length) => length === size * size, `${size * size} bytes`),
  };
}

export function readPaper(paper: Reader): Paper {
  return {
    tooth: paper.get("tooth").number(SHARE),
    grain: paper.get("grain").number({ min: 0.1, max: 1000 }),
    spread: paper.get("spread").number({ min: 0, max: 1000 }),
    dryness: paper.get("dryness").number(SHARE),
    weave: paper.get("weave").optional((value) => value.number(SHARE)),
  };
}

function readPressure(pressure: Reader): PressureProfile {
  if (Array.isArray(pressure.value)) {
    if (pressure.value.length > MOST_PRESSURES)
      pressure.refuse(`at most ${MOST_PRESSURES} numbers`);
    return pressure.numbers(1, 1, AMOUNT);
  }
  const [wander, narrowness] = pressure.get("curve").numbers(2, 1, COORDINATE);
  const [ends, middle] = pressure.get("range").numbers(2, 1, AMOUNT);
  return { curve: [wander, narrowness], range: [ends, middle] };
}

function readDialect(owner: Reader): 1 | undefined {
  return owner.get("dialect").optional((value) => value.number({ min: 1, max: 1 }) as 1);
}

export function readSavedBrush(brush: Reader, tips: readonly Tip[]): Brush {
  const amount = (key: string): number => brush.get(key).number(AMOUNT);
  return {
    name: brush.get("name").text(),
    type: brush.get("type").choice(BRUSH_TYPES),
    weight: amount("weight"),
    scatter: amount("scatter"),
    sharpness: amount("sharpness"),
    grain: amount("grain"),
    opacity: amount("opacity"),
    spacing: brush.get("spacing").number(POSITIVE),
    noise: amount("noise"),
    pressure: readPressure(brush.get("pressure")),
    rotate: brush.get("rotate").choice(TIP_ROTATIONS),
    markerTip: brush.get("markerTip").flag(),
    tip: brush.get("tip").optional((index) => index.row(tips)),
    dialect: readDialect(brush),
    head: brush.get("head").optional(readHead),
  };
}

function readArea(area: Reader): Area {
  return {
    rings: area.get("rings").list((ring) => ring.numbers(2, 0, COORDINATE)),
    rule: area.get("rule").choice(["nonzero", "evenodd"]),
  };
}

function readPath(reader: Reader): number[] {
  const path = reader.numbers(3, 2, COORDINATE);
  const isPressed = path.every((value, index) => index % 3 < 2 || value >= 0);
  return isPressed ? path : reader.refuse("x, y and a pressure of 0 or more, repeated");
}

export function readEntry(entry: Reader, { brushes, papers, sheetSize }: Shared): Entry {
  const kind = entry.get("kind").choice(["stroke", "wash", "fill", "erase", "smudge"]);
  const color = entry.get("color").color();
  const flag = (key: string): boolean | undefined =>
    entry.get(key).optional((value) => value.flag());
  if (kind === "erase" || kind === "smudge") {
    const size = entry.get("size").number(POSITIVE);
    return {
      kind,
      color,
      size,
      path: readPath(entry.get("path")),
      strength: entry.get("strength").number(SHARE),
    };
  }
  const paper = entry.get("paper").optional((index) => index.row(papers));
  const covers = flag("covers");
  const gradient = entry.get("gradient").optional(readGradient);
  if (kind === "wash")
    return { kind, color, paper, covers, gradient, ...readArea(entry), relief: flag("relief") };
  const seed = entry.get("seed").number(SEED);
  if (kind === "fill") {
    return {
      ...{ kind, color, paper, seed, sheetSize, gradient, ...readArea(entry) },
      strength: entry.get("strength").optional((value) => value.number(FILL_STRENGTH)),
      bleed: entry.get("bleed").number({ min: -1, max: 1 }),
      texture: entry.get("texture").number(SHARE),
      border: entry.get("border").number(SHARE),
      scatter: entry.get("scatter").flag(),
      dialect: readDialect(entry),
      rim: entry.get("rim").optional((value) => value.number(SHARE)),
      direction: entry.get("direction").number(COORDINATE),
      wet: entry.get("wet").optional((areas) => areas.list(readArea)),
      seeps: flag("seeps"),
    };
  }
  const path = readPath(entry.get("path"));
  return {
    ...{ kind, color, paper, covers, seed, path },
    brush: entry.get("brush").row(brushes),
    weight: entry.get("weight").number(POSITIVE),
    scale: entry.get("scale").number(POSITIVE),
    laying: entry
      .get("laying")
      .optional((laying) => readLaying(laying, path.length / 3, sheetSize)),
    clip: entry.get("clip").optional((ring) => ring.numbers(2, 3, COORDINATE)),
    piece: flag("live") ? { start: 0, whole: Infinity } : undefined,
  };
}

/** Refuses what the drawing calls would have refused as too much work. */
export function requirePaintable(reader: Reader, entry: Entry, sheet: Omit<Score, "steps">): Entry {
  const { width, height, density } = sheet;
  let work = 0;
  if (isRub(entry)) work = workOfRub(entry, width, height, density);
  else if (entry.kind === "stroke") work = workOf(entry, width, height, density);
  if (entry.kind === "stroke" && entry.brush.head) {
    // A live stroke may press harder than its brush was checked at.
    if (!(reachOf(entry).diameter <= 3 * WIDEST_STROKE * Math.max(width, height))) work = Infinity;
  }
  return work <= MOST_WORK ? entry : reader.refuse("a mark that can be painted in under a minute");
}
