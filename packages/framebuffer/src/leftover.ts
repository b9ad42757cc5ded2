// A scene may end with a transform still in force. Run again from there, it would be moved twice.
import { matricesOf, sketchOf } from "@p5-atelier/core";

const TOLERANCE = 1e-3;

/** What one unseen run of a scene did. */
export interface Run {
  start: DOMMatrix;
  end: DOMMatrix;
  firstTag?: { id: unknown; transform: DOMMatrix };
}

export function transformOf(surface: object): DOMMatrix {
  return new DOMMatrix(Array.from(matricesOf(surface)!.model));
}

export function isSameTransform(first: DOMMatrix, second: DOMMatrix): boolean {
  const other = second.toFloat64Array();
  return first
    .toFloat64Array()
    .every(
      (value, index) => Math.abs(value - other[index]) <= TOLERANCE * (1 + Math.abs(value) / 10),
    );
}

/** Remembers where this frame's scene was drawn for the eye. */
export class SeenTags {
  private frame: number = NaN;
  private readonly transforms: Map<unknown, Float32Array> = new Map();

  constructor(private readonly surface: object) {}

  note(id: unknown): void {
    const { frameCount } = sketchOf(this.surface);
    if (frameCount !== this.frame) this.transforms.clear();
    this.frame = frameCount;
    if (!this.transforms.has(id))
      this.transforms.set(id, new Float32Array(matricesOf(this.surface)!.model));
  }

  /** The transform to start from: `current`, unless the scene is found to have left that behind. */
  startFor({ start, end, firstTag }: Run, current: DOMMatrix): DOMMatrix {
    const seen = firstTag && this.transforms.get(firstTag.id);
    if (!seen) return current;
    const beforeScene = current.multiply(end.inverse()).multiply(start);
    const tagged = beforeScene.multiply(start.inverse()).multiply(firstTag.transform);
    return isSameTransform(tagged, new DOMMatrix(Array.from(seen))) ? beforeScene : current;
  }
}
