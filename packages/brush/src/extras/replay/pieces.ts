import { pathLength } from "../../engine/coverage/walk";
import { clamp, lengthOf, lerp } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import { isRub, type Entry, type Rub } from "./entries";

/** The part of a path between two distances along it. */
export function slicePath(path: readonly number[], from: number, to: number): number[] {
  const part: number[] = [];
  let passed = 0;
  for (let index = 3; index < path.length && passed < to; index += 3) {
    const length = lengthOf(path[index] - path[index - 3], path[index + 1] - path[index - 2]);
    const pointAt = (distance: number): number[] => {
      const share = clamp((distance - passed) / length, 0, 1);
      return [0, 1, 2].map((offset) => lerp(path[index - 3 + offset], path[index + offset], share));
    };
    if (length > 0 && passed + length > from) {
      if (part.length === 0) part.push(...pointAt(from));
      part.push(...pointAt(to));
    }
    passed += length;
  }
  return part;
}

/** A stroke or rub along a path that starts `start` units into it. It leaves the same dabs there. */
export function pieceOf(entry: StrokeMark | Rub, path: readonly number[], start: number): Entry {
  if (isRub(entry)) return { ...entry, path, start };
  const whole = entry.piece?.whole ?? pathLength(entry.path);
  return { ...entry, path, brush: { ...entry.brush, markerTip: false }, piece: { start, whole } };
}

/** What its pieces leave out: the ink that pools at a stroke's two ends. */
export function endsOf(mark: StrokeMark): Entry {
  const whole = pathLength(mark.path);
  return { ...mark, piece: { start: whole + 1, whole } };
}
