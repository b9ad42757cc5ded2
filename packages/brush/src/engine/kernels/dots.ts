// Round dots and dabs. Coverage falls linearly with the squared distance from the middle, which
// needs no square root per pixel.
import { limit, plus, restOf, scale, square } from "./arithmetic";
import { coverageAt, deposit, depositOne, firstLane, FULL, pixelAt } from "./cells";
import {
  add,
  both,
  choose,
  countFrom,
  divide,
  isLess,
  LANES,
  lanesWithin,
  loadFloats,
  loadSplat,
  max,
  min,
  multiply,
  root,
  roundDown,
  splat,
  splatInt,
  storeFloats,
  storeInts,
  subtract,
  toFloats,
  toInts,
  type Floats,
} from "./lanes";
import {
  DOT_COLUMN,
  DOT_OPACITY,
  DOT_RADIUS,
  DOT_ROW,
  DOT_X,
  DOT_Y,
  HEIGHT,
  LIST,
  SPARE_LISTS,
  WIDTH,
} from "./layout";
import { readFloat, readInt, writeInt, type Int } from "./memory";

/** A dot with a radius under this many pixels inks one pixel, which keeps the grain crisp. */
const SPECK_RADIUS: number = 0.6;
/** The width of a larger dot's soft edge, in pixels. */
const EDGE: number = 0.7;

// What `measureDots` finds. A dot's box is empty if it is left out or off the mask.
const LEFT: Int = SPARE_LISTS;
const TOP: Int = LEFT + LIST;
const RIGHT: Int = TOP + LIST;
const BOTTOM: Int = RIGHT + LIST;
const OUTER_SQUARED: Int = BOTTOM + LIST;
const FALLOFF: Int = OUTER_SQUARED + LIST;
/** What a speck covers of its pixel, or −1 for a larger dot. */
const SPECK: Int = FALLOFF + LIST;
const SHOWN: Int = SPECK + LIST;

/** The ink in a dot, in pixels. Even the smallest leaves some, as graphite catches on paper. */
export function inkOf(radius: Floats): Floats {
  return scale(plus(square(plus(max(radius, splat(0.5)), -0.1)), 0.025), Math.PI);
}

/** The disc's middle is `offsetX`, `offsetY` from the corner of pixel `column`, `row`. @inline */
function fillDisc(
  left: Int,
  top: Int,
  right: Int,
  bottom: Int,
  column: Floats,
  row: Floats,
  offsetX: Floats,
  offsetY: Floats,
  outerSquared: Floats,
  falloff: Floats,
  opacity: Floats,
  ceiling: Floats,
  full: Floats,
  one: Floats,
  isLarge: boolean,
): void {
  const firstDown = subtract(toFloats(splatInt(top)), row);
  for (let x = firstLane(left); x < right; x += LANES) {
    const across = square(subtract(subtract(countFrom(x), column), offsetX));
    const room = choose(lanesWithin(x, left, right), subtract(outerSquared, across), splat(0));
    let down = firstDown;
    let address = 0;
    for (let y = top; y < bottom; y++) {
      // In a small disc, a branch for the next cell would cost more than it saves.
      address = !isLarge || y === top || (y & 7) === 0 ? coverageAt(x, y) : address + 16;
      const amounts = multiply(subtract(room, square(subtract(down, offsetY))), falloff);
      deposit(address, min(amounts, opacity), ceiling, full);
      down = add(down, one);
    }
  }
}

/** Paints a disc, whose coverage rises from its rim by `falloff` up to `opacity`. */
export function paintDisc(
  x: number,
  y: number,
  outer: number,
  falloff: number,
  opacity: number,
  ceiling: number,
): void {
  const width = readInt(WIDTH);
  const height = readInt(HEIGHT);
  fillDisc(
    pixelAt(x - outer, width),
    pixelAt(y - outer, height),
    pixelAt(x + outer, width),
    pixelAt(y + outer, height),
    splat(Math.floor(x)),
    splat(Math.floor(y)),
    splat(x - Math.floor(x) - 0.5),
    splat(y - Math.floor(y) - 0.5),
    splat(outer * outer),
    splat(falloff),
    splat(opacity),
    splat(ceiling),
    splat(FULL),
    splat(1),
    true,
  );
}

function measureDots(dots: Int, count: Int): void {
  const width: number = readInt(WIDTH);
  const height: number = readInt(HEIGHT);
  for (let offset = 0; offset < 4 * count; offset += 4 * LANES) {
    const dot = dots + offset;
    const x = loadFloats(dot + DOT_X);
    const y = loadFloats(dot + DOT_Y);
    const radius = loadFloats(dot + DOT_RADIUS);
    const opacity = loadFloats(dot + DOT_OPACITY);
    const isSpeck = isLess(radius, splat(SPECK_RADIUS));
    const ink = inkOf(radius);
    const outerSquared = add(scale(ink, 1 / Math.PI), scale(radius, EDGE));
    const outer = root(outerSquared);
    // A box as tall as the dot could ever need keeps the loop over its rows predictable.
    const reach = choose(isSpeck, splat(0.5), outer);
    const left = add(loadFloats(dot + DOT_COLUMN), roundDown(add(x, restOf(0.5, reach))));
    const top = add(loadFloats(dot + DOT_ROW), roundDown(add(y, restOf(0.5, reach))));
    const right = add(loadFloats(dot + DOT_COLUMN), roundDown(add(x, plus(reach, 0.5))));
    const bottom = subtract(top, roundDown(scale(reach, -2)));
    const shownLeft = limit(left, 0, width);
    const shownTop = limit(top, 0, height);
    const shownRight = limit(choose(isSpeck, plus(left, 1), right), 0, width);
    const shownBottom = limit(bottom, 0, height);

    // A speck near the middle of its pixel leaves more than one near a corner.
    const offsetX = plus(subtract(x, roundDown(x)), -0.5);
    const offsetY = plus(subtract(y, roundDown(y)), -0.5);
    const centring = restOf(1.3, scale(add(square(offsetX), square(offsetY)), 1.8));
    const speck = multiply(min(multiply(ink, centring), splat(1)), opacity);
    const shows = both(
      both(isLess(shownLeft, shownRight), isLess(shownTop, shownBottom)),
      isLess(splat(0), opacity),
    );

    storeInts(LEFT + offset, toInts(shownLeft));
    storeInts(TOP + offset, toInts(shownTop));
    storeInts(RIGHT + offset, toInts(choose(shows, shownRight, splat(0))));
    storeInts(BOTTOM + offset, toInts(shownBottom));
    storeFloats(OUTER_SQUARED + offset, outerSquared);
    storeFloats(FALLOFF + offset, divide(opacity, scale(radius, 2 * EDGE)));
    storeFloats(SPECK + offset, choose(isSpeck, limit(speck, 0, 1), splat(-1)));
    storeFloats(dot + DOT_X, plus(x, -0.5));
    storeFloats(dot + DOT_Y, plus(y, -0.5));
  }
}

/** Paints the first `count` dots of a batch, and uses them up. */
export function paintDots(dots: Int, count: Int): void {
  measureDots(dots, count);
  // Listing those that show is faster than a branch that cannot be predicted.
  let end = SHOWN;
  for (let offset = 0; offset < 4 * count; offset += 4) {
    writeInt(end, offset);
    end += (readInt(RIGHT + offset) !== 0 ? 1 : 0) << 2;
  }

  const full = splat(FULL);
  const one = splat(1);
  for (let entry = SHOWN; entry < end; entry += 4) {
    const offset = readInt(entry);
    const dot = dots + offset;
    const speck = readFloat(SPECK + offset);
    if (speck >= 0) {
      depositOne(readInt(LEFT + offset), readInt(TOP + offset), speck);
      continue;
    }
    fillDisc(
      readInt(LEFT + offset),
      readInt(TOP + offset),
      readInt(RIGHT + offset),
      readInt(BOTTOM + offset),
      loadSplat(dot + DOT_COLUMN),
      loadSplat(dot + DOT_ROW),
      loadSplat(dot + DOT_X),
      loadSplat(dot + DOT_Y),
      loadSplat(OUTER_SQUARED + offset),
      loadSplat(FALLOFF + offset),
      loadSplat(dot + DOT_OPACITY),
      full,
      full,
      one,
      false,
    );
  }
}
