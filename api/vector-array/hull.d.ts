declare function concaveHullXY<Point extends ArrayLike<number>>(points: readonly Point[], concavity?: number, lengthThreshold?: number): Point[];
export { concaveHullXY };
