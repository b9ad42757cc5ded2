import { describeValue, fail, warnOnce, type Affine, type Random } from "@p5-atelier/core";
import { MOST_WORK, workOf } from "../engine/coverage/reach";
import { Field } from "./fields/field";
import { scaleOf, transformPoints } from "../engine/geometry/affine";
import { trace, type Current, type Route } from "../engine/geometry/route";
import type { Brush, Mark, Ring, StrokeMark } from "../engine/marks/types";
import type { Target } from "./host";
import { currentState, readyEntry, type SketchState } from "./state";
import { steadyRandom } from "./steady";
import type { Pen, Style } from "./style";

/** Thousandths of a unit are finer than any print, and keep recordings short. */
export function rounded(values: number[]): number[] {
  for (let index = 0; index < values.length; index++) {
    values[index] = Math.round(values[index] * 1000) / 1000;
  }
  return values;
}

function leavesInk({ brush, path, weight, scale }: StrokeMark): boolean {
  if (brush.type === "image" && !brush.tip) {
    const problem = "was used before its picture had loaded. Put await before brush.add.";
    warnOnce("brush", `${describeValue(brush.name)} ${problem}`);
    return false;
  }
  return path.length > 3 && weight * scale > 0;
}

/** Starts a field, with fresh random constants. */
export function createField(where: string, name: string, time: number): Field {
  const { recipes, fieldRandom, noiseSeed } = currentState();
  return new Field(recipes.get(where, name), { time, seed: fieldRandom.uint32(), noiseSeed });
}

/** One drawing call's view of the sketch. It turns drawing coordinates into marks. */
export class DrawingCall {
  readonly state: SketchState = currentState();
  readonly style: Style;
  readonly target: Target;
  readonly toSheet: Affine;
  /** Sheet units per drawing unit. */
  readonly zoom: number;
  private ownRandom?: Random;

  /** `changes` apply to this call alone. */
  constructor(
    readonly where: string,
    changes?: Partial<Style>,
  ) {
    this.style = changes ? { ...this.state.style, ...changes } : this.state.style;
    this.target =
      this.state.host.target(where) ??
      fail(
        where,
        "there is no canvas. Call createCanvas first. In instance mode, also call " +
          "brush.instance(p), and if you import p5, brush.registerBrush(p5).",
      );
    const { transform, centred, width, height } = this.target;
    const [a, b, c, d, e, f] = transform;
    this.toSheet = centred ? [a, b, c, d, e + width / 2, f + height / 2] : transform;
    this.zoom = scaleOf(transform);
    if (!(Math.abs(this.zoom) + Math.abs(e) + Math.abs(f) < 1e15)) {
      fail(
        where,
        "the transform is not finite. Check the values given to translate, rotate and scale.",
      );
    }
  }

  /** Where this call's marks get their chances. */
  get random(): Random {
    const { state, style } = this;
    return style.steady ? (this.ownRandom ??= steadyRandom(state, style.steady)) : state.markRandom;
  }

  /** The active field, if any. It follows translation, but not rotation or scale. */
  current(): Current | undefined {
    const { field: name, wiggle } = this.style;
    if (name === undefined) return undefined;
    const { fields } = this.state;
    if (!fields.has(name)) fields.set(name, createField(this.where, name, 0));
    const { width, height } = this.target;
    return fields.get(name)!.currentFor(width, height, this.toSheet[4], this.toSheet[5], wiggle);
  }

  /** A route's path from a point, as the active field bends it. */
  trace(route: Route, x: number, y: number): number[] {
    return trace(this.where, route, x, y, this.zoom, this.current());
  }

  brush(name: string): Brush {
    const entry = this.state.brushes.get(this.where, name);
    const { brush, lateTip } = readyEntry(entry) ?? entry;
    if (!lateTip) return brush;
    return { ...brush, tip: (lateTip.drawn ??= this.state.host.drawTip(lateTip.draw)) };
  }

  /** A stroke along a path in drawing coordinates. */
  stroke(pen: Pen, path: readonly number[], weight: number = pen.weight): StrokeMark {
    return {
      kind: "stroke",
      seed: this.random.uint32() | 0,
      color: pen.color,
      brush: this.brush(pen.name),
      weight,
      scale: this.zoom,
      path: rounded(transformPoints(path, this.toSheet, 3)),
      clip: this.style.clip,
    };
  }

  /** An outline in drawing coordinates, moved onto the sheet. */
  place(ring: Ring): Ring {
    return rounded(transformPoints(ring, this.toSheet));
  }

  /** For shapes, which would otherwise leave a beginner with a blank canvas and no clue. */
  warnIfUnstyled(): void {
    const { stroking, fill, wash, hatch, hatchPen, mass } = this.style;
    if (stroking || fill || wash || mass || (hatch && hatchPen)) return;
    warnOnce(
      "brush",
      "a shape was drawn while every style was off, so nothing shows. The brush ignores p5's " +
        'fill and stroke: call brush.set("HB", "black") or brush.fill("navy") first.',
    );
  }

  /** Paints all of the marks, or none. */
  paint(marks: readonly Mark[]): void {
    const { where, target } = this;
    const shown = marks.filter((mark) => mark.kind !== "stroke" || leavesInk(mark));
    let work = 0;
    for (const mark of shown) {
      if (mark.kind === "stroke") work += workOf(mark, target.width, target.height, target.density);
    }
    if (!(work <= MOST_WORK)) {
      fail(
        where,
        "this would take minutes to paint. Use a wider spacing or gap, or a smaller brush.",
      );
    }
    if (shown.length === 0) return;
    target.use(where, (easel, view) => {
      const { kit } = this.state;
      let { medium } = this.state;
      let laid = medium.prepare?.(shown) ?? shown;
      if (kit && shown.some((mark) => kit.claims(mark, this.style))) {
        laid = kit.prepare(laid, this, easel);
        medium = kit.medium;
      }
      for (const listener of this.state.listeners) listener(laid, easel);
      easel.paint(laid, view, medium);
    });
  }
}
