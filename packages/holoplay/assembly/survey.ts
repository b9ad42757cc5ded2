// Where every view has the same plain colour, as backdrops do, a subpixel's view does not matter.

/** Pixels in each of the blocks that a tile's row is divided into. */
export const BLOCK: i32 = 16;
/** Stands for the colour of a block that has several. Real ones are made opaque. */
export const VARIED: u32 = 0;
/** What `surveyRow` needs for each block. */
export const SURVEY_BYTES: usize = 16;

/**
 * Finds the colour of each block, and of the pixel after it, in the row that lies `start` bytes
 * into every tile. Reading in order also fetches the row far sooner than scattered reads would.
 */
export function surveyRow(
  survey: usize,
  blocks: i32,
  views: usize,
  count: u32,
  start: usize,
): void {
  const end = survey + blocks * SURVEY_BYTES;
  const firstRow = load<usize>(views) + start;
  memory.fill(survey, 0, end - survey);
  for (let view: u32 = 0; view < count; view++) {
    const row = load<usize>(views + view * 4) + start;
    for (let entry = survey, offset = 0; entry < end; entry += SURVEY_BYTES, offset += BLOCK * 4) {
      const color = v128.load_splat<u32>(firstRow + offset);
      const block = row + offset;
      let changes = v128.or(v128.load(entry), v128.xor(color, v128.load(block)));
      changes = v128.or(changes, v128.xor(color, v128.load(block, 16)));
      changes = v128.or(changes, v128.xor(color, v128.load(block, 32)));
      changes = v128.or(changes, v128.xor(color, v128.load(block, 48)));
      v128.store(entry, v128.or(changes, v128.xor(color, v128.load_splat<u32>(block, 64))));
    }
  }
  for (let entry = survey, offset = 0; entry < end; entry += SURVEY_BYTES, offset += BLOCK * 4) {
    const color = load<u32>(firstRow + offset) | 0xff000000;
    store<u32>(entry, v128.any_true(v128.load(entry)) ? VARIED : color);
  }
}

/** The one colour that a block has in two surveyed rows. */
export function colorOfBlock(first: usize, second: usize, block: i32): u32 {
  const color = load<u32>(first + block * SURVEY_BYTES);
  return color === load<u32>(second + block * SURVEY_BYTES) ? color : VARIED;
}
