import { createRandom, warnOnce, type Random, type Rgba } from "@p5-atelier/core";
import { toHex } from "../../api/hex";
import { grow, intersect, type Bounds } from "../../engine/geometry/bounds";
import { hatchLines } from "../../engine/geometry/hatching";
import { RADIANS_PER_DEGREE } from "../../engine/geometry/numbers";
import { boundsOf, cornersOf } from "../../engine/geometry/rings";
import type { Area, Mark } from "../../engine/marks/types";
import { colorOfNative, coversSheet } from "../native/colors";
import type { Clip, Native } from "../native/types";
import { isRub, type Score } from "../replay/entries";
import { clipLine, cutLine, eraseLine, type Line } from "./cut";
import { areaOfClip, areaOfNative, strokeLines } from "./figures";

/** What a plotter makes of watercolour, washes and filled shapes. */
export type PlotFills = "outline" | "hatch" | "none";

/** One brush in one colour, and all that it draws, in sheet units. */
export interface Pen {
  readonly name: string;
  readonly color: string;
  lines: Line[];
}

/** A lighter eraser only fades a line, which a pen cannot do. */
const FIRM_ERASER = 0.5;

class PenRack {
  readonly pens: Map<string, Pen> = new Map();
  /** The clipping paths of the step that is being sorted. */
  clips: readonly Clip[] = [];
  private readonly sheet: Bounds;
  private readonly random: Random = createRandom(0);
  private readonly clipAreas: Map<Clip, Area> = new Map();
  private readonly lineBounds: WeakMap<Line, Bounds> = new WeakMap();

  constructor(
    private readonly where: string,
    private readonly score: Score,
    private readonly fills: PlotFills,
    private readonly penWidth: number,
  ) {
    this.sheet = { left: 0, top: 0, right: score.width, bottom: score.height };
  }

  addMark(mark: Mark): void {
    if (mark.kind === "stroke") {
      const line = mark.path.filter((_, index) => index % 3 < 2);
      return this.add(mark.brush.name, mark.color, mark.clip ? clipLine(line, mark.clip) : [line]);
    }
    const isLeftOut = mark.kind === "fill" ? mark.seeps : (mark.relief ?? mark.covers);
    // As much of the paper is inked as the paint would have covered.
    const cover = mark.color[3] * (mark.kind === "fill" && mark.dialect !== 1 ? 0.4 : 1);
    const angle = mark.kind === "fill" ? 90 - mark.direction / RADIANS_PER_DEGREE : 45;
    this.add("fill", mark.color, isLeftOut ? [] : this.fillLines(mark, cover, angle));
  }

  addNative(native: Native): void {
    const { kind } = native.figure;
    const { width, height, background } = this.score;
    const color = colorOfNative(native);
    const area = color && areaOfNative(native, this.sheet);
    if (!area)
      return warnOnce(
        this.where,
        "images and patterns are left out of a plot, and so is text in Node.",
      );
    const operation = native.settings.globalCompositeOperation;
    const isErasing = operation === "destination-out";
    if (kind.startsWith("stroke"))
      return isErasing ? undefined : this.add("line", color, strokeLines(native, area));
    if (kind === "fillText") {
      const letters = this.fills === "hatch" ? this.fillLines(area, color[3], 45) : [];
      return isErasing
        ? undefined
        : this.add("text", color, [...strokeLines(native, area), ...letters]);
    }
    if (color[3] === 1 && (isErasing || (!operation && this.fills !== "none"))) this.hide(area);
    // What is filled with the colour of the paper needs no ink.
    const isBare = ["#ffffff", background[3] > 0 && toHex(background)].includes(toHex(color));
    if (isErasing || isBare || (this.clips.length === 0 && coversSheet(native, width, height)))
      return;
    this.add("fill", color, this.fillLines(area, color[3], 45));
  }

  /** Replaces each line with what is left of it. */
  revise(remainder: (line: Line) => Line[]): void {
    for (const pen of this.pens.values()) pen.lines = pen.lines.flatMap(remainder);
  }

  /** Takes out the lines that an opaque shape covers. */
  private hide(area: Area): void {
    // A shape under a clip covers only part of its area, so it is taken to cover nothing.
    if (this.clips.length > 0) return;
    const bounds = boundsOf(area.rings);
    for (const pen of this.pens.values()) {
      const isNear = (line: Line): boolean =>
        intersect(this.lineBounds.get(line) ?? this.measure(line), bounds) !== undefined;
      if (pen.lines.some(isNear))
        pen.lines = pen.lines.flatMap((line) =>
          isNear(line) ? cutLine(line, area, bounds, false) : [line],
        );
    }
  }

  private measure(line: Line): Bounds {
    const bounds = grow(boundsOf([line]), 1e-6);
    this.lineBounds.set(line, bounds);
    return bounds;
  }

  private fillLines({ rings, rule }: Area, cover: number, angle: number): Line[] {
    if (this.fills === "none" || cover === 0) return [];
    if (this.fills === "outline") return rings.map((ring) => [...ring, ...ring.slice(0, 2)]);
    const ruling = { gap: this.penWidth / cover, angle, jitter: 0, gradient: 0, continuous: false };
    return hatchLines(this.where, rings, rule, ruling, this.random, cornersOf(this.sheet));
  }

  private add(tool: string, rgba: Rgba, lines: Line[]): void {
    if (rgba[3] === 0) return;
    const color = toHex(rgba);
    const name = `${tool} ${color}`;
    const pen = this.pens.get(name) ?? { name, color, lines: [] };
    this.pens.set(name, pen);
    const corners = cornersOf(this.sheet);
    let shown = lines.flatMap((line) => clipLine(line, corners));
    for (const clip of this.clips) {
      const area = this.clipAreas.get(clip) ?? areaOfClip(clip);
      const bounds = boundsOf(area.rings);
      this.clipAreas.set(clip, area);
      shown = shown.flatMap((line) => cutLine(line, area, bounds, true));
    }
    for (const line of shown) pen.lines.push(line);
  }
}

/** Sorts a drawing's marks into pens, in the order that each was first used. */
export function sortIntoPens(
  where: string,
  score: Score,
  fills: PlotFills,
  penWidth: number,
): Pen[] {
  const rack = new PenRack(where, score, fills, penWidth);
  for (const { entries, native, clips = [] } of score.steps) {
    rack.clips = clips;
    if (native) rack.addNative(native);
    for (const entry of entries) {
      if (!isRub(entry)) rack.addMark(entry);
      else if (entry.kind === "erase" && entry.strength >= FIRM_ERASER)
        rack.revise((line) => eraseLine(line, entry));
    }
  }
  return [...rack.pens.values()].filter(({ lines }) => lines.length > 0);
}
