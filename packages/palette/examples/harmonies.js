// Generated palettes
// Seeded palettes with readable labels, over a deuteranope's view of each. Click for more.

const SCHEMES = ["monochrome", "analogous", "complementary", "split-complementary", "triadic"];
let edition = 1;

function setup() {
  createCanvas(880, 640);
  noLoop();
}

function draw() {
  background("#f7f3ea");
  noStroke();
  SCHEMES.forEach((scheme, row) => {
    const y = 44 + row * 118;
    fill("#2b2622");
    textSize(13);
    textAlign(LEFT, BOTTOM);
    text(scheme, 40, y - 6);
    for (let column = 0; column < 3; column++) {
      const seed = `${edition} ${row} ${column}`;
      drawCard(createHarmoniousPalette({ seed, scheme }), 40 + column * 275, y);
    }
  });
}

function drawCard(palette, x, y) {
  palette.draw({ x, y, width: 50, height: 70 });
  palette.getColorBlind("deuteranopia").draw({ x, y: y + 72, width: 50, height: 10 });
  textSize(17);
  textAlign(CENTER, CENTER);
  palette.getColors().forEach((ground, index) => {
    fill(palette.mostReadable(ground));
    text("Aa", x + 25 + index * 50, y + 35);
  });
}

function mousePressed() {
  edition++;
  redraw();
}
