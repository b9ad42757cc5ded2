import type { Point, Rect } from "../geometry";
import { foldsOf } from "../imposition/grid";
import type { Grid, Segment, Side } from "../imposition/types";
import type { Frame } from "./frame";
import type { PrintSettings } from "./print-settings";

const MARK_GAP = 3;
const MARK_LENGTH = 12;
const CIRCLE_STEPS = 24;

/** The border that marks need outside the bleed, in points. */
export const MARK_ROOM = MARK_GAP + MARK_LENGTH;

/** Line width and dashes in points, and grey from 0 (black). Mid grey shows on any artwork. */
export const MARK_STYLES = {
  crop: { width: 0.25, dash: [], grey: 0 },
  registration: { width: 0.25, dash: [], grey: 0 },
  fold: { width: 0.4, dash: [3, 3], grey: 0.5 },
  cut: { width: 0.75, dash: [], grey: 0.4 },
};

/** A line through `points`, on the sheet. */
export interface Mark {
  kind: keyof typeof MARK_STYLES;
  points: Point[];
}

/** For a point on the edge of `trim`, a short line outwards from each edge that it lies on. */
function ticksAt(kind: Mark["kind"], [x, y]: Point, trim: Rect, bleed: number): Mark[] {
  const isAt = (value: number, edge: number): number => Number(Math.abs(value - edge) < 1e-6);
  const directions: Point[] = [
    [isAt(x, trim.x + trim.width) - isAt(x, trim.x), 0],
    [0, isAt(y, trim.y + trim.height) - isAt(y, trim.y)],
  ];
  return directions
    .filter(([right, down]) => right !== 0 || down !== 0)
    .map(([right, down]) => ({
      kind,
      points: [bleed + MARK_GAP, bleed + MARK_ROOM].map((out) => [x + right * out, y + down * out]),
    }));
}

function target([x, y]: Point): Mark[] {
  const arm = MARK_LENGTH / 2;
  const around = (steps: number, radius: number, start: number): Point[] =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const angle = start + (2 * Math.PI * step) / steps;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
  const strokes = [0, Math.PI / 2].map((angle) => around(2, arm, angle).slice(1));
  return [...strokes, around(CIRCLE_STEPS, 0.6 * arm, 0)].map((points) => ({
    kind: "registration",
    points,
  }));
}

function onSheet([column, row]: Point, grid: Grid, trim: Rect): Point {
  return [trim.x + (column * trim.width) / grid.columns, trim.y + (row * trim.height) / grid.rows];
}

/** The folds and cuts of one side. */
export function guidesOf(side: Side, grid: Grid, trim: Rect): Mark[] {
  const lines = (kind: Mark["kind"], segments: Segment[]): Mark[] =>
    segments.map((ends) => ({ kind, points: ends.map((end) => onSheet(end, grid, trim)) }));
  return [...lines("fold", foldsOf(side)), ...lines("cut", side.cuts)];
}

/** The marks of one side. Targets are symmetrical, so those on a front and its back coincide. */
export function marksOf(side: Side, grid: Grid, frame: Frame, print: PrintSettings): Mark[] {
  const { trim, cropMarks } = frame;
  const { bleed } = print;
  const marks: Mark[] = [];

  for (const right of [0, 1]) {
    for (const down of [0, 1]) {
      const [x, y] = onSheet([right * grid.columns, down * grid.rows], grid, trim);
      if (cropMarks) marks.push(...ticksAt("crop", [x, y], trim, bleed));
      if (!print.registrationMarks) continue;
      const out = bleed + MARK_GAP + MARK_LENGTH / 2;
      const along = 1.5 * MARK_LENGTH;
      marks.push(...target([x + (right ? -along : along), y + (down ? out : -out)]));
    }
  }
  for (const guide of guidesOf(side, grid, trim)) {
    const isFold = guide.kind === "fold";
    if (!(isFold ? print.foldMarks : print.cutMarks)) continue;
    // Where there is a border, it takes the fold marks and the artwork stays clean.
    if (isFold && cropMarks)
      marks.push(...guide.points.flatMap((end) => ticksAt("fold", end, trim, bleed)));
    else marks.push(guide);
  }
  return marks;
}
