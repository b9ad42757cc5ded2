// Tiles
// A sketch as p5.palette would have it: a cursor, weights and a skipped colour. Click for another.

const TILE = 80;
let palette;
let seed = 11;

function setup() {
  createCanvas(880, 640);
  palette = createPalette("264653-2a9d8f-e9c46a-9b5de5-f4a261-e76f51-f6efe2");
  palette.setWeights([3, 2, 1, 1, 1, 1, 3]);
  palette.skip(3);
  noLoop();
}

function draw() {
  randomSeed(seed);
  background("#f6efe2");
  noStroke();
  for (let y = 40; y < 520; y += TILE) {
    for (let x = 40; x < 840; x += TILE) drawTile(x, y);
  }
  palette.draw({
    x: 40,
    y: 552,
    width: 104,
    offset: 12,
    drawBorder: true,
    borderColor: "#264653",
    borderWeight: 2,
    showIndex: true,
    showCursor: true,
    showSkipped: true,
    fontSize: 14,
  });
}

function drawTile(x, y) {
  const ground = palette.random();
  let figure = palette.next();
  if (figure === ground) figure = palette.next();

  push();
  translate(x + TILE / 2, y + TILE / 2);
  rotate(HALF_PI * floor(random(4)));
  fill(ground);
  square(-TILE / 2, -TILE / 2, TILE);
  fill(figure);
  arc(-TILE / 2, -TILE / 2, 2 * TILE, 2 * TILE, 0, HALF_PI, PIE);
  if (random() < 0.4) {
    fill(ground);
    arc(-TILE / 2, -TILE / 2, TILE, TILE, 0, HALF_PI, PIE);
  }
  pop();
}

function mousePressed() {
  seed++;
  redraw();
}
