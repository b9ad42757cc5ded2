import { fail, requireNumber } from "@p5-atelier/core";

/** A grid of views in one picture. View 0, the leftmost camera, is the bottom-left tile. */
export interface QuiltLayout {
  readonly columns: number;
  readonly rows: number;
  /** Of the whole quilt, in pixels. */
  readonly width: number;
  readonly height: number;
  /** Width over height of the picture as displayed, which may differ from a tile's. */
  readonly aspect: number;
}

/** A rectangle in pixels, counted from the bottom left. */
export interface Tile {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a quilt's file name says about it. */
export interface QuiltSettings {
  columns: number;
  rows: number;
  aspect: number;
  zoom?: number;
  focus?: number;
}

export const MOST_COLUMNS_OR_ROWS = 32;

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const SUFFIX = String.raw`_qs(\d+)x(\d+)a(${NUMBER})(?:z(${NUMBER}))?(?:f(-?${NUMBER}))?`;

export function viewCount({ columns, rows }: QuiltSettings): number {
  return columns * rows;
}

/** Checks a layout from outside, and returns a copy. */
export function requireLayout(where: string, layout: Partial<QuiltLayout>): QuiltLayout {
  const grid = { min: 1, max: MOST_COLUMNS_OR_ROWS, integer: true };
  const columns = requireNumber(where, "quilt.columns", layout.columns, grid);
  const rows = requireNumber(where, "quilt.rows", layout.rows, grid);
  return {
    columns,
    rows,
    width: requireNumber(where, "quilt.width", layout.width, { min: columns, integer: true }),
    height: requireNumber(where, "quilt.height", layout.height, { min: rows, integer: true }),
    aspect: requireNumber(where, "quilt.aspect", layout.aspect, { min: 0.05, max: 20 }),
  };
}

/** Fails because a quilt is too large. `reason` goes on from its size. */
export function refuseLayout({ width, height }: QuiltLayout, reason: string): never {
  fail("holoplay", `a quilt of ${width}×${height} ${reason}. Lower options.resolution or views.`);
}

export function requireSidesWithin(layout: QuiltLayout, limit: number, whose: string): void {
  if (Math.max(layout.width, layout.height) <= limit) return;
  refuseLayout(layout, `is over ${whose} limit of ${limit} pixels a side`);
}

/** Where a view lies. If the grid does not divide the quilt, edges go to the nearest pixel. */
export function tileOf(layout: QuiltLayout, view: number): Tile {
  const column = view % layout.columns;
  const row = Math.floor(view / layout.columns);
  const left = (index: number): number => Math.round((index * layout.width) / layout.columns);
  const bottom = (index: number): number => Math.round((index * layout.height) / layout.rows);
  const [x, y] = [left(column), bottom(row)];
  return { x, y, width: left(column + 1) - x, height: bottom(row + 1) - y };
}

export function tilesOf(layout: QuiltLayout): Tile[] {
  return Array.from({ length: viewCount(layout) }, (_, view) => tileOf(layout, view));
}

/**
 * A lighter quilt: at most `views` tiles, each `resolution` times as wide and high.
 * The count is rounded down to one that fills a grid, since file names cannot describe a gap.
 */
export function reduceLayout(layout: QuiltLayout, views: number, resolution: number): QuiltLayout {
  let { columns, rows } = layout;
  if (views < viewCount(layout)) {
    [columns, rows] = [1, 1];
    for (let high = 1; high <= layout.rows; high++) {
      const wide = Math.min(layout.columns + 2, Math.floor(views / high));
      const gain = wide * high - columns * rows;
      if (gain > 0 || (gain === 0 && wide >= high)) [columns, rows] = [wide, high];
    }
  } else if (resolution === 1) {
    return layout;
  }
  const side = (pixels: number, before: number, after: number): number =>
    after * Math.max(1, Math.floor((pixels * resolution) / Math.max(before, after)));
  const width = side(layout.width, layout.columns, columns);
  const height = side(layout.height, layout.rows, rows);
  return { columns, rows, width, height, aspect: layout.aspect };
}

/** The name by which Looking Glass software knows a quilt, such as `cat_qs8x6a0.75.png`. */
export function quiltFileName(name: string, { columns, rows, aspect }: QuiltSettings): string {
  const stem = name
    .replace(/\.(png|jpe?g)$/i, "")
    .replace(new RegExp(`${SUFFIX}$`), "")
    .replace(/[\\/:*?"<>|\p{Cc}]/gu, "-");
  return `${stem || "quilt"}_qs${columns}x${rows}a${Number(aspect.toFixed(4))}.png`;
}

/** Reads the `_qs` part of a file name, path or URL. Undefined if there is none. */
export function parseQuiltFileName(name: string): QuiltSettings | undefined {
  const match = [...name.matchAll(new RegExp(SUFFIX, "gi"))].at(-1);
  if (!match) return undefined;
  const [, columns, rows, aspect, zoom, focus] = match;
  return {
    columns: Number(columns),
    rows: Number(rows),
    aspect: Number(aspect),
    ...(zoom && { zoom: Number(zoom) }),
    ...(focus && { focus: Number(focus) }),
  };
}
