/** PDF's unit, in which everything on paper is measured. */
export const POINTS_PER_INCH = 72;

/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}

/** A rectangle, measured from the top left. */
export interface Rect extends Size {
  x: number;
  y: number;
}

/** A position, measured from the top left. */
export type Point = readonly [x: number, y: number];

/** The same size, turned a quarter. */
export function turned({ width, height }: Size): Size {
  return { width: height, height: width };
}

/** The same size, turned if necessary so that it lies flat (`landscape`) or stands up. */
export function oriented(size: Size, landscape: boolean): Size {
  return size.width > size.height === landscape ? size : turned(size);
}

/** A size times a factor. */
export function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

/** The largest factor by which `size` fits inside `room`. */
export function fitScale(size: Size, room: Size): number {
  return Math.min(room.width / size.width, room.height / size.height);
}

/** A rectangle with `amount` added on every side. */
export function grown({ x, y, width, height }: Rect, amount: number): Rect {
  return { x: x - amount, y: y - amount, width: width + 2 * amount, height: height + 2 * amount };
}

/** A size with `amount` added on every side. */
export function padded({ width, height }: Size, amount: number): Size {
  return { width: width + 2 * amount, height: height + 2 * amount };
}
