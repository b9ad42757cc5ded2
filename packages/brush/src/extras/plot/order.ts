import { lengthOf } from "../../engine/geometry/numbers";
import type { Line } from "./cut";

function reversed(line: Line): Line {
  return line.map((_, index) => line[line.length - 2 - index + 2 * (index % 2)]);
}

/** How far the pen travels raised, from the page's corner and between the lines. */
export function travelOf(lines: readonly Line[]): number {
  let [x, y, travel] = [0, 0, 0];
  for (const line of lines) {
    travel += lengthOf(line[0] - x, line[1] - y);
    [x, y] = line.slice(-2);
  }
  return travel;
}

/** One end of a line. */
interface End {
  readonly x: number;
  readonly y: number;
  readonly line: Line;
  readonly isLast: boolean;
}

/** Line ends in square cells, which shed the ends of drawn lines as they are searched. */
class EndGrid {
  private readonly cells: End[][] = [];
  private readonly side: number;
  private readonly pitch: number;

  constructor(
    private readonly undrawn: Set<Line>,
    extent: number,
  ) {
    this.side = Math.ceil(Math.sqrt(undrawn.size));
    this.pitch = extent / this.side;
    for (const line of undrawn) {
      for (const isLast of [false, true]) {
        const [x, y] = isLast ? line.slice(-2) : line;
        (this.cells[this.cellOf(y) * this.side + this.cellOf(x)] ??= []).push({
          x,
          y,
          line,
          isLast,
        });
      }
    }
  }

  /** Searches outwards in square rings, until no further ring could hold a nearer end. */
  nearest(x: number, y: number): End {
    const [column, row] = [this.cellOf(x), this.cellOf(y)];
    let best: End | undefined;
    let bestDistance = Infinity;
    for (let ring = 0; ring < this.side && (ring - 1) * this.pitch < bestDistance; ring++) {
      for (
        let down = Math.max(0, row - ring);
        down <= Math.min(this.side - 1, row + ring);
        down++
      ) {
        const stride = Math.abs(down - row) === ring ? 1 : 2 * ring;
        for (let across = column - ring; across <= column + ring; across += stride) {
          const index = down * this.side + across;
          if (across < 0 || across >= this.side || !this.cells[index]) continue;
          this.cells[index] = this.cells[index].filter(({ line }) => this.undrawn.has(line));
          for (const end of this.cells[index]) {
            const distance = lengthOf(end.x - x, end.y - y);
            if (distance < bestDistance) [best, bestDistance] = [end, distance];
          }
        }
      }
    }
    return best!;
  }

  private cellOf(coordinate: number): number {
    return Math.max(0, Math.min(this.side - 1, Math.floor(coordinate / this.pitch)));
  }
}

/**
 * Orders lines so that each starts near where the last ended, turning them round where that is
 * nearer, and joins those that come within `joinWithin`. `extent` is the page's longer side.
 */
export function orderLines(lines: readonly Line[], extent: number, joinWithin: number): Line[] {
  const undrawn = new Set(lines);
  const ordered: Line[] = [];
  let [x, y] = [0, 0];
  while (undrawn.size > 0) {
    // A grid that has emptied is slow to search, so it is rebuilt whenever half is left.
    const grid = new EndGrid(undrawn, extent);
    for (let turns = Math.ceil(undrawn.size / 2); turns > 0; turns--) {
      const end = grid.nearest(x, y);
      const line = end.isLast ? reversed(end.line) : [...end.line];
      const last = ordered.at(-1);
      undrawn.delete(end.line);
      if (last && lengthOf(end.x - x, end.y - y) <= joinWithin)
        line.slice(2).forEach((value) => last.push(value));
      else ordered.push(line);
      [x, y] = line.slice(-2);
    }
  }
  // Choosing the nearest each time can lose to an order that was good already.
  return travelOf(ordered) <= travelOf(lines) ? ordered : [...lines];
}
