// The paint on a sheet that has not dried, on a coarse grid. Strokes look at it once, when they are
// made, and keep what they met. So they come out the same in an undo, a replay or a print.
import { reachOf } from "../../engine/coverage/reach";
import { clamp } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import { gapOf, inksAt, laneReach, LANES } from "../bristles/colours";
import { isWatery } from "../bristles/spine";
import { Slab, slabsNear, type Window } from "../bristles/sweep";
import { Touch } from "../bristles/touch";

/** Along the sheet's longer side. */
const CELLS = 400;

const slab = /* @__PURE__ */ new Slab();

/** One sheet's wet paint. */
export class WetSheet {
  /** A cell's side, in sheet units. */
  readonly pitch: number;
  /** The strokes that were laid on it, for when an undo means that it must be made again. */
  private strokes: WeakSet<StrokeMark> = new WeakSet();
  private readonly window: Window;
  /** 0xBBGGRR, and above that how wet: up to 127 for thick paint, and down to −127 for water. */
  private readonly cells: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pitch = Math.max(width, height) / CELLS;
    const view = { density: 1 / this.pitch, left: 0, top: 0 };
    this.window = {
      width: Math.ceil(width / this.pitch),
      height: Math.ceil(height / this.pitch),
      view,
    };
    this.cells = new Int32Array(this.window.width * this.window.height);
  }

  /** The cell at a point. */
  at(x: number, y: number): number {
    const { width, height } = this.window;
    const [column, row] = [Math.floor(x / this.pitch), Math.floor(y / this.pitch)];
    return column >= 0 && row >= 0 && column < width && row < height
      ? this.cells[row * width + column]
      : 0;
  }

  dry(): void {
    this.cells.fill(0);
    this.strokes = new WeakSet();
  }

  /** Keeps only those of its strokes that are among these. */
  keep(marks: readonly StrokeMark[]): void {
    this.cells.fill(0);
    for (const mark of marks) if (this.strokes.has(mark)) this.add(mark);
  }

  /** Notes a stroke's paint. */
  add(mark: StrokeMark): void {
    const { window, cells, pitch } = this;
    const touch = new Touch(mark);
    const { spine } = touch;
    const gap = Math.max(gapOf(mark), pitch);
    const sign = isWatery(mark) ? -1 : 1;
    this.strokes.add(mark);
    for (const station of slabsNear(spine, window, gap, reachOf(mark).distance, 0)) {
      const [start, end] = [station * gap, Math.min((station + 1) * gap, spine.length)];
      const pose = spine.poseAt(start);
      const { halfWidth, dryness, lift } = touch.contactAt(start, pose);
      const wetness = Math.round(
        127 *
          (1 - 0.8 * Math.min(1, dryness)) *
          (1 - 0.7 * lift * lift) *
          (sign < 0 ? 1 : mark.color[3]),
      );
      slab.find(window, pose, spine.poseAt(end), halfWidth / pitch);
      if (slab.count === 0 || wetness === 0) continue;
      const inks = inksAt(mark, spine.length, Math.round(start / gapOf(mark)));
      const lanesPerCell = ((LANES - 1) * pitch) / (2 * laneReach(mark, halfWidth));
      for (let index = 0; index < slab.count; index++) {
        const position = slab.positions[index];
        const lane = clamp(LANES / 2 + slab.offsets[index] * lanesPerCell, 0, LANES - 1) | 0;
        cells[(position >>> 16) * window.width + (position & 65535)] =
          inks[3 * lane + 1] | ((sign * wetness) << 24);
      }
    }
  }
}
