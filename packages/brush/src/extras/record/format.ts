// The saved form of a drawing. docs/drawing-format.md describes it.
import { fail } from "@p5-atelier/core";
import type { Brush, Laying, Paper, Tip } from "../../engine/marks/types";
import { isRub, type Entry, type Score, type Step } from "../replay/entries";
import { Reader, WHERE } from "./reader";
import { readEntry, readPaper, readSavedBrush, readTip, requirePaintable } from "./read-entries";
import { NativeReader, NativeWriter } from "./saved-native";
import { Table, toBase64 } from "./table";

const FORMAT = "p5-atelier/brush";
const VERSION = 4;

/** A saved drawing. Treat its other fields as private. */
export interface DrawingJSON {
  format: typeof FORMAT;
  version: number;
  width: number;
  height: number;
}

function needsVersion3(entry: Entry): boolean {
  if (isRub(entry)) return false;
  if (entry.paper?.weave !== undefined) return true;
  if (entry.kind === "stroke") return entry.brush.head !== undefined;
  return entry.gradient !== undefined || (entry.kind === "fill" && entry.strength !== undefined);
}

/** The earliest that can hold some entries. Earlier releases then open all that they can paint. */
function versionFor(steps: readonly Step[]): number {
  if (steps.some(({ native, clips }) => native ?? clips)) return 4;
  const entries = steps.flatMap((step) => step.entries);
  return entries.some(needsVersion3) ? 3 : entries.some(needsVersion2) ? 2 : 1;
}

function writeLaying({ met, ...rest }: Laying): object {
  return { ...rest, met: met && { ...met, bytes: toBase64(met.bytes) } };
}

function needsVersion2(entry: Entry): boolean {
  if (entry.kind === "fill") return entry.dialect !== undefined || entry.rim !== undefined;
  if (entry.kind === "stroke" && entry.brush.dialect !== undefined) return true;
  return "covers" in entry && entry.covers === true;
}

export function writeScore(sheet: Omit<Score, "steps">, groups: readonly Step[][]): DrawingJSON {
  const tips = new Table<Tip>(({ size, ink }) => ({ size, ink: toBase64(ink) }));
  const plainBrush = (brush: Brush): object => ({ ...brush, tip: tips.indexOf(brush.tip) });
  const brushes = new Table<Brush>(plainBrush, (brush) => JSON.stringify(plainBrush(brush)));
  const papers = new Table<Paper>((paper) => paper);
  const natives = new NativeWriter();

  const writeEntry = (entry: Entry): object => ({
    ...entry,
    ...("paper" in entry && { paper: papers.indexOf(entry.paper) }),
    ...(entry.kind === "fill" && { sheetSize: undefined }),
    ...(entry.kind === "stroke" && {
      brush: brushes.indexOf(entry.brush),
      laying: entry.laying && writeLaying(entry.laying),
      piece: undefined,
      live: entry.piece && true,
    }),
  });
  const saved = {
    format: FORMAT,
    version: versionFor(groups.flat()),
    ...sheet,
    groups: groups.map((steps) =>
      steps.map((step) => ({
        onDry: step.onDry,
        entries: step.entries.map(writeEntry),
        ...natives.write(step),
      })),
    ),
    brushes: brushes.rows,
    tips: tips.rows,
    papers: papers.rows,
    ...natives.tables,
  };
  // A copy, without the undefined fields, that the caller is free to change.
  return JSON.parse(JSON.stringify(saved)) as DrawingJSON;
}

function parse(text: string): unknown {
  try {
    // Windows editors put a byte order mark first.
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    return fail(WHERE, "this is not JSON. Was the file cut short?", error);
  }
}

export function readScore(saved: unknown): { sheet: Omit<Score, "steps">; done: Step[][] } {
  const root = new Reader(typeof saved === "string" ? parse(saved) : saved, "drawing");
  if (root.get("format").value !== FORMAT) fail(WHERE, "this is not a drawing saved by the brush.");
  const version = root.get("version").number({ min: 1, integer: true });
  if (version > VERSION) {
    fail(
      WHERE,
      `this drawing has version ${version}, and this release reads up to ${VERSION}. Update the brush.`,
    );
  }
  const side = { above: 0, max: 1e5 };
  const sheet = {
    width: root.get("width").number(side),
    height: root.get("height").number(side),
    density: root.get("density").number({ min: 1e-3, max: 1e3 }),
    background: root.get("background").color(),
  };
  const tips = root.get("tips").list(readTip);
  const shared = {
    brushes: root.get("brushes").list((brush) => readSavedBrush(brush, tips)),
    papers: root.get("papers").list(readPaper),
    sheetSize: Math.max(sheet.width, sheet.height),
  };
  const natives = new NativeReader(root);
  const readStep = (step: Reader): Step => ({
    ...natives.read(step),
    onDry: step.get("onDry").flag(),
    entries: step
      .get("entries")
      .list((entry) => requirePaintable(entry, readEntry(entry, shared), sheet)),
  });
  return { sheet, done: root.get("groups").list((group) => group.list(readStep)) };
}
