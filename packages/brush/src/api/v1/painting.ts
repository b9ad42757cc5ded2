import { toDegrees, type Affine, type Random } from "@p5-atelier/core";
import { isDotted } from "../../engine/coverage/reach";
import { IDENTITY, transformPoints } from "../../engine/geometry/affine";
import { grow } from "../../engine/geometry/bounds";
import { hatchLines, levelling } from "../../engine/geometry/hatching";
import { clamp, RADIANS_PER_DEGREE, wrap } from "../../engine/geometry/numbers";
import { boundsOf, cornersOf, forEachEdge } from "../../engine/geometry/rings";
import { trace, traceLine, type Current, type Route } from "../../engine/geometry/route";
import type { Brush, Mark, Ring } from "../../engine/marks/types";
import { DrawingCall, rounded } from "../drawing-call";
import { Field } from "../fields/field";
import { currentState } from "../state";
import type { Pen } from "../style";
import { numberOr } from "./arguments";
import { coarsen } from "./bleeding";
import { brushFor } from "./brushes";
import { currentSettings, type Settings, type Style } from "./settings";
import { fillMarks } from "./watercolour";

/** Starts a field of the 1.x dialect, with fresh random constants. */
export function createField(where: string, name: string, time: number): Field {
  const settings = currentSettings();
  const { fieldRandom, noiseSeed } = currentState();
  const seed = (settings.random ?? fieldRandom).uint32();
  return new Field(settings.recipes.get(where, name), { time, seed, noiseSeed });
}

/** One 1.x drawing call. It gathers marks, and paints them all at the end. */
export class Painting {
  readonly settings: Settings = currentSettings();
  readonly style: Style;
  private readonly call: DrawingCall;
  private readonly random: Random;
  private readonly marks: Mark[] = [];

  /** `changes` apply to this call alone. */
  constructor(
    readonly where: string,
    changes?: Partial<Style>,
  ) {
    this.style = changes ? { ...this.settings.style, ...changes } : this.settings.style;
    this.call = new DrawingCall(where);
    this.random = this.settings.random ?? this.call.random;
  }

  /** The canvas's size. */
  get size(): { width: number; height: number } {
    return this.call.target;
  }

  /** The active field, if any. */
  current(): Current | undefined {
    const { field: name, isFieldOn } = this.style;
    if (!isFieldOn || name === undefined) return undefined;
    const { fields } = this.settings;
    if (!fields.has(name)) fields.set(name, createField(this.where, name, 0));
    const { toSheet, target } = this.call;
    return fields.get(name)!.currentFor(target.width, target.height, toSheet[4], toSheet[5], 1);
  }

  /** A route's path from a point, as the active field bends it. */
  trace(route: Route, x: number, y: number): number[] {
    return trace(this.where, route, x, y, Math.abs(this.settings.zoom), this.current());
  }

  /** Whether a point is on the canvas, or within half a canvas of it. */
  isNearCanvas(x: number, y: number): boolean {
    const { width, height } = this.size;
    const [, , , , left, top] = this.call.toSheet;
    return Math.abs(x + left - width / 2) <= width && Math.abs(y + top - height / 2) <= height;
  }

  /** The distance between the current brush's dabs. */
  spacing(): number {
    const { settings, style } = this;
    const { brush, isBuiltIn } = settings.brushes.get(this.where, style.pen.name);
    const scale = isBuiltIn ? settings.scaleFor(this.size.width) * settings.brushScale : 1;
    return (brush.spacing * scale) / ((isDotted(brush) && style.pen.weight) || 1);
  }

  /** A uniform random number. */
  uniform(min: number, max: number): number {
    return this.random.uniform(min, max);
  }

  /** Strokes a path of x, y, pressure, … */
  stroke(path: readonly number[], { name, color, weight }: Pen = this.style.pen): this {
    const { settings, random, style } = this;
    const definition = settings.brushes.get(this.where, name);
    const brush = brushFor(
      definition,
      settings,
      settings.scaleFor(this.size.width),
      weight,
      random,
    );
    if (!brush) return this;
    const toSheet = this.toSheet(-style.rotation);
    this.marks.push({
      ...{ kind: "stroke", color, brush, weight },
      seed: random.uint32() | 0,
      scale: Math.abs(settings.zoom),
      path: rounded(transformPoints(path, toSheet, 3)),
      clip: style.clip && rounded(transformPoints(clipRing(style.clip, brush, weight), toSheet)),
      covers: definition.blends ? undefined : true,
    });
    return this;
  }

  /** Strokes each side of an outline on its own. Fields leave them straight. */
  outline(ring: Ring): this {
    forEachEdge([ring], (...ends) => this.stroke(traceLine(this.where, ends)));
    return this;
  }

  /** Fills an outline, if the fill is on. A curved one comes with the lengths of its segments. */
  fill(ring: Ring, segments?: readonly number[]): this {
    const { style, settings, random, size } = this;
    if (!style.filling || ring.length < 6) return this;
    // Fills turn the other way from strokes, as they do in 1.x.
    const toSheet = this.toSheet(style.rotation);
    const placed = transformPoints(segments ? coarsen(ring, segments, style.bleed) : ring, toSheet);
    const source = settings.gravity && transformPoints(settings.gravity, toSheet);
    const outwards = settings.bleedsOutwards;
    this.marks.push(...fillMarks(placed, style, { outwards, source, random, size }));
    return this;
  }

  /** Hatches outlines as one shape, if hatching is on. */
  hatch(rings: readonly Ring[]): this {
    const { hatch, hatchPen } = this.style;
    if (!hatch || rings.every((ring) => ring.length < 6)) return this;
    const { distance: gap, options } = hatch;
    const angle = wrap(toDegrees(hatch.angle, this.call.state.host.angleMode()), 180);
    // Rows count from a corner of the upright box around the shape.
    const box = transformPoints(cornersOf(boundsOf(rings)), levelling(angle * RADIANS_PER_DEGREE));
    const { top } = boundsOf([box]);
    const growth = 1 + clamp(numberOr(options.gradient, 0), 0, 1) / 10;
    // Level hatching starts on the top edge itself.
    const first = angle === 0 ? 0 : 1;
    const ruling = {
      ...{ gap, angle, gradient: 0 },
      jitter: 5 * numberOr(options.rand, 0),
      continuous: Boolean(options.continuous),
      placeRow: (row: number): number => top + 1e-6 + gap * (row + first) * growth ** (row + first),
    };
    for (const ends of hatchLines(this.where, rings, "evenodd", ruling, this.random)) {
      this.stroke(traceLine(this.where, ends), hatchPen);
    }
    return this;
  }

  /** Covers an outline with flat colour. As in 1.x, no transform applies. */
  erase(ring: Ring, color: Settings["eraser"] = this.settings.eraser): this {
    if (!color || ring.length < 6) return this;
    const { centred, width, height } = this.call.target;
    const toSheet: Affine = centred ? [1, 0, 0, 1, width / 2, height / 2] : IDENTITY;
    const rings = [rounded(transformPoints(ring, toSheet))];
    this.marks.push({ kind: "wash", color, rings, rule: "nonzero", covers: true });
    return this;
  }

  /** Paints what has been gathered. */
  finish(): void {
    this.call.paint(this.marks);
    if (this.settings.mixesEachMark) this.call.state.host.flush();
  }

  /** Of p5's transform, 1.x follows only the translation. `turn` is clockwise. */
  private toSheet(turn: number): Affine {
    const { zoom } = this.settings;
    const [cos, sin] = [zoom * Math.cos(turn), zoom * Math.sin(turn)];
    return [cos, sin, -sin, cos, this.call.toSheet[4], this.call.toSheet[5]];
  }
}

/** 1.x tests each dab's centre, so a wide one reaches half its width past the region. */
function clipRing([x1, y1, x2, y2]: readonly number[], brush: Brush, weight: number): Ring {
  return cornersOf(
    grow(boundsOf([[x1, y1, x2, y2]]), (brush.weight * (isDotted(brush) ? 1 : weight)) / 2),
  );
}
