import type { KitCall } from "../../api/kit";
import type { StrokeMark } from "../../engine/marks/types";
import type { Easel } from "../../engine/surface/easel";
import { TURNING, widthOf } from "../bristles/spine";
import { LONGEST_SLAB } from "../bristles/stroke";
import { dress, layOn, requireUsable, wetSheetOf } from "./laying";
import { Pickup } from "./pickup";

/** The points of a gesture so far. */
export interface Trail {
  /** x, y, pressure, … */
  readonly path: readonly number[];
  readonly distances: readonly number[];
  /** From a stylus's tilt. There is one for each point, or there are none. */
  readonly angles: readonly number[];
}

/** A paintbrush's stroke in the making. Each piece has only the points that bear on it. */
export class LivePaint {
  private readonly mark: StrokeMark;
  private pickup?: Pickup;
  /** How far it has been painted for good. */
  private reached: number = -Infinity;

  constructor(
    private readonly call: KitCall,
    mark: StrokeMark,
  ) {
    requireUsable({ ...mark, path: [0, 0, 1] }, call);
    this.mark = dress(mark, call);
  }

  /** What later points can no longer change, and the tip, which they will. */
  nextPieces(
    { path, distances, angles }: Trail,
    easel: Easel,
    density: number,
  ): [settled: StrokeMark, tip: StrokeMark] {
    const { mark, reached } = this;
    const context = TURNING * widthOf(mark) + LONGEST_SLAB / density;
    let first = distances.length - 1;
    while (first > 0 && distances[first] > reached - context) first--;
    const laying = { ...mark.laying!, angles: angles.length > 0 ? angles.slice(first) : undefined };
    const piece = {
      ...mark,
      laying,
      path: path.slice(3 * first),
      piece: { start: distances[first], whole: Infinity },
    };

    const length = distances[distances.length - 1];
    this.pickup ??= new Pickup(wetSheetOf(easel, this.call), mark);
    piece.laying = { ...laying, met: this.pickup.advance(piece, length).met };
    if (length > context) this.reached = length - context;
    return [
      { ...piece, span: [reached, this.reached] },
      { ...piece, span: [this.reached, Infinity] },
    ];
  }

  /** The whole stroke, which is then wet on the sheet. */
  finish(path: readonly number[], angles: readonly number[], easel: Easel): StrokeMark {
    const laying = {
      ...this.mark.laying!,
      angles: 3 * angles.length === path.length ? angles : undefined,
    };
    return layOn(wetSheetOf(easel, this.call), { ...this.mark, laying, path, piece: undefined });
  }
}
