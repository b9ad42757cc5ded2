// Follows the calls that build a canvas path, and keeps it as lines and cubic curves.
import type { Affine } from "@p5-atelier/core";
import svgpath from "svgpath";
import { IDENTITY, invert, transformPoints } from "../../engine/geometry/affine";
import { FULL_TURN, lengthOf, wrap } from "../../engine/geometry/numbers";
import type { Outline } from "./types";

/** The methods that contexts and Path2D share, and that `OutlineBuilder` has too. */
export const PATH_METHODS = [
  "moveTo",
  "lineTo",
  "quadraticCurveTo",
  "bezierCurveTo",
  "arc",
  "arcTo",
  "ellipse",
  "rect",
  "roundRect",
  "closePath",
] as const;

type PathMethod = (typeof PATH_METHODS)[number];
type Radius = number | { x?: number; y?: number };

/** A curve for each eighth of a turn strays from a circle by four millionths of its radius. */
const LONGEST_ARC = FULL_TURN / 8;
/** Which of one to four radii each corner takes, clockwise from the top left. */
const CORNER_RADII = [
  [0, 0, 0, 0],
  [0, 1, 0, 1],
  [0, 1, 2, 1],
  [0, 1, 2, 3],
];

/** Calls back with each of an outline's letters and its points. */
export function forEachVerb(
  { verbs, points }: Outline,
  visit: (verb: string, points: number[]) => void,
): void {
  let next = 0;
  for (const verb of verbs) visit(verb, points.slice(next, (next += numbersFor(verb))));
}

/** How many numbers one of an outline's letters takes. */
export function numbersFor(verb: string): number {
  return verb === "C" ? 6 : verb === "Z" ? 0 : 2;
}

export class OutlineBuilder {
  /** Applies to the points that are added from now on. */
  transform: Affine = IDENTITY;
  private verbs: string = "";
  private points: number[] = [];
  private start: number[] = [];
  private current: number[] = [];
  private built?: Outline;

  /** It is the same object until the path changes. */
  get outline(): Outline {
    return (this.built ??= { verbs: this.verbs, points: this.points.slice() });
  }

  /** Does what a canvas does with a call: it reads text as numbers, and ignores what is not finite. */
  follow(method: PathMethod, args: readonly unknown[]): void {
    const count = method === "roundRect" ? 4 : { arc: 5, ellipse: 7 }[method as string];
    const numbers = args.slice(0, count ?? this[method].length).map(Number);
    if (!numbers.every(Number.isFinite)) return;
    Reflect.apply(Reflect.get(this, method), this, [...numbers, args[numbers.length]]);
  }

  addOutline(outline: Outline): void {
    forEachVerb(outline, (verb, points) =>
      verb === "Z" ? this.closePath() : this.add(verb, points),
    );
  }

  addSvgPath(data: string): void {
    svgpath(data)
      .abs()
      .unarc()
      .unshort()
      .iterate(([command, ...values], _index, x, y) => {
        if (command === "H") return this.follow("lineTo", [...values, y]);
        if (command === "V") return this.follow("lineTo", [x, ...values]);
        const methods = {
          M: "moveTo",
          L: "lineTo",
          C: "bezierCurveTo",
          Q: "quadraticCurveTo",
        } as const;
        this.follow(methods[command as "M"] ?? "closePath", values);
      });
  }

  moveTo(x: number, y: number): void {
    this.add("M", [x, y]);
  }

  lineTo(x: number, y: number): void {
    this.add(this.verbs ? "L" : "M", [x, y]);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (!this.verbs) this.moveTo(x1, y1);
    this.add("C", [x1, y1, x2, y2, x, y]);
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    if (!this.verbs) this.moveTo(x1, y1);
    const [x0, y0] = transformPoints(this.current, invert(this.transform));
    this.add("C", [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y]);
  }

  arc(x: number, y: number, radius: number, from: number, to: number, isReversed?: unknown): void {
    this.ellipse(x, y, radius, radius, 0, from, to, isReversed);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    from: number,
    to: number,
    isReversed?: unknown,
  ): void {
    const [cosine, sine, sign] = [Math.cos(rotation), Math.sin(rotation), isReversed ? -1 : 1];
    const frame: Affine = [
      radiusX * cosine,
      radiusX * sine,
      -radiusY * sine,
      radiusY * cosine,
      x,
      y,
    ];
    const turn = sign * (to - from);
    // Browsers also take 0 to 2π, backwards, for a whole circle.
    const sweep = turn >= FULL_TURN || turn === -FULL_TURN ? FULL_TURN : wrap(turn, FULL_TURN);
    const pieces = Math.ceil(sweep / LONGEST_ARC - 1e-9);
    const step = (sign * sweep) / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    const near = (angle: number, along: number): number[] => [
      Math.cos(angle) - along * Math.sin(angle),
      Math.sin(angle) + along * Math.cos(angle),
    ];
    this.add(this.verbs ? "L" : "M", transformPoints(near(from, 0), frame));
    for (let piece = 0; piece < pieces; piece++) {
      const [start, end] = [from + piece * step, from + (piece + 1) * step];
      const controls = [...near(start, handle), ...near(end, -handle), ...near(end, 0)];
      this.add("C", transformPoints(controls, frame));
    }
    // So that its ends meet in a join, and not in two caps.
    if (sweep === FULL_TURN && this.verbs.endsWith("M" + "C".repeat(pieces))) this.closePath();
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (!this.verbs) return this.moveTo(x1, y1);
    const [x0, y0] = transformPoints(this.current, invert(this.transform));
    const [before, after] = [Math.atan2(y1 - y0, x1 - x0), Math.atan2(y2 - y1, x2 - x1)];
    const turn = wrap(after - before + Math.PI, FULL_TURN) - Math.PI;
    const shortest = Math.min(lengthOf(x1 - x0, y1 - y0), lengthOf(x2 - x1, y2 - y1), radius);
    if (shortest < 1e-5 || Math.abs(Math.sin(turn)) < 1e-6) return this.lineTo(x1, y1);
    const back = radius * Math.abs(Math.tan(turn / 2));
    const outwards = before - (Math.sign(turn) * Math.PI) / 2;
    const x = x1 - back * Math.cos(before) - radius * Math.cos(outwards);
    const y = y1 - back * Math.sin(before) - radius * Math.sin(outwards);
    this.arc(x, y, radius, outwards, outwards + turn, turn < 0);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    given: Radius | Radius[] = 0,
  ): void {
    const list = [given].flat();
    const radii = CORNER_RADII[list.length - 1].map((index) => {
      const radius = list[index];
      return typeof radius === "object" ? [radius.x ?? 0, radius.y ?? 0] : [+radius, +radius];
    });
    const size = [Math.abs(width), Math.abs(height)];
    // Corners that would overlap all shrink alike.
    const room = radii.map(
      (radius, side) => size[side % 2] / (radius[side % 2] + radii[(side + 1) % 4][side % 2]),
    );
    const shrink = Math.min(1, ...room.filter((share) => !Number.isNaN(share)));
    const corners = new OutlineBuilder();
    corners.transform = [Math.sign(width), 0, 0, Math.sign(height), x, y];
    radii.forEach((radius, corner) => {
      const [across, down] = [shrink * radius[0], shrink * radius[1]];
      const centreX = corner % 3 === 0 ? across : size[0] - across;
      const centreY = corner < 2 ? down : size[1] - down;
      const from = ((corner + 2) * Math.PI) / 2;
      corners.ellipse(
        centreX,
        centreY,
        across,
        down,
        0,
        from,
        across && down ? from + Math.PI / 2 : from,
      );
    });
    corners.closePath();
    this.addOutline(corners.outline);
    this.moveTo(Math.min(x, x + width), Math.min(y, y + height));
  }

  closePath(): void {
    if (!this.verbs || this.verbs.endsWith("Z")) return;
    this.verbs += "Z";
    this.current = this.start;
    this.built = undefined;
  }

  private add(verb: string, points: readonly number[]): void {
    // Millionths keep a saved drawing short, and p5's points, which are very short lines, whole.
    const placed = transformPoints(points, this.transform).map(
      (value) => Math.round(1e6 * value) / 1e6,
    );
    if (!placed.every((value) => Math.abs(value) < 1e30)) return;
    this.verbs += verb;
    this.points.push(...placed);
    this.current = placed.slice(-2);
    if (verb === "M") this.start = this.current;
    this.built = undefined;
  }
}
