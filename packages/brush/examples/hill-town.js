// Hill town
// Pen, hatching and loose washes on an ordinary 2D canvas, as in a travel sketchbook.
const PAPER = "#faf5ea";
const INK = "#2b2430";
const WALLS = ["#e0a030", "#d9703c", "#d8b98a", "#c9566b", "#e8c547"];

function setup() {
  createCanvas(900, 600);
  angleMode(DEGREES);
  randomSeed(4);
  background(PAPER);
  brush.scaleBrushes(2.5);

  brush.noStroke();
  brush.fillTexture(0.7, 0.4);
  brush.fill("#1f6fa8", 110);
  brush.fillBleed(0.4, "out", 270);
  brush.rect(60, 50, 780, 300);

  // Back rows first, each one wider and lower.
  for (let row = 0; row < 5; row++) {
    const reach = 80 + row * 72;
    for (let x = 450 - reach; x < 420 + reach;) {
      const wide = random(52, 84);
      const isTower = row === 0 && x < 450 && x + wide >= 450;
      house(x, 245 + row * 62 + random(-6, 6), wide, isTower ? 150 : random(62, 92));
      x += wide + random(0, 8);
    }
  }

  brush.noStroke();
  brush.fill("#0f5c8c", 190);
  brush.fillBleed(0.25, "out", 270);
  brush.rect(50, 498, 800, 62);
  brush.noFill();
  brush.wiggle(5);
  brush.set("cpencil", "#0f4468", 1.3);
  for (let ripple = 0; ripple < 70; ripple++) {
    brush.flowLine(random(50, 790), random(505, 565), random(20, 70), 0);
  }
}

function house(x, ground, wide, tall) {
  const eaves = ground - tall;
  const roof = [
    [x - 4, eaves],
    [x + wide * 0.25, eaves - 20],
    [x + wide * 0.75, eaves - 20],
    [x + wide + 4, eaves],
  ];

  // Native shapes and brush marks keep their order, so plain paper can hide what is behind.
  noStroke();
  fill(PAPER);
  rect(x, eaves, wide, tall);
  quad(...roof.flat());

  push();
  brush.wiggle(1);
  brush.set("pen", INK, 1.3);
  brush.fill(random(WALLS), random(150, 220));
  brush.fillBleed(0.12);
  brush.fillTexture(0.45, 0.6);
  brush.rect(x, eaves, wide, tall);

  brush.fill("#b23a1e", 220);
  brush.hatchStyle("rotring", "#5e1f12");
  brush.hatch(4, 80, { rand: 0.15 });
  brush.polygon(roof);

  brush.noFill();
  brush.noStroke();
  brush.hatchStyle("HB", INK, 0.9);
  brush.hatch(2.6, 50, { rand: 0.3 });
  brush.rect(x + wide * 0.82, eaves, wide * 0.18, tall);

  brush.noHatch();
  brush.set("rotring", INK);
  for (let y = eaves + 12; y < ground - 22; y += 26) {
    for (let left = x + 9; left < x + wide - 22; left += 19) {
      brush.wash(random(["#1d3557", "#1d5c4d"]), random(130, 215));
      if (random() < 0.85) brush.rect(left, y, 8, 14);
    }
  }
  pop();
}
