// Sampler
// Every built-in brush, a custom tip, and how pigments mix.
const INKS = ["#14213d", "#9c2a1c", "#1d5c4d"];

function setup() {
  createCanvas(900, 600);
  background("#fbf8f1");
  randomSeed(1);
  brush.scaleBrushes(2.5);
  brush.add("nib", {
    type: "custom",
    weight: 14,
    opacity: 120,
    spacing: 0.3,
    pressure: [0.6, 1.2, 0.5],
    markerTip: false,
    tip(tip) {
      tip.rotate(-QUARTER_PI);
      tip.ellipse(0, 0, 100, 16);
    },
  });

  noStroke();
  fill(70);
  textSize(13);
  textAlign(RIGHT, CENTER);
  brush.box().forEach((name, row) => {
    const y = 40 + row * 40;
    text(name, 105, y);
    brush.set(name, INKS[row % 3], name === "spray" ? 0.8 : 1.4);
    brush.spline(
      [
        [125, y],
        [220, y - 18],
        [320, y + 18],
        [410, y - 14],
        [490, y],
      ],
      1,
    );
  });

  brush.noStroke();
  brush.fillBleed(0.12);
  brush.fillTexture(0.2, 0.7);
  ["#fcd300", "#d81b60", "#0050b5"].forEach((pigment, index) => {
    const angle = (TWO_PI * index) / 3 - HALF_PI;
    brush.fill(pigment, 235);
    brush.circle(700 + 52 * cos(angle), 190 + 52 * sin(angle), 88);
  });
  brush.noFill();

  ["#fcd300", "#d81b60", "#0050b5", "#1d8c5d"].forEach((pigment, index) => {
    brush.set("marker", pigment, 4.5);
    brush.line(580, 410 + index * 40, 820, 410 + index * 40);
    brush.line(640 + index * 40, 375, 640 + index * 40, 565);
  });
}
