// Reads the arguments of the drawing methods into one checked form.
import {
  colorToRgba,
  cssToRgba,
  describeValue,
  fail,
  requireOptions,
  type OptionNames,
} from "@p5-atelier/core";
import { packInto } from "../bulk/buffers";
import { statedSizeOf } from "../vector-size";
import { requireLength, requirePacked } from "../checks";
import type { PointLike, ReadonlyNumbers } from "../types";

/** A buffer of size 2 or 3, or a list of arrays or p5.Vectors. */
export type Points = ReadonlyNumbers | readonly (ReadonlyNumbers | PointLike)[];

/** What may differ from one point, line or shape to the next. */
export interface DrawOptions {
  /**
   * Three or four numbers for each, from 0 to 255, whatever the `colorMode`. Or a list of
   * p5.Colors or CSS colours, which is gone through in turn.
   */
  colors?: ReadonlyNumbers | readonly (string | object)[];
  /** One number for each: its weight, or a shape's scale. */
  sizes?: ReadonlyNumbers;
  /** 2 if your own array holds x, y, x, y…. A buffer from `createBuffer` knows its size. */
  dimensions?: 2 | 3;
}

/** What may differ from one shape to the next. */
export interface InstanceOptions extends DrawOptions {
  /** A vector for each, such as its velocity. The shape's +X axis is turned to point that way. */
  directions?: Points;
}

/** Packed vectors. */
export interface Column {
  values: Float32Array;
  size: number;
  /** How far it is from one vector to the next, and where the first one starts. */
  stride: number;
  offset: number;
}

/** Things to draw. */
export interface Batch {
  count: number;
  positions: Column;
  /** The ends of lines, or the directions of shapes. */
  others?: Column;
  /** From 0 to 255. With three channels, the opacity is that of the current colour. */
  colors?: Column;
  sizes?: Float32Array;
}

const NAMES: OptionNames<DrawOptions> = { colors: 1, sizes: 1, dimensions: 1 };
const INSTANCE_NAMES: OptionNames<InstanceOptions> = {
  colors: 1,
  sizes: 1,
  dimensions: 1,
  directions: 1,
};

const isListOfThings = (list: unknown): list is readonly never[] =>
  Array.isArray(list) && typeof (list[0] ?? 0) !== "number";

const asFloats = (numbers: ReadonlyNumbers): Float32Array =>
  numbers instanceof Float32Array ? numbers : new Float32Array(numbers);

const columnOf = (values: Float32Array, size: number): Column => ({
  values,
  size,
  stride: size,
  offset: 0,
});

const countOf = ({ values, stride }: Column): number => values.length / stride;

function readPoints(where: string, name: string, points: Points, dimensions?: number): Column {
  if (isListOfThings(points)) {
    return columnOf(packInto(where, new Float32Array(3 * points.length), points, 3), 3);
  }
  const packed = points as ReadonlyNumbers;
  const size = dimensions ?? (statedSizeOf(packed) === 2 ? 2 : 3);
  if (size !== 2 && size !== 3)
    fail(where, `dimensions must be 2 or 3; got ${describeValue(size)}.`);
  requirePacked(where, name, packed, size);
  return columnOf(asFloats(packed), size);
}

function readColors(where: string, colors: Required<DrawOptions>["colors"], count: number): Column {
  if (!isListOfThings(colors)) {
    const packed = colors as ReadonlyNumbers;
    const size = packed.length === 3 * count ? 3 : 4;
    if (packed.length !== size * count) {
      fail(
        where,
        `colors must have 3 or 4 numbers for each of ${count}; got ${describeValue(colors)}.`,
      );
    }
    return columnOf(asFloats(packed), size);
  }
  const values = new Float32Array(4 * count);
  colors.slice(0, count).forEach((color: unknown, index) => {
    const rgba = typeof color === "string" ? cssToRgba(color) : colorToRgba(color);
    if (!rgba) fail(where, `colors[${index}] is not a colour; got ${describeValue(color)}.`);
    for (let channel = 0; channel < 4; channel++) values[4 * index + channel] = 255 * rgba[channel];
  });
  for (let done = 4 * colors.length; done < values.length; done *= 2)
    values.copyWithin(done, 0, done);
  return columnOf(values, 4);
}

function batchOf(
  where: string,
  { colors, sizes }: DrawOptions,
  positions: Column,
  others?: Column,
): Batch {
  const count = countOf(positions);
  if (others && countOf(others) !== count) {
    fail(
      where,
      `the two lists must be equally long; they have ${count} and ${countOf(others)} vectors.`,
    );
  }
  if (sizes !== undefined) requireLength(where, "sizes", sizes, count);
  return {
    count,
    positions,
    others,
    colors: colors === undefined ? undefined : readColors(where, colors, count),
    sizes: sizes && asFloats(sizes),
  };
}

/** The arguments of `drawPoints`. */
export function readPointBatch(where: string, points: Points, options: DrawOptions = {}): Batch {
  requireOptions(where, options, NAMES);
  return batchOf(where, options, readPoints(where, "points", points, options.dimensions));
}

/** The arguments of `drawLines`, in either of its forms. */
export function readLineBatch(
  where: string,
  starts: Points,
  second?: Points | DrawOptions,
  third?: DrawOptions,
): Batch {
  const hasEnds = Array.isArray(second) || ArrayBuffer.isView(second);
  const options = (hasEnds ? third : (second as DrawOptions | undefined)) ?? {};
  requireOptions(where, options, NAMES);
  const first = readPoints(where, "starts", starts, options.dimensions);
  if (hasEnds) {
    return batchOf(
      where,
      options,
      first,
      readPoints(where, "ends", second as Points, options.dimensions),
    );
  }
  if (countOf(first) % 2 !== 0)
    fail(where, `each line takes two points; got ${countOf(first)} in all.`);
  const pairs = { ...first, stride: 2 * first.size };
  return batchOf(where, options, pairs, { ...pairs, offset: first.size });
}

/** The arguments of `drawInstances` that follow the shape. */
export function readInstanceBatch(
  where: string,
  points: Points,
  options: InstanceOptions = {},
): Batch {
  requireOptions(where, options, INSTANCE_NAMES);
  const { directions, dimensions } = options;
  const others = directions && readPoints(where, "directions", directions, dimensions);
  return batchOf(where, options, readPoints(where, "points", points, dimensions), others);
}
