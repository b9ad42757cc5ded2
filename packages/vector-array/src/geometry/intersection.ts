import type { Numbers, ReadonlyNumbers } from "../types";
import { setComponents } from "../vector/components";

/**
 * Whether segments `a`–`b` and `c`–`d` cross or touch in the XY plane. Parallel ones do not. If
 * they do, `out` receives the point, with its z taken from along `c`–`d`.
 *
 * @group Triangles and paths
 */
export function intersectLineSegmentsXY(
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
  d: ReadonlyNumbers,
  out?: Numbers,
): boolean {
  const firstX = b[0] - a[0];
  const firstY = b[1] - a[1];
  const secondX = d[0] - c[0];
  const secondY = d[1] - c[1];
  const gapX = c[0] - a[0];
  const gapY = c[1] - a[1];
  const determinant = firstX * secondY - firstY * secondX;
  const alongFirst = (gapX * secondY - gapY * secondX) / determinant;
  const alongSecond = (gapX * firstY - gapY * firstX) / determinant;
  // Parallel segments give infinity or NaN, and neither passes.
  if (!(alongFirst >= 0 && alongFirst <= 1 && alongSecond >= 0 && alongSecond <= 1)) return false;
  if (out) {
    const startZ = c[2] ?? 0;
    setComponents(
      out,
      c[0] + secondX * alongSecond,
      c[1] + secondY * alongSecond,
      startZ + ((d[2] ?? 0) - startZ) * alongSecond,
    );
  }
  return true;
}
