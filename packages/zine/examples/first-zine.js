// A first zine
// Five canvases become an eight-page mini-zine on one sheet. Point at pages 4 and 5 to move the moon.

window.zine = {
  title: "Night Swimming",
  author: "p5-atelier",
  description: "Eight pages, one sheet, one cut. Open “Print & fold” to make it.",
};

const NIGHT = "#17203f";
const SEA = "#24578a";
const CORAL = "#f2664b";
const MOON = "#ffd36b";
const PAPER = "#fbf1dd";
const moon = { x: 1150, y: 330 };

function setup() {}

function draw() {
  randomSeed(4);

  sky(cover);
  disc(cover, 520, 700, 380, MOON);
  waves(cover, 780, [SEA, CORAL, PAPER, SEA]);
  cover.textSet("Georgia", 118, LEFT, 124, PAPER);
  cover.text("Night\nSwimming", 70, 220);

  one.leftBackground(PAPER);
  one.rightBackground(CORAL);
  disc(one, 1200, 860, 520, MOON);
  waves(one, 900, [SEA, NIGHT, SEA]);
  one.textSet("Georgia", 74, LEFT, 90, NIGHT);
  one.textBox("We waited on the warm stones until the sun had gone under.", 90, 220, 620, 600);

  if (two.mouseHere) Object.assign(moon, { x: two.mouseX, y: two.mouseY });
  sky(two);
  disc(two, moon.x, moon.y, 300, MOON);
  waves(two, 740, [SEA, NIGHT, SEA, NIGHT]);
  two.fill(MOON);
  for (let y = 830; y < two.height; y += 44) {
    const reach = random(80, 260);
    two.rect(moon.x - reach / 2 + random(-40, 40), y, reach, 10, 5);
  }
  two.textSet("Georgia", 74, LEFT, 90, PAPER);
  two.textBox("Then the moon laid a road across the water,", 90, 220, 620, 600);

  three.Background(SEA);
  for (let count = 0; count < 46; count++) {
    const x = random(three.width);
    fish(three, x, 800 + 190 * sin(x / 4) + random(-190, 190), random([MOON, CORAL, PAPER]));
  }
  three.textSet("Georgia", 74, LEFT, 90, PAPER);
  three.textBox("and everyone we knew was out on it.", 890, 220, 620, 600);

  sky(back);
  waves(back, 780, [SEA, CORAL, PAPER, SEA]);
  back.textSet("Georgia", 44, CENTER, 60, PAPER);
  back.text("Drawn with p5.js.\nFolded by you.", back.width / 2, 420);
}

function disc(page, x, y, diameter, colour) {
  page.noStroke();
  page.fill(colour);
  page.circle(x, y, diameter);
}

function sky(page) {
  page.Background(NIGHT);
  for (let star = 0; star < page.width / 14; star++) {
    disc(page, random(page.width), random(800), random(2, 6), "#fbf1dd99");
  }
}

function waves(page, top, colours) {
  colours.forEach((colour, row) => {
    const level = lerp(top, page.height, row / colours.length);
    page.fill(colour);
    page.beginShape();
    for (let x = 0; x <= page.width; x += 10) page.vertex(x, level + 22 * sin(x * 0.9 + row * 110));
    page.vertex(page.width, page.height);
    page.vertex(0, page.height);
    page.endShape(CLOSE);
  });
}

function fish(page, x, y, colour) {
  page.noStroke();
  page.fill(colour);
  page.ellipse(x, y, 120, 48);
  page.triangle(x - 45, y, x - 90, y - 26, x - 90, y + 26);
  disc(page, x + 34, y - 5, 9, NIGHT);
}
