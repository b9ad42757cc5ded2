// Field notes in watercolour
// The brush package paints each page in pencil and wash, and again at 300 dpi for the PDF.
// @bundles brush zine

const PAPER = "#fbf6ea";
const PENCIL = "#3a332e";
const LEAF = "#5d8a4e";
const FLOWERS = [
  { name: "Poppy", colour: "#e23b2a", petals: 4, slim: 0.6, heart: "#2b2233" },
  { name: "Cornflower", colour: "#2f62c9", petals: 10, slim: 0.2, heart: "#3b2a78" },
  { name: "Buttercup", colour: "#f2b705", petals: 5, slim: 0.46, heart: "#8a7a1c" },
  { name: "Campion", colour: "#e0508f", petals: 5, slim: 0.34, heart: "#f0c24b" },
  { name: "Marigold", colour: "#f07f1b", petals: 12, slim: 0.17, heart: "#6b3413" },
  { name: "Cranesbill", colour: "#7a55c2", petals: 5, slim: 0.46, heart: "#33244d" },
];

function setup() {
  noCanvas();
  brush.scaleBrushes(4);
  createZine({ title: "Field Notes", author: "p5-atelier", seed: 5, drawPage });
}

function drawPage(page, number) {
  page.background(PAPER);
  brush.load(page);
  if (number === 1) {
    flower(220, 760, 125, FLOWERS[1]);
    flower(600, 850, 110, FLOWERS[2]);
    flower(440, 560, 165, FLOWERS[0]);
  } else if (number === 8) {
    flower(400, 880, 90, FLOWERS[3]);
  } else {
    flower(random(340, 460), random(430, 500), random(210, 250), FLOWERS[number - 2]);
  }
  // Going back to the main canvas finishes the paint on this one.
  brush.load();

  const caption = ["Field Notes", ...FLOWERS.map(({ name }) => name), "Picked in June"][number - 1];
  page.noStroke();
  page.textSet("Georgia", number === 1 ? 124 : 60, CENTER, 60, PENCIL);
  page.textStyle(ITALIC);
  page.text(caption, page.width / 2, number === 1 ? 240 : 140);
}

function flower(x, y, radius, { colour, petals, slim, heart }) {
  const foot = lerp(x, 400, 0.6);
  const bend = [lerp(x, foot, 0.5) + random(-25, 25), lerp(y, 1170, 0.6)];
  brush.noFill();
  brush.set("cpencil", "#3f6135", 2);
  brush.spline([[x, y + 0.7 * radius], bend, [foot, 1170]], 1);
  for (const angle of [-0.6, PI + 0.5]) petal(...bend, angle, radius * random(0.8, 1), 0.17, LEAF);

  const turn = random(TWO_PI);
  for (let index = 0; index < petals; index++) {
    petal(x, y, turn + (TWO_PI * index) / petals, radius * random(0.9, 1.05), slim, colour);
  }
  brush.noStroke();
  brush.fill(heart, 255);
  brush.circle(x, y, 0.2 * radius);
}

function petal(x, y, angle, reach, slim, colour) {
  brush.set("HB", PENCIL, 0.7);
  brush.fill(colour, 245);
  brush.fillBleed(0.08);
  brush.beginShape();
  for (let index = 0; index < 20; index++) {
    const along = (reach * (1 - cos((TWO_PI * index) / 20))) / 2;
    const across = slim * sin((TWO_PI * index) / 20) * (0.5 * reach + 0.7 * along);
    brush.vertex(
      x + along * cos(angle) - across * sin(angle),
      y + along * sin(angle) + across * cos(angle),
    );
  }
  brush.endShape(CLOSE);
}
