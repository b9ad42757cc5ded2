/** The index of the point nearest (x, y, z), among points stored as three numbers each. */
export function nearestPoint(points: Float64Array, x: number, y: number, z: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let offset = 0; offset < points.length; offset += 3) {
    const alongX = points[offset] - x;
    const alongY = points[offset + 1] - y;
    const alongZ = points[offset + 2] - z;
    const squared = alongX * alongX + alongY * alongY + alongZ * alongZ;
    if (squared < least) {
      least = squared;
      nearest = offset;
    }
  }
  return nearest / 3;
}
