// Without p5
// The standalone build paints misty ridges on a canvas of its own.
// @p5 none
// @bundles brush/brush-standalone.min.js
brush.createCanvas(900, 600, { pixelDensity: devicePixelRatio });
brush.clear("#faf6ec");
brush.angleMode(brush.DEGREES);
brush.seed("ridges");
brush.noiseSeed("ridges");
brush.scaleBrushes(2.5);
brush.translate(-450, -300);

brush.fill("#e8902a", 110);
brush.fillBleed(0.25, "out", 90);
brush.fillTexture(0.5, 0.3);
brush.rect(60, 50, 780, 250);
brush.fill("#d7261e", 255);
brush.fillBleed(0.05);
brush.fillTexture(0.2, 0.8);
brush.circle(620, 150, 48);

["#6b7fb5", "#48679c", "#2c5580", "#17405c", "#0f2c3a"].forEach((pigment, layer) => {
  const base = 235 + layer * 62;
  const ridge = [];
  for (let x = 55; x <= 845; x += 5) {
    const height = 42 * brush.noise(x / 260, layer * 3) + 11 * brush.noise(x / 60, layer);
    ridge.push([x, base + height]);
  }
  const foot = Math.min(base + 130, 555);
  brush.fill(pigment, 130 + layer * 30);
  brush.fillBleed(0.08, "out", 270);
  brush.fillTexture(0.45, 0.7);
  brush.polygon([...ridge, [845, foot], [55, foot]]);
});

brush.noFill();
brush.set("pen", "#1b1b24", 1.2);
for (let bird = 0; bird < 7; bird++) {
  const x = brush.random(200, 420);
  const y = brush.random(90, 170);
  const span = brush.random(6, 11);
  for (const side of [-1, 1]) {
    brush.spline(
      [
        [x, y, 1.3],
        [x + side * span * 0.4, y - span * 0.5],
        [x + side * span, y - span * 0.4, 0.7],
      ],
      1,
    );
  }
}
brush.render();
