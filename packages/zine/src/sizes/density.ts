import { largestScale } from "../canvas";
import { POINTS_PER_INCH, type Size } from "../geometry";
import type { ZineOptions } from "../options";
import { DPI_LIMITS, type PageSize } from "./page-size";
import { readNumber } from "../values";

const PRINT_RESOLUTION = 300;
/** Losing less resolution than this to the limit on canvases is not worth a warning. */
const UNNOTICED_LOSS = 0.02;

/** Pixels per drawing unit for `resolution` dots per inch, on a page printed `points` wide. */
export function densityFor(resolution: number, points: number, units: number): number {
  const density = (resolution * points) / POINTS_PER_INCH / units;
  // Sketches that read `pixels` count on a whole density being exactly that.
  if (Math.abs(density - Math.round(density)) < 1e-6) return Math.round(density);
  // A whole number of pixels across, and a hair more because canvases round their size down.
  return (Math.max(1, Math.round(density * units)) + 1e-6) / units;
}

/** Pixels per drawing unit. It is 1, as in p5.zine, wherever the options ask for nothing else. */
export function readDensity(
  where: string,
  options: ZineOptions,
  size: PageSize,
  natural: Size,
  isDropIn: boolean,
): number {
  const at = (dpi: number): number => densityFor(dpi, natural.width, size.units.width);
  const resolution = readNumber(where, "resolution", options.resolution, DPI_LIMITS);
  if (resolution) return at(resolution);
  if (size.dpi) return size.measured ? at(size.dpi) : Math.max(1, Math.round(at(size.dpi)));
  const isNewStyle = size.isNamed || !isDropIn;
  const isForPrint = options.drawPage || (size.measured && !size.isInPixels && isNewStyle);
  return isForPrint ? at(PRINT_RESOLUTION) : 1;
}

/** Lowers `density` until a canvas of `size` units works on iOS, and warns if that will show. */
export function limitDensity(where: string, density: number, size: Size): number {
  const limited = Math.min(density, largestScale(size));
  if (limited < density * (1 - UNNOTICED_LOSS)) {
    const percent = Math.round((100 * limited) / density);
    console.warn(
      `${where}: pages have ${percent}% of the resolution asked for, as much as a canvas holds.`,
    );
  }
  return limited;
}
