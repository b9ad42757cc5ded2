// What a recording is made of: marks, and the two tools that move paint instead of adding it.
import type { Rgba } from "@p5-atelier/core";
import type { View } from "../../engine/coverage/mask";
import { FURTHEST_BLEED, sizeOf } from "../../engine/coverage/bed";
import { reachOf } from "../../engine/coverage/reach";
import { grow, intersect, unite, type Bounds } from "../../engine/geometry/bounds";
import { boundsOf } from "../../engine/geometry/rings";
import type { Mark } from "../../engine/marks/types";
import type { Clip, Native } from "../native/types";

/** One movement of the eraser or of a smudging finger. */
export interface Rub {
  readonly kind: "erase" | "smudge";
  /** x, y, pressure, … in sheet units. */
  readonly path: readonly number[];
  /** The tool's width at pressure 1. */
  readonly size: number;
  /** From 0 to 1. */
  readonly strength: number;
  /** What an eraser uncovers. */
  readonly color: Rgba;
  /** Set if the path is a piece of a longer movement: where it starts. */
  readonly start?: number;
}

/** Anything that changes a picture. */
export type Entry = Mark | Rub;

/** What one drawing call or one gesture did. It is the unit of undo. */
export interface Step {
  readonly entries: readonly Entry[];
  /** Whether earlier paint had landed first. Replay needs this to build up the same coats. */
  readonly onDry: boolean;
  /** A call of p5's own, in place of entries. */
  readonly native?: Native;
  /** The canvas's clipping paths, where its own drawing is kept. */
  readonly clips?: readonly Clip[];
}

/** A whole recording as plain data. */
export interface Score {
  /** In sheet units. */
  readonly width: number;
  readonly height: number;
  /** The pixels per unit that it was drawn at, which set the size of its grain. */
  readonly density: number;
  readonly background: Rgba;
  readonly steps: readonly Step[];
}

export function isRub(entry: Entry): entry is Rub {
  return entry.kind === "erase" || entry.kind === "smudge";
}

/** A rub presses no harder than this, which bounds its width. */
export const HARDEST_RUB = 1.5;

function measure(entry: Entry): Bounds {
  if (entry.kind === "wash") return boundsOf(entry.rings);
  if (entry.kind === "fill") {
    const size = Math.min(sizeOf(entry), entry.sheetSize) || 0;
    const spill = (FURTHEST_BLEED * Math.abs(entry.bleed) + 0.02) * size;
    return grow(boundsOf(entry.rings), spill + 6 + 2 * (entry.paper?.spread ?? 0));
  }
  const line = boundsOf([entry.path.filter((_, index) => index % 3 < 2)]);
  return grow(line, 1 + (isRub(entry) ? HARDEST_RUB * entry.size : reachOf(entry).distance));
}

const measured = new WeakMap<Entry, Bounds>();

/** A rectangle in sheet units that holds all that an entry can change. */
export function boundsOfEntry(entry: Entry): Bounds {
  if (!measured.has(entry)) measured.set(entry, measure(entry));
  return measured.get(entry)!;
}

/** The pixels of a surface that entries can change, or undefined if there are none. */
export function pixelsOf(
  entries: readonly Entry[],
  view: View,
  surface: { width: number; height: number },
): Bounds | undefined {
  return pixelsWithin(entries.map(boundsOfEntry), view, surface);
}

/** The same for steps. */
export function pixelsOfSteps(
  steps: readonly Step[],
  view: View,
  surface: { width: number; height: number },
): Bounds | undefined {
  const all = steps.flatMap(({ entries, native }) => native?.bounds ?? entries.map(boundsOfEntry));
  return pixelsWithin(all, view, surface);
}

function pixelsWithin(
  rectangles: readonly Bounds[],
  view: View,
  surface: { width: number; height: number },
): Bounds | undefined {
  if (rectangles.length === 0) return undefined;
  const { left, top, right, bottom } = grow(rectangles.reduce(unite), 2 / view.density);
  const pixels = {
    left: Math.floor(left * view.density - view.left),
    top: Math.floor(top * view.density - view.top),
    right: Math.ceil(right * view.density - view.left),
    bottom: Math.ceil(bottom * view.density - view.top),
  };
  return intersect(pixels, { left: 0, top: 0, right: surface.width, bottom: surface.height });
}
