// Paints
// Each paint at three widths, crossing wet and dry, with two colours, and on a dark ground.
// @bundles brush/brush-full.min.js
const MEDIA = {
  oil: ["#c8321e", "#f2b705", "#1c4fa0"],
  gouache: ["#e2553a", "#f2c14e", "#1f8a8a"],
  ink: ["#0c0c10", "#0c0c1055", "#0c0c10"],
  watercolour: ["#1c62b0", "#e8a800", "#c2255c"],
  knife: ["#1c6fa8", "#f0d9a8", "#e07a10"],
};
const COLUMNS = { wet: 330, dry: 500, "two colours": 670 };

function setup() {
  createCanvas(1060, 940);
  randomSeed(2);
  angleMode(DEGREES);
  background("#f8f4ea");
  noStroke();
  textSize(13);
  for (const [label, x] of Object.entries(COLUMNS)) text(label, x, 18);
  for (const [name, colors] of Object.entries(MEDIA)) {
    row(name, ...colors);
    translate(0, 156);
  }
  fills();
}

function row(name, first, second, third) {
  const isThin = name === "ink" || name === "watercolour";
  fill(isThin ? "#8d949e" : "#14213d");
  rect(830, 24, 230, 156);
  fill(60);
  text(name, 20, 36);

  const wave = (left, y, length, rise) =>
    brush.spline(
      [
        [left, y + rise],
        [left + 0.3 * length, y - rise],
        [left + 0.7 * length, y + rise],
        [left + length, y],
      ],
      1,
    );
  for (const [weight, y] of [
    [1, 50],
    [3, 78],
    [8, 130],
  ]) {
    brush.set(name, first, weight);
    wave(30, y, 270, 1.5 * weight + 4);
    brush.dry();
    brush.set(name, isThin ? first : "white", weight);
    wave(860, y - 6, 180, weight + 4);
    brush.dry();
  }
  for (const x of [330, 500]) {
    brush.set(name, second, 6.5);
    brush.line(x + 52, 44, x + 62, 160);
    if (x === 500) brush.dry();
    brush.set(name, third, 4.5);
    brush.line(x, 82, x + 150, 74);
    brush.strokeWeight(2);
    brush.line(x, 122, x + 150, 128);
    brush.dry();
  }
  brush.set(name, third, 5.5);
  for (const [place, y] of [
    ["side", 70],
    ["end", 128],
  ]) {
    brush.secondColor(name === "ink" ? "#a8231a" : second, place);
    wave(680, y, 130, 7);
    brush.dry();
  }
  brush.noSecondColor();
}

function fills() {
  fill(60);
  text("fillStrength 1, 2 and 4", 20, 42);
  text("fillGradient, on fills and on a wash", 450, 42);
  brush.noStroke();
  [1, 2, 4].forEach((strength, index) => {
    brush.fill("#16213a", 255);
    brush.fillStrength(strength);
    brush.rect(28 + 135 * index, 58, 110, 84);
  });
  brush.fillStrength(2.2);
  brush.fillGradient(["#f2b705", "#d6336c", "#1c4fa0"], 0);
  brush.rect(455, 58, 230, 84);
  brush.fillGradient(["#ffe066", "#e03131"], "radial");
  brush.circle(760, 100, 46);
  brush.noFill();
  brush.wash("white", 255);
  brush.fillGradient(["#fcd300", "#002185"], 0);
  brush.rect(830, 58, 210, 84);
}
