import type { PlacedRoute } from "../engine/geometry/curves";
import { lerp, shortestTurn } from "../engine/geometry/numbers";
import { pointsOf } from "../engine/geometry/rings";
import { ringOf, type Route } from "../engine/geometry/route";
import type { Mark } from "../engine/marks/types";
import { readAmount, readFactor, readAngle, readCoordinate } from "./arguments";
import {
  areaOf,
  fillLayer,
  hatchLayer,
  insideLayers,
  massLayer,
  washLayer,
  type Layer,
} from "./layers";
import { Polygon } from "./polygon";
import { DrawingCall } from "./drawing-call";
import { readChoice, withoutSign } from "./checks/leniency";

/** `"curve"` turns gradually along each segment, and `"segments"` turns between them. */
export type PlotType = "curve" | "segments";

/** The marks for a path: its inside, if there is a layer for that, then its stroke if asked. */
export function pathMarks(
  call: DrawingCall,
  path: number[],
  inside: Layer | null,
  outlined: boolean,
): Mark[] {
  const { pen, stroking } = call.style;
  const marks = inside?.(call, areaOf(ringOf(path))) ?? [];
  return outlined && stroking ? [...marks, call.stroke(pen, path)] : marks;
}

/** A path made of headings and distances, which can be painted anywhere. Fields bend it. */
export class Plot {
  type: PlotType;
  /** The length of each segment. */
  segments: number[] = [];
  /** The heading at the start of each segment and at the end, in degrees anticlockwise. */
  angles: number[] = [];
  /** The pressure at the start of each segment and at the end. */
  press: number[] = [];
  /** What `rotate` adds to every heading, in degrees. */
  dir: number = 0;
  /** Where it is painted when no point is given. Splines and shapes remember their start here. */
  origin?: [x: number, y: number];
  /** The last result of `genPol`. */
  pol: Polygon | false = false;

  constructor(type: PlotType) {
    this.type = readChoice("brush.Plot", "stroke type", type, ["curve", "segments"], "segments");
  }

  /** Another name for `press`. */
  get pres(): number[] {
    return this.press;
  }

  set pres(pressures: number[]) {
    this.press = pressures;
  }

  /** The sum of its segments. */
  get length(): number {
    return this.segments.reduce((sum, length) => sum + length, 0);
  }

  /** Adds a segment that starts with this heading and pressure. */
  addSegment(angle: number = 0, length: number = 0, pressure: number = 1): void {
    const where = "Plot.addSegment";
    const size = withoutSign(where, "length", readCoordinate(where, "length", length));
    const heading = this.setEnd(where, angle, pressure);
    this.segments.push(size);
    this.angles.push(heading);
  }

  /** Sets the heading and pressure at the very end. */
  endPlot(angle: number = 0, pressure: number = 1): void {
    this.setEnd("Plot.endPlot", angle, pressure);
  }

  /** Turns the whole plot anticlockwise, from how it was made. */
  rotate(angle: number): void {
    this.dir = readAngle("Plot.rotate", "angle", angle);
  }

  /** The heading in degrees at a distance along it. */
  angle(distance: number): number {
    const [index, share] = this.locate(distance);
    const from = this.angles[index] ?? 0;
    const turn = this.type === "curve" ? shortestTurn(from, this.angles[index + 1] ?? from) : 0;
    return from + share * turn + this.dir;
  }

  /** The pressure at a distance along it. */
  pressure(distance: number): number {
    const [index, share] = this.locate(distance);
    const from = this.press[index] ?? this.press[index - 1] ?? 1;
    return lerp(from, this.press[index + 1] ?? from, share);
  }

  /** Its outline from a starting point, as the active field bends it. */
  genPol(x?: number, y?: number, scale?: number): Polygon {
    const ring = ringOf(this.trace(new DrawingCall("Plot.genPol"), x, y, scale));
    return (this.pol = new Polygon(pointsOf(ring)));
  }

  /** Draws it with the current stroke. */
  draw(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.draw", null, true, x, y, scale);
  }

  /** Fills it with the current fill. */
  fill(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.fill", fillLayer, false, x, y, scale);
  }

  /** Fills it with the current wash. */
  wash(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.wash", washLayer, false, x, y, scale);
  }

  /** Hatches it with the current hatch. */
  hatch(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.hatch", hatchLayer, false, x, y, scale);
  }

  /** Shades it with the current mass. */
  mass(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.mass", massLayer, false, x, y, scale);
  }

  /** Paints it with everything that is on: wash, fill, mass, hatch and stroke. */
  show(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.show", insideLayers, true, x, y, scale);
  }

  private setEnd(where: string, angle: number, pressure: number): number {
    const heading = readAngle(where, "angle", angle);
    this.press[this.segments.length] = readFactor(where, "pressure", pressure);
    return (this.angles[this.segments.length] = heading);
  }

  /** The segment that holds a distance, and how far through it that is. */
  private locate(distance: number): [index: number, share: number] {
    let index = 0;
    for (; index < this.segments.length; distance -= this.segments[index++]) {
      if (distance < this.segments[index])
        return [index, Math.max(0, distance / this.segments[index])];
    }
    return [index, 0];
  }

  private trace(call: DrawingCall, x?: number, y?: number, scale: number = 1): number[] {
    const { where } = call;
    return call.trace(
      routeOf(where, this, readAmount(where, "scale", scale)),
      readCoordinate(where, "x", x ?? this.origin?.[0] ?? 0),
      readCoordinate(where, "y", y ?? this.origin?.[1] ?? 0),
    );
  }

  private paint(
    where: string,
    inside: Layer | null,
    outlined: boolean,
    x?: number,
    y?: number,
    scale?: number,
  ): this {
    const call = new DrawingCall(where);
    call.paint(pathMarks(call, this.trace(call, x, y, scale), inside, outlined));
    return this;
  }
}

/** A plot as it stands. Its arrays are public, so they are checked again. */
export function routeOf(where: string, plot: Plot, scale: number): Route {
  const along = (name: string, values: number[], fallback: number): number[] =>
    Array.from({ length: plot.segments.length + 1 }, (_, index) =>
      readCoordinate(where, name, values[index] ?? values[index - 1] ?? fallback),
    );
  return {
    curved: plot.type === "curve",
    lengths: plot.segments.map((length) => readAmount(where, "length", length * scale)),
    angles: along("angle", plot.angles, 0).map((angle) => angle + plot.dir),
    pressures: along("pressure", plot.press, 1),
  };
}

export function plotOf({ curved, lengths, angles, pressures, x, y }: PlacedRoute): Plot {
  const plot = new Plot(curved ? "curve" : "segments");
  plot.segments = [...lengths];
  plot.angles = [...angles];
  plot.press = [...pressures];
  plot.origin = [x, y];
  return plot;
}
