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

/**
 * Makes a path out of headings and distances, which you can paint anywhere and at any size.
 *
 * @param type `"curve"` turns smoothly from one heading to the next, and `"segments"` turns at
 *   corners.
 * @group Plots
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const leaf = new brush.Plot("curve");
 *   leaf.addSegment(1.5, 180, 1);
 *   leaf.addSegment(-0.3, 0.1, 1);
 *   leaf.addSegment(1.5 + PI, 180, 1);
 *   leaf.endPlot(PI - 0.3, 1);
 *   brush.set("2B", "#2a7f62", 2);
 *   for (const x of [20, 110, 200]) leaf.draw(x, 150, 0.6);
 * }
 * ```
 */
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

  /**
   * Adds a piece to the plot.
   *
   * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
   * @param length In the canvas's units.
   * @param pressure How hard the brush presses. 1 is usual and the default, 0.5 light and 2
   *   heavy.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const stairs = new brush.Plot("segments");
   *   for (let count = 0; count < 9; count++)
   *     stairs.addSegment(count % 2 ? HALF_PI : 0, 38, 1);
   *   stairs.endPlot(0, 1);
   *   brush.set("marker", "#c8452d", 2);
   *   stairs.draw(55, 175);
   * }
   * ```
   */
  addSegment(angle: number = 0, length: number = 0, pressure: number = 1): void {
    const where = "Plot.addSegment";
    const size = withoutSign(where, "length", readCoordinate(where, "length", length));
    const heading = this.setEnd(where, angle, pressure);
    this.segments.push(size);
    this.angles.push(heading);
  }

  /**
   * Finishes the plot, with its heading and pressure at the very end.
   *
   * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
   * @param pressure How hard the brush presses. 1 is usual and the default, 0.5 light and 2
   *   heavy.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const heading = -1; // Try -2, -1.5, -1 or 0.
   *   const hook = new brush.Plot("curve");
   *   hook.addSegment(0.5, 220, 1);
   *   hook.endPlot(heading, 2);
   *   brush.set("marker", "#1c4fa0", 2);
   *   hook.draw(50, 70);
   * }
   * ```
   */
  endPlot(angle: number = 0, pressure: number = 1): void {
    this.setEnd("Plot.endPlot", angle, pressure);
  }

  /**
   * Turns the whole plot, from how it was made.
   *
   * @param angle Anticlockwise from the right, in radians unless `angleMode` says otherwise.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.set("pen", "#2a7f62", 1.2);
   *   for (let petal = 0; petal < 8; petal++) {
   *     leaf.rotate((petal * TWO_PI) / 8);
   *     leaf.draw(150, 100, 0.55);
   *   }
   * }
   * ```
   */
  rotate(angle: number): void {
    this.dir = readAngle("Plot.rotate", "angle", angle);
  }

  /**
   * Says which way the plot heads at some distance along it.
   *
   * @param distance From its start, in the canvas's units.
   * @returns An angle in degrees.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.set("pen", "#2a7f62", 1.5);
   *   leaf.draw(80, 150);
   *   text(`After 90 units it heads at ${round(leaf.angle(90))}°`, 60, 185);
   * }
   * ```
   */
  angle(distance: number): number {
    const [index, share] = this.locate(distance);
    const from = this.angles[index] ?? 0;
    const turn = this.type === "curve" ? shortestTurn(from, this.angles[index + 1] ?? from) : 0;
    return from + share * turn + this.dir;
  }

  /**
   * Says how hard the plot presses at some distance along it.
   *
   * @param distance From its start, in the canvas's units.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const swell = new brush.Plot("curve");
   *   swell.addSegment(0, 240, 0.5);
   *   swell.endPlot(0, 3);
   *   brush.set("marker", "#c8452d", 3);
   *   swell.draw(30, 85);
   *   for (const along of [0, 110, 220])
   *     text(nf(swell.pressure(along), 1, 1), 30 + along, 140);
   * }
   * ```
   */
  pressure(distance: number): number {
    const [index, share] = this.locate(distance);
    const from = this.press[index] ?? this.press[index - 1] ?? 1;
    return lerp(from, this.press[index + 1] ?? from, share);
  }

  /**
   * Turns the plot into a polygon, as the field bends it.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @returns A `Polygon`.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   leaf.genPol(80, 150).fill("#c8452d", 220);
   * }
   * ```
   */
  genPol(x?: number, y?: number, scale?: number): Polygon {
    const ring = ringOf(this.trace(new DrawingCall("Plot.genPol"), x, y, scale));
    return (this.pol = new Polygon(pointsOf(ring)));
  }

  /**
   * Draws the plot as a line, with the current stroke.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.set("charcoal", "#222", 1.5);
   *   leaf.draw(80, 150);
   * }
   * ```
   */
  draw(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.draw", null, true, x, y, scale);
  }

  /**
   * Fills the plot, as `brush.fill` has set.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.fill("#2a7f62", 220);
   *   leaf.fill(80, 150);
   * }
   * ```
   */
  fill(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.fill", fillLayer, false, x, y, scale);
  }

  /**
   * Fills the plot with flat colour, as `brush.wash` has set.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.wash("#e9a820", 220);
   *   leaf.wash(80, 150);
   * }
   * ```
   */
  wash(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.wash", washLayer, false, x, y, scale);
  }

  /**
   * Hatches the plot, as `brush.hatch` has set.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.hatchStyle("pen", "#2a7f62", 1.2);
   *   brush.hatch(4, 2);
   *   leaf.hatch(80, 150);
   * }
   * ```
   */
  hatch(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.hatch", hatchLayer, false, x, y, scale);
  }

  /**
   * Colours the plot in, as `brush.mass` has set.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.mass("crayon", "#c8452d");
   *   leaf.mass(80, 150);
   * }
   * ```
   */
  mass(x?: number, y?: number, scale?: number): this {
    return this.paint("Plot.mass", massLayer, false, x, y, scale);
  }

  /**
   * Paints the plot with everything that is on: wash, fill, shading, hatching and outline.
   *
   * @param x Across, where it starts.
   * @param y Down, where it starts.
   * @param scale Enlarges it. Default 1.
   * @group Plots
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200);
   *   background("ivory");
   *   brush.scaleBrushes(2);
   *   const leaf = new brush.Plot("curve");
   *   leaf.addSegment(1.5, 180, 1);
   *   leaf.addSegment(-0.3, 0.1, 1);
   *   leaf.addSegment(1.5 + PI, 180, 1);
   *   leaf.endPlot(PI - 0.3, 1);
   *   brush.fill("#2a7f62", 200);
   *   brush.set("pen", "#222", 1);
   *   brush.hatch(10, 2);
   *   leaf.show(80, 150);
   * }
   * ```
   */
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
