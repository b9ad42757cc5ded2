/** An upright rectangle. In pixels, `right` and `bottom` are just outside it. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function grow({ left, top, right, bottom }: Bounds, margin: number): Bounds {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function unite(first: Bounds, second: Bounds): Bounds {
  return {
    left: Math.min(first.left, second.left),
    top: Math.min(first.top, second.top),
    right: Math.max(first.right, second.right),
    bottom: Math.max(first.bottom, second.bottom),
  };
}

/** Undefined if they do not overlap. */
export function intersect(first: Bounds, second: Bounds): Bounds | undefined {
  const left = Math.max(first.left, second.left);
  const top = Math.max(first.top, second.top);
  const right = Math.min(first.right, second.right);
  const bottom = Math.min(first.bottom, second.bottom);
  return right > left && bottom > top ? { left, top, right, bottom } : undefined;
}

export function areaOf({ left, top, right, bottom }: Bounds): number {
  return (right - left) * (bottom - top);
}

/** The rectangle that holds some others, of which there must be one. */
export function boundsOfAll(rectangles: readonly Bounds[]): Bounds {
  return rectangles.reduce(unite);
}
