// Plans strokes as in Hertzmann's "Painterly Rendering with Curved Brush Strokes of Multiple Sizes"
// (1998): each brush, from the widest down, goes only where the painting so far is too far off.
import { createNoise2D, type Random, type Rgba } from "@p5-atelier/core";
import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";
import { flowOf, type Flow } from "./flow";
import { blurred, createPlane, type Plane } from "./picture";

/** In the picture's pixels. */
export interface PlannedStroke {
  /** x, y, pressure, … */
  readonly path: number[];
  readonly color: Rgba;
  /** Which of the sizes it has. */
  readonly layer: number;
}

/** How to go about a picture. */
export interface Approach {
  /** The brushes' widths, in the picture's pixels. */
  readonly sizes: readonly number[];
  /** How far off a colour may be left, from 0 to 1. */
  readonly tolerance: number;
  /** Whether the paint only darkens what is under it. */
  readonly glazes: boolean;
}

/** In brush widths. */
const STEP = 0.6;
const FEWEST_STEPS = 2;
const MOST_STEPS = 6;
/** About what a watercolour stroke leaves of its full colour. */
const FILM = 0.6;
/** What an opaque painting starts as: far from every colour. */
const BARE = 9;

type Rgb = [number, number, number];

function distanceBetween(first: Rgb, second: Rgb): number {
  const [red, green, blue] = [first[0] - second[0], first[1] - second[1], first[2] - second[2]];
  return Math.sqrt(0.3 * red * red + 0.5 * green * green + 0.2 * blue * blue);
}

/** Broad glazes must leave room for the lights within them, so they aim short of the picture. */
function paler(picture: Plane, size: number, sizes: readonly number[]): Plane {
  const depth = 0.82 * (Math.min(...sizes) / size) ** 0.38;
  const values = picture.values.map((value, index) => {
    const alpha = picture.values[index | 3];
    return index % 4 === 3 || alpha === 0 ? value : alpha * (value / alpha) ** depth;
  });
  return { ...picture, values };
}

/** One brush's turn. */
class Layer {
  private readonly model: Plane;
  private readonly flow: Flow;

  constructor(
    picture: Plane,
    private readonly painting: Plane,
    private readonly size: number,
    private readonly approach: Approach,
    private readonly random: Random,
  ) {
    this.model = blurred(
      approach.glazes ? paler(picture, size, approach.sizes) : picture,
      0.2 * size,
    );
    this.flow = flowOf(this.model, size, createNoise2D(random.uint32()));
  }

  *strokes(layer: number): Generator<PlannedStroke> {
    const { size, random } = this;
    const { width, height } = this.painting;
    const gap = Math.max(1, (layer === 0 ? 0.8 : 0.62) * size);
    const columns = Math.ceil(width / gap);
    const cells = Array.from({ length: columns * Math.ceil(height / gap) }, (_, cell) => cell);
    for (const cell of random.shuffle(cells)) {
      const x = Math.min(width - 0.5, ((cell % columns) + random.next()) * gap);
      const y = Math.min(height - 0.5, (Math.floor(cell / columns) + random.next()) * gap);
      const wanted = this.wantedAt(x, y);
      // Real strokes have gaps that the copy lacks, so the first brush covers everything generously.
      const isLayingIn = layer === 0 && !this.approach.glazes;
      if (!wanted || (!isLayingIn && this.gainAt(x, y, wanted) < this.approach.tolerance)) continue;
      const color = this.inkFor(x, y, wanted);
      const result = this.resultOf(color, this.paintedAt(x, y));
      const [ahead, behind] = [1, -1].map((sign) => this.follow(x, y, sign, result));
      const points = [...behind.reverse(), [x, y], ...ahead];
      if (random.next() < 0.5) points.reverse();
      this.note(points, color);
      const pressure = random.uniform(0.85, 1.15);
      yield { path: points.flatMap((point) => [...point, pressure]), color: [...color, 1], layer };
    }
  }

  private pixelAt(x: number, y: number): number {
    const { width, height } = this.painting;
    return (clamp(y, 0, height - 1) | 0) * width + (clamp(x, 0, width - 1) | 0);
  }

  /** Undefined where the picture is transparent, or has ended. */
  private wantedAt(x: number, y: number): Rgb | undefined {
    const { width, height, values } = this.model;
    const index = 4 * this.pixelAt(x, y);
    const alpha = values[index + 3];
    if (x < 0 || y < 0 || x > width || y > height || alpha < 0.6) return undefined;
    return [values[index] / alpha, values[index + 1] / alpha, values[index + 2] / alpha];
  }

  private paintedAt(x: number, y: number): Rgb {
    const { values } = this.painting;
    const index = 3 * this.pixelAt(x, y);
    return [values[index], values[index + 1], values[index + 2]];
  }

  /** How much nearer to the picture a stroke could bring a point. */
  private gainAt(x: number, y: number, wanted: Rgb): number {
    const painted = this.paintedAt(x, y);
    const reached = wanted.map((level, channel) => Math.min(level, painted[channel])) as Rgb;
    return distanceBetween(painted, this.approach.glazes ? reached : wanted);
  }

  private inkFor(x: number, y: number, wanted: Rgb): Rgb {
    const painted = this.paintedAt(x, y);
    const slip = this.random.uniform(-0.02, 0.02);
    return wanted.map((level, channel) => {
      // Glazes overlap and cannot be taken back, so each goes only part of the way.
      const ink = this.approach.glazes
        ? (level / Math.max(painted[channel], 0.01)) ** (0.6 / FILM)
        : level;
      return clamp(ink + slip + this.random.uniform(-0.012, 0.012), 0, 1);
    }) as Rgb;
  }

  private resultOf(ink: Rgb, under: Rgb): Rgb {
    return this.approach.glazes
      ? (ink.map((level, channel) => under[channel] * level ** FILM) as Rgb)
      : ink;
  }

  /** The points on one side of a stroke's middle, for as long as it improves the painting. */
  private follow(x: number, y: number, sign: number, result: Rgb): number[][] {
    const { size, flow, painting } = this;
    const points: number[][] = [];
    let [headingX, headingY] = [0, 0];
    const steps = this.random.integer(FEWEST_STEPS, MOST_STEPS);
    while (points.length < steps) {
      const pixel = this.pixelAt(x, y);
      const [flowX, flowY] = flow(pixel % painting.width, Math.floor(pixel / painting.width));
      const way = points.length === 0 ? sign : Math.sign(flowX * headingX + flowY * headingY) || 1;
      // A hand cannot turn all at once.
      [headingX, headingY] = [lerp(headingX, way * flowX, 0.55), lerp(headingY, way * flowY, 0.55)];
      const length = lengthOf(headingX, headingY);
      [headingX, headingY] = [headingX / length, headingY / length];
      [x, y] = [x + STEP * size * headingX, y + STEP * size * headingY];
      const wanted = this.wantedAt(x, y);
      const allowed =
        wanted &&
        Math.min(
          distanceBetween(wanted, this.paintedAt(x, y)) + 0.03,
          this.approach.glazes ? 0.3 : 0.14,
        );
      const helps = wanted && distanceBetween(wanted, result) < allowed!;
      if (helps || points.length === 0) points.push([x, y]);
      if (!helps) break;
    }
    return points;
  }

  /** Paints a stroke roughly, and a little narrow, on the small copy of the painting. */
  private note(points: readonly number[][], ink: Rgb): void {
    const { width, height, values } = this.painting;
    const { glazes } = this.approach;
    const radius = Math.max(0.6, (glazes ? 0.5 : 0.33) * this.size);
    const film = this.resultOf(ink, [1, 1, 1]);
    const pixels = new Set<number>();
    // The last step is where the brush lifts.
    for (let place = 0; place <= points.length - (glazes ? 1 : 1.5); place += 0.5) {
      const [from, to] = [points[Math.floor(place)], points[Math.ceil(place)]];
      const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      for (let row = Math.max(0, (y - radius) | 0); row < Math.min(height, y + radius); row++) {
        for (
          let column = Math.max(0, (x - radius) | 0);
          column < Math.min(width, x + radius);
          column++
        ) {
          if (lengthOf(column + 0.5 - x, row + 0.5 - y) <= radius) pixels.add(row * width + column);
        }
      }
    }
    for (const pixel of pixels) {
      for (let channel = 0; channel < 3; channel++) {
        values[3 * pixel + channel] = film[channel] * (glazes ? values[3 * pixel + channel] : 1);
      }
    }
  }
}

/** Strokes that portray a picture, in the order that they are to be painted. */
export function planStrokes(picture: Plane, approach: Approach, random: Random): PlannedStroke[] {
  const painting = createPlane(picture.width, picture.height, 3);
  painting.values.fill(approach.glazes ? 1 : BARE);
  return approach.sizes.flatMap((size, layer) => [
    ...new Layer(picture, painting, size, approach, random).strokes(layer),
  ]);
}
