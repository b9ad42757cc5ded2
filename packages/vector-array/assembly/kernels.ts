// AssemblyScript. After a change, run `pnpm kernels` in this package.
//
// Each kernel works on `count` packed vectors, a multiple of four. Its other arguments are 32-bit
// floats at address 0. src/bulk/scalar-kernels.ts does the same operations in the same order, so
// that both give the same bits.
//
// Four vectors fill three registers:
//
//   first = x0 y0 z0 x1    second = y1 z1 x2 y2    third = z2 x3 y3 z3
//
// Sorting them by axis is cheapest if the vectors are left in the order 0, 3, 2, 1, because most
// numbers then stay in their lane, and processors blend lanes faster than they move them.

const BLOCK_BYTES: usize = 48;

/** Lanes 0 and 3 of `outer`, lane 1 of `one` and lane 2 of `two`. */
function blend(outer: v128, one: v128, two: v128): v128 {
  return v128.shuffle<f32>(v128.shuffle<f32>(outer, one, 0, 5, 2, 3), two, 0, 1, 6, 3);
}

/** Moves each lane one place towards lane 0. */
function rollDown(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 1, 2, 3, 0);
}

function rollUp(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 3, 0, 1, 2);
}

function swapHalves(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1);
}

function loadX(block: usize): v128 {
  return blend(v128.load(block), v128.load(block, 32), v128.load(block, 16));
}

function loadY(block: usize): v128 {
  return rollDown(blend(v128.load(block, 16), v128.load(block), v128.load(block, 32)));
}

function loadZ(block: usize): v128 {
  return swapHalves(blend(v128.load(block, 32), v128.load(block, 16), v128.load(block)));
}

function storeAxes(block: usize, x: v128, y: v128, z: v128): void {
  const placedY = rollUp(y);
  const placedZ = swapHalves(z);
  v128.store(block, blend(x, placedY, placedZ));
  v128.store(block, blend(placedY, placedZ, x), 16);
  v128.store(block, blend(placedZ, x, placedY), 32);
}

/** Stores the four vectors at `from`, each multiplied by its lane of `factors`. */
function storeScaled(block: usize, from: usize, factors: v128): void {
  const first = f32x4.mul(v128.load(from), v128.shuffle<f32>(factors, factors, 0, 0, 0, 3));
  const second = f32x4.mul(v128.load(from, 16), v128.shuffle<f32>(factors, factors, 3, 3, 2, 2));
  const third = f32x4.mul(v128.load(from, 32), v128.shuffle<f32>(factors, factors, 2, 1, 1, 1));
  v128.store(block, first);
  v128.store(block, second, 16);
  v128.store(block, third, 32);
}

/** One argument, in every lane. */
function argument(index: usize): v128 {
  return v128.load32_splat(index * 4);
}

function dot(x: v128, y: v128, z: v128, otherX: v128, otherY: v128, otherZ: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, otherX), f32x4.mul(y, otherY)), f32x4.mul(z, otherZ));
}

function loadLengths(block: usize): v128 {
  const x = loadX(block);
  const y = loadY(block);
  const z = loadZ(block);
  return f32x4.sqrt(dot(x, y, z, x, y, z));
}

/** One row of a matrix, each entry in every lane, times four points. */
function row(x: v128, y: v128, z: v128, byX: v128, byY: v128, byZ: v128, offset: v128): v128 {
  return f32x4.add(dot(x, y, z, byX, byY, byZ), offset);
}

export function addScaled(out: usize, a: usize, b: usize, count: usize): void {
  const factor = argument(0);
  for (let at: usize = 0; at < count * 12; at += 16) {
    v128.store(out + at, f32x4.add(v128.load(a + at), f32x4.mul(v128.load(b + at), factor)));
  }
}

export function lerp(out: usize, a: usize, b: usize, count: usize): void {
  const t = argument(0);
  for (let at: usize = 0; at < count * 12; at += 16) {
    const start = v128.load(a + at);
    v128.store(out + at, f32x4.add(start, f32x4.mul(f32x4.sub(v128.load(b + at), start), t)));
  }
}

/** The arguments are x, y and z, four times over, so they line up with a block. */
export function scale(out: usize, a: usize, _b: usize, count: usize): void {
  for (let at: usize = 0; at < count * 12; at += BLOCK_BYTES) {
    v128.store(out + at, f32x4.mul(v128.load(a + at), v128.load(0)));
    v128.store(out + at, f32x4.mul(v128.load(a + at, 16), v128.load(16)), 16);
    v128.store(out + at, f32x4.mul(v128.load(a + at, 32), v128.load(32)), 32);
  }
}

/** The arguments are as for `scale`. */
export function translate(out: usize, a: usize, _b: usize, count: usize): void {
  for (let at: usize = 0; at < count * 12; at += BLOCK_BYTES) {
    v128.store(out + at, f32x4.add(v128.load(a + at), v128.load(0)));
    v128.store(out + at, f32x4.add(v128.load(a + at, 16), v128.load(16)), 16);
    v128.store(out + at, f32x4.add(v128.load(a + at, 32), v128.load(32)), 32);
  }
}

export function normalize(out: usize, a: usize, _b: usize, count: usize): void {
  for (let at: usize = 0; at < count * 12; at += BLOCK_BYTES) {
    const sizes = loadLengths(a + at);
    const hasLength = f32x4.gt(sizes, f32x4.splat(0));
    storeScaled(out + at, a + at, v128.and(f32x4.div(f32x4.splat(1), sizes), hasLength));
  }
}

export function limit(out: usize, a: usize, _b: usize, count: usize): void {
  const longest = argument(0);
  for (let at: usize = 0; at < count * 12; at += BLOCK_BYTES) {
    const sizes = loadLengths(a + at);
    const isLonger = f32x4.gt(sizes, longest);
    storeScaled(
      out + at,
      a + at,
      v128.bitselect(f32x4.div(longest, sizes), f32x4.splat(1), isLonger),
    );
  }
}

export function lengths(out: usize, a: usize, _b: usize, count: usize): void {
  for (let index: usize = 0; index < count; index += 4) {
    const sizes = loadLengths(a + index * 12);
    v128.store(out + index * 4, v128.shuffle<f32>(sizes, sizes, 0, 3, 2, 1));
  }
}

/** The arguments are a 4×4 matrix. */
function transform(out: usize, a: usize, count: usize, isProjective: bool): void {
  // Read here, because the compiler must assume that every store changes the arguments.
  const xByX = argument(0);
  const yByX = argument(1);
  const zByX = argument(2);
  const wByX = argument(3);
  const xByY = argument(4);
  const yByY = argument(5);
  const zByY = argument(6);
  const wByY = argument(7);
  const xByZ = argument(8);
  const yByZ = argument(9);
  const zByZ = argument(10);
  const wByZ = argument(11);
  const xOffset = argument(12);
  const yOffset = argument(13);
  const zOffset = argument(14);
  const wOffset = argument(15);
  const one = f32x4.splat(1);
  for (let at: usize = 0; at < count * 12; at += BLOCK_BYTES) {
    const x = loadX(a + at);
    const y = loadY(a + at);
    const z = loadZ(a + at);
    let newX = row(x, y, z, xByX, xByY, xByZ, xOffset);
    let newY = row(x, y, z, yByX, yByY, yByZ, yOffset);
    let newZ = row(x, y, z, zByX, zByY, zByZ, zOffset);
    if (isProjective) {
      const w = row(x, y, z, wByX, wByY, wByZ, wOffset);
      // Where w is 0, this adds 1.
      const factor = f32x4.div(one, f32x4.add(w, v128.and(one, f32x4.eq(w, f32x4.splat(0)))));
      newX = f32x4.mul(newX, factor);
      newY = f32x4.mul(newY, factor);
      newZ = f32x4.mul(newZ, factor);
    }
    storeAxes(out + at, newX, newY, newZ);
  }
}

export function affine(out: usize, a: usize, _b: usize, count: usize): void {
  inline.always(transform(out, a, count, false));
}

export function project(out: usize, a: usize, _b: usize, count: usize): void {
  inline.always(transform(out, a, count, true));
}

/** Updates its arguments: four lower corners, then four upper ones. */
export function bounds(_out: usize, a: usize, _b: usize, count: usize): void {
  let firstLow = v128.load(0);
  let secondLow = v128.load(16);
  let thirdLow = v128.load(32);
  let firstHigh = v128.load(48);
  let secondHigh = v128.load(64);
  let thirdHigh = v128.load(80);
  for (let block = a; block < a + count * 12; block += BLOCK_BYTES) {
    // Unlike min and max, these pass over NaN in their second operand.
    firstLow = f32x4.pmin(firstLow, v128.load(block));
    secondLow = f32x4.pmin(secondLow, v128.load(block, 16));
    thirdLow = f32x4.pmin(thirdLow, v128.load(block, 32));
    firstHigh = f32x4.pmax(firstHigh, v128.load(block));
    secondHigh = f32x4.pmax(secondHigh, v128.load(block, 16));
    thirdHigh = f32x4.pmax(thirdHigh, v128.load(block, 32));
  }
  v128.store(0, firstLow);
  v128.store(16, secondLow);
  v128.store(32, thirdLow);
  v128.store(48, firstHigh);
  v128.store(64, secondHigh);
  v128.store(80, thirdHigh);
}
