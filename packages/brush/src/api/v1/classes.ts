import { clamp } from "../../engine/geometry/numbers";
import { pointsOf } from "../../engine/geometry/rings";
import { ringOf } from "../../engine/geometry/route";
import type { ColorValue, PointValue } from "../arguments";
import type { HatchOptions } from "../hatch-style";
import { Plot as LaterPlot, routeOf } from "../plot";
import { Polygon as LaterPolygon } from "../polygon";
import { drift } from "../position";
import { asColor, asKnots, asNumbers, numberOr } from "./arguments";
import { Painting } from "./painting";
import { currentSettings } from "./settings";
import { eraserOf, hatchOf, MOST_BLEED, penOf } from "./style-calls";

/** A polygon's current vertices, as x, y, x, y, … */
export function ringOfPolygon(where: string, { vertices }: LaterPolygon): number[] {
  return asKnots(where, vertices)?.flatMap(([x, y]) => [x, y]) ?? [];
}

/** Paints a path with everything that is on. In 1.x its outline goes under its fill. */
export function showPath(painting: Painting, path: number[], segments: readonly number[]): void {
  const ring = ringOf(path);
  if (painting.style.stroking) painting.stroke(path);
  painting.fill(ring, segments).hatch([ring]).erase(ring).finish();
}

/** A shape with straight sides. Fields do not bend it. */
export class Polygon extends LaterPolygon {
  /** Takes points as `[x, y]`, or as objects with `x` and `y`. */
  constructor(points: readonly PointValue[]) {
    super(asKnots("brush.Polygon", points) ?? []);
    this.a = points;
  }

  /** Outlines it with the given brush, or else with the current stroke. */
  override draw(brushName?: string | false, color?: ColorValue, weight: number = 1): this {
    const where = "Polygon.draw";
    const own = brushName ? { pen: penOf(where, brushName, color, weight), stroking: true } : {};
    const painting = new Painting(where, own);
    if (painting.style.stroking) painting.outline(ringOfPolygon(where, this)).finish();
    return this;
  }

  /** Fills it with watercolour. Whatever is left out comes from the current fill. */
  override fill(
    color?: ColorValue | false,
    opacity?: number,
    bleed?: number,
    texture?: number,
    border?: number,
  ): this {
    const where = "Polygon.fill";
    const { style } = currentSettings();
    const own = color
      ? {
          filling: true,
          fillColor: asColor(where, [color]),
          opacity: numberOr(opacity, style.opacity),
          bleed: clamp(numberOr(bleed, style.bleed), 0, MOST_BLEED),
          texture: clamp(numberOr(texture, style.texture), 0, 1),
          border: clamp(numberOr(border, style.border), 0, 1),
        }
      : {};
    new Painting(where, own).fill(ringOfPolygon(where, this)).finish();
    return this;
  }

  /** Hatches it as given, or else with the current hatch. */
  override hatch(distance?: number | false, angle?: number, options?: HatchOptions): this {
    const where = "Polygon.hatch";
    const own = distance ? { hatch: hatchOf(where, distance, angle, options) } : {};
    new Painting(where, own).hatch([ringOfPolygon(where, this)]).finish();
    return this;
  }

  /** Covers it with the given flat colour, or else with that of `brush.erase`. */
  erase(color?: ColorValue | false, alpha?: number): this {
    const where = "Polygon.erase";
    const eraser = color ? eraserOf(where, color, alpha) : undefined;
    new Painting(where).erase(ringOfPolygon(where, this), eraser).finish();
    return this;
  }

  /** Paints it with everything that is on: fill, hatch, outline and eraser. */
  override show(): this {
    const painting = new Painting("Polygon.show");
    const ring = ringOfPolygon(painting.where, this);
    painting.fill(ring).hatch([ring]);
    if (painting.style.stroking) painting.outline(ring);
    painting.erase(ring).finish();
    return this;
  }
}

/** A plot's path from a point. It is empty if the point is none. */
export function pathOfPlot(
  painting: Painting,
  plot: LaterPlot,
  x?: number,
  y?: number,
  scale: number = 1,
): number[] {
  const { where } = painting;
  const place = asNumbers(where, [x ?? plot.origin?.[0] ?? 0, y ?? plot.origin?.[1] ?? 0, scale]);
  return place ? painting.trace(routeOf(where, plot, Math.abs(place[2])), place[0], place[1]) : [];
}

/** A path made of headings and distances, which can be painted anywhere. Fields bend it. */
export class Plot extends LaterPlot {
  /** Any type but `"curve"` turns between its segments. */
  constructor(type?: string) {
    super(type === "curve" ? type : "segments");
  }

  /** Its outline from a starting point, as the active field bends it. */
  override genPol(x?: number, y?: number, scale?: number): Polygon {
    const ring = ringOf(pathOfPlot(new Painting("Plot.genPol"), this, x, y, scale));
    return (this.pol = new Polygon(pointsOf(ring)));
  }

  /** Draws it with the current stroke, if outlines are on. */
  override draw(x?: number, y?: number, scale?: number): this {
    const painting = new Painting("Plot.draw");
    if (painting.style.stroking) painting.stroke(pathOfPlot(painting, this, x, y, scale)).finish();
    return this;
  }

  /** Fills it with the current fill. */
  override fill(x?: number, y?: number, scale?: number): this {
    const painting = new Painting("Plot.fill");
    painting.fill(ringOf(pathOfPlot(painting, this, x, y, scale)), this.segments).finish();
    return this;
  }

  /** Hatches it with the current hatch. */
  override hatch(x?: number, y?: number, scale?: number): this {
    this.genPol(x, y, scale).hatch();
    return this;
  }

  /** Covers it with the colour of `brush.erase`. */
  erase(x?: number, y?: number, scale?: number): this {
    this.genPol(x, y, scale).erase();
    return this;
  }

  /** Paints it with everything that is on: outline, fill, hatch and eraser. */
  override show(x?: number, y?: number, scale?: number): this {
    const painting = new Painting("Plot.show");
    showPath(painting, pathOfPlot(painting, this, x, y, scale), this.segments);
    return this;
  }
}

/** A point that drifts through the active field, in the sketch's current coordinates. */
export class Position {
  x: number = 0;
  y: number = 0;
  /** How far it has moved since it was made or reset. */
  plotted: number = 0;

  constructor(x: number, y: number) {
    this.update(x, y);
  }

  /** Puts it somewhere else. */
  update(x: number, y: number): void {
    [this.x, this.y] = [Number(x), Number(y)];
  }

  /** Sets `plotted` to 0, ready for another plot. */
  reset(): void {
    this.plotted = 0;
  }

  /** Whether it is where a field has cells: on the canvas, or within half a canvas of it. */
  isIn(): boolean {
    return new Painting("Position.isIn").isNearCanvas(this.x, this.y);
  }

  /** The same as `isIn`. */
  isInCanvas(): boolean {
    return this.isIn();
  }

  /** The field's angle here, in degrees clockwise. 0 without a field. */
  angle(): number {
    return new Painting("Position.angle").current()?.angleAt(this.x, this.y) ?? 0;
  }

  /** Moves in a direction, always in degrees. By default its steps are the brush's spacing. */
  moveTo(
    length: number,
    direction: number,
    stepLength?: number,
    followsField: boolean = true,
  ): void {
    const painting = new Painting("Position.moveTo", followsField ? {} : { isFieldOn: false });
    this.advance(painting, () => Number(direction), length, stepLength, 1);
  }

  /** Moves along a plot, enlarged by `scale`, from `plotted` onwards. */
  plotTo(plot: Plot, length: number, stepLength?: number, scale: number = 1): void {
    this.advance(
      new Painting("Position.plotTo"),
      () => plot.angle(this.plotted),
      length,
      stepLength,
      scale,
    );
  }

  private advance(
    painting: Painting,
    heading: () => number,
    length: number,
    stepLength: number | undefined,
    scale: number,
  ): void {
    const step = Number(stepLength) > 0 ? Number(stepLength) : painting.spacing();
    const current = painting.current();
    drift(painting.where, this, heading, (x, y) => current?.angleAt(x, y) ?? 0, {
      length: numberOr(length, 0),
      step,
      scale,
    });
  }
}
