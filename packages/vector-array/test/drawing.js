// Draws the same marks in bulk and with p5's own calls, and says how far apart the pictures are.

const V = VectorArray;
const SIDE = 120;
const CELL = 4;
const INKS = ["#e63946", "#2a9d8f", "#ffd166"];
const DART = [
  [6, 0],
  [-4, 4],
  [-2, 0],
  [-4, -4],
];

function setup() {
  noLoop();
  window.isReady = true;
}

function marksOf(count, size) {
  randomSeed(1);
  const starts = Array.from({ length: count }, () => [random(-70, 40), random(-40, 70), 0]);
  const ends = starts.map(([x, y]) => [x + random(-9, 9), y + random(-9, 9), 0]);
  return {
    starts,
    ends,
    packed: V.packVectors(starts, size),
    sizes: starts.map(() => random(1, 5)),
  };
}

/** For each kind of mark, the bulk call and then the loop. */
const WAYS = {
  points: [
    (g, marks, options) => g.drawPoints(marks.packed, options),
    (g, [x, y]) => g.point(x, y, 0),
  ],
  lines: [
    (g, marks, options) => g.drawLines(marks.packed, marks.ends, options),
    (g, [x, y], [endX, endY]) => g.line(x, y, endX, endY),
  ],
  pairs: [
    (g, { starts, ends }, options) =>
      g.drawLines(
        starts.flatMap((start, at) => [start, ends[at]]),
        options,
      ),
    (g, [x, y], [endX, endY]) => g.line(x, y, endX, endY),
  ],
  darts: [
    (g, marks, options) =>
      g.drawInstances(DART, marks.packed, { ...options, directions: marks.ends }),
    (g, [x, y], [alongX, alongY], size = 1) => {
      g.push();
      g.translate(x, y);
      g.rotate(Math.atan2(alongY, alongX));
      g.scale(size);
      g.beginShape();
      for (const corner of DART) g.vertex(...corner);
      g.endShape(CLOSE);
      g.pop();
    },
  ],
  balls: [
    (g, marks, options) =>
      g.drawInstances(
        g.buildGeometry(() => g.sphere(4)),
        marks.packed,
        options,
      ),
    (g, [x, y], _end, size = 1) => {
      g.push();
      g.translate(x, y);
      g.sphere(4 * size);
      g.pop();
    },
  ],
};

function cellsOf(g) {
  const side = SIDE / CELL;
  const cells = new Float64Array(3 * side * side);
  const { width } = g.elt;
  g.loadPixels();
  const perCell = (width / side) ** 2;
  for (let at = 0; at < g.pixels.length; at += 4) {
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    const cell = Math.floor((y * side) / width) * side + Math.floor((x * side) / width);
    for (const channel of [0, 1, 2]) cells[3 * cell + channel] += g.pixels[at + channel] / perCell;
  }
  return cells;
}

const surfaces = {};

/** The mean gap between the two pictures, as a share of the gap between the loop's and a blank. */
function compare({ renderer, kind, count, varies, style = "" }) {
  const g = (surfaces[renderer] ??= createGraphics(SIDE, SIDE, window[renderer]));
  g.pixelDensity(2);
  const marks = marksOf(count, varies ? 3 : 2);
  const paint = (draw) => {
    g.clear();
    g.background(20, 30, 60);
    g.push();
    if (renderer === "P2D") g.translate(SIDE / 2, SIDE / 2);
    g.rotate(0.4);
    g.stroke(250, 240, 200);
    g.strokeWeight(2);
    new Function("g", style)(g);
    draw();
    g.pop();
    // p5 must be able to carry on.
    g.square(3, 3, 9);
    return cellsOf(g);
  };
  const [inBulk, oneByOne] = WAYS[kind];
  const ours = paint(() => inBulk(g, marks, varies ? { colors: INKS, sizes: marks.sizes } : {}));
  const theirs = paint(() =>
    marks.starts.forEach((start, index) => {
      const size = varies ? marks.sizes[index] : undefined;
      if (varies && /darts|balls/.test(kind)) g.fill(INKS[index % 3]);
      else if (varies) g.stroke(INKS[index % 3]);
      if (varies) g.strokeWeight(size);
      oneByOne(g, start, marks.ends[index], size);
    }),
  );
  const gap = (cells) => theirs.reduce((sum, level, at) => sum + Math.abs(level - cells[at]), 0);
  return gap(ours) / gap(paint(() => {}));
}
