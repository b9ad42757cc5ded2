// Crystals
// Layers of wash, hatching and pen with sixfold symmetry, on a grid that fits the window. Click for more.
// @bundles core palette brush

const PAPER = "#f8f2e6";
const INK = "#26233a";
const LARGEST_CELL = 250;
const SIDES = 6;

let palette;
let edition = 3;
let waiting = [];

// Layers are painted from the top of this list down, each by its own chance.
const LAYERS = [
  { chance: 0.8, paint: ground },
  { chance: 1, paint: petals },
  { chance: 0.4, paint: facets },
  { chance: 0.55, paint: rings },
  { chance: 0.8, paint: spokes },
  { chance: 0.6, paint: beads },
  { chance: 1, paint: heart },
];

function setup() {
  createCanvas(windowWidth, windowHeight);
  angleMode(DEGREES);
  palette = createPalette("1d4e9e-12939a-f2b418-ee6a3b-d6336c");
  brush.scaleBrushes(1.6);
  layOut();
}

function layOut() {
  const columns = max(2, round(width / LARGEST_CELL));
  const rows = max(1, round(height / (width / columns)));
  const cell = 0.94 * min(width / columns, height / rows);
  waiting = Array.from({ length: columns * rows }, (_, index) => ({
    index,
    x: width / 2 + cell * ((index % columns) - (columns - 1) / 2),
    y: height / 2 + cell * (floor(index / columns) - (rows - 1) / 2),
    radius: 0.44 * cell,
  }));
  background(PAPER);
  loop();
}

// One crystal in each frame keeps the page responsive.
function draw() {
  if (waiting.length === 0) return noLoop();
  const { index, x, y, radius } = waiting.shift();
  // A crystal has a stream of its own, so it keeps its design when the grid changes.
  const crystal = atelierCore.createRandom(edition).child(index);
  const colors = crystal.shuffle(palette.getColors());
  randomSeed(crystal.uint32());
  LAYERS.forEach(({ chance, paint }, depth) => {
    const dice = crystal.child(depth);
    if (dice.next() > chance) return;
    push();
    translate(x, y);
    paint(radius, colors[depth % 3], dice);
    pop();
  });
}

function ground(radius, tint, dice) {
  watercolour(tint, 120);
  if (dice.next() < 0.7) brush.polygon(corners(SIDES, radius));
  else brush.circle(0, 0, 0.95 * radius);
}

function petals(radius, tint, dice) {
  const tip = radius * dice.uniform(0.8, 1);
  const waist = tip * dice.uniform(0.4, 0.7);
  const breadth = tip * dice.uniform(0.14, 0.27);
  const isRound = dice.next() < 0.35;
  watercolour(tint, 230);
  around(SIDES, () => {
    if (isRound) return brush.circle(0, 0.58 * tip, 1.3 * breadth);
    brush.polygon([
      [0, 0.08 * tip],
      [breadth, waist],
      [0, tip],
      [-breadth, waist],
    ]);
  });
}

function facets(radius, tint, dice) {
  const outer = corners(SIDES, radius);
  const inner = corners(SIDES, radius * dice.pick([0.3, 0.55, 0.75]));
  brush.hatchStyle("rotring", tint, 0.9);
  brush.hatch(radius / 22, dice.pick([30, 120]));
  around(dice.pick([3, SIDES]), () => brush.polygon([inner[0], outer[0], outer[1], inner[1]]));
}

function rings(radius, tint, dice) {
  const count = dice.integer(1, 3);
  brush.set("pen", INK, 0.7);
  for (let ring = 0; ring < count; ring++) brush.polygon(corners(SIDES, radius * (1 - ring / 11)));
}

function spokes(radius, tint, dice) {
  const end = radius * dice.uniform(0.75, 1);
  const barbs = dice.integer(0, 4);
  brush.set("pen", INK, 0.9);
  around(barbs > 0 ? SIDES : 2 * SIDES, () => {
    brush.line(0, 0.25 * radius, 0, end);
    for (let barb = 0; barb < barbs; barb++) {
      const root = end * (0.82 - 0.14 * barb);
      const span = radius * (0.08 + 0.025 * barb);
      for (const side of [-1, 1]) brush.line(0, root, side * span, root + 0.7 * span);
    }
  });
}

function beads(radius, tint, dice) {
  const count = dice.integer(1, 3);
  brush.wash(tint, 235);
  rotate(180 / SIDES);
  around(SIDES, () => {
    for (let bead = 0; bead < count; bead++) {
      brush.circle(0, radius * (0.72 - 0.15 * bead), radius * (0.055 - 0.012 * bead));
    }
  });
}

function heart(radius, tint, dice) {
  const size = radius * dice.uniform(0.16, 0.28);
  watercolour(tint, 255);
  brush.set("pen", INK, 0.9);
  brush.polygon(corners(SIDES, size));
}

function watercolour(tint, opacity) {
  brush.fill(tint, opacity);
  brush.fillBleed(0.02);
  brush.fillTexture(0.6, 0.7, false);
}

function corners(count, radius) {
  return Array.from({ length: count }, (_, corner) => [
    radius * sin((360 * corner) / count),
    radius * cos((360 * corner) / count),
  ]);
}

function around(count, paint) {
  for (let turn = 0; turn < count; turn++) {
    paint();
    rotate(360 / count);
  }
}

function mousePressed() {
  edition++;
  layOut();
}

function windowResized() {
  resizeCanvas(windowWidth, windowHeight);
  layOut();
}
