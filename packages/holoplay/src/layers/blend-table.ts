/** The modes in which each channel of the result depends on that of the paint and the backdrop. */
const TABLED_MODES = [
  "multiply",
  "screen",
  "darken",
  "lighten",
  "difference",
  "exclusion",
  "overlay",
  "hard-light",
  "soft-light",
  "color-dodge",
  "color-burn",
];

export const TABLE_SIDE = 256;

const tables = /* @__PURE__ */ new Map<string, Uint8Array<ArrayBuffer>>();

/**
 * What a blend mode makes of each level of paint (rows) over each level of backdrop (columns).
 * A canvas works it out, so layers blend as they would on one. Undefined for any other mode.
 */
export function blendTable(mode: string): Uint8Array<ArrayBuffer> | undefined {
  if (tables.has(mode) || !TABLED_MODES.includes(mode)) return tables.get(mode);
  const canvas = new OffscreenCanvas(TABLE_SIDE, TABLE_SIDE);
  const options = { willReadFrequently: true };
  const context = canvas.getContext("2d", options) as OffscreenCanvasRenderingContext2D;
  for (let level = 0; level < TABLE_SIDE; level++) {
    context.fillStyle = `rgb(${level} 0 0)`;
    context.fillRect(level, 0, 1, TABLE_SIDE);
  }
  context.globalCompositeOperation = mode as GlobalCompositeOperation;
  for (let level = 0; level < TABLE_SIDE; level++) {
    context.fillStyle = `rgb(${level} 0 0)`;
    context.fillRect(0, level, TABLE_SIDE, 1);
  }
  const { data } = context.getImageData(0, 0, TABLE_SIDE, TABLE_SIDE);
  const table = new Uint8Array(TABLE_SIDE ** 2).map((_, index) => data[index * 4]);
  tables.set(mode, table);
  return table;
}
