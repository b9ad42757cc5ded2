// @bundles brush-full
// Reload for another picture. For a print: p5-atelier render . --size A3 --out print.pdf
const PIGMENTS = ["#e8391d", "#f2b705", "#1f9aa8", "#123f8c"];

function setup() {
  createCanvas(595, 842);
  background("#fbf7ee");
  brush.scaleBrushes(3);

  for (let flower = 0; flower < 9; flower++) {
    const x = 110 + 47 * flower;
    const y = random(170, 480);
    brush.noFill();
    brush.set("2B", "#2f4a36", 1);
    brush.spline(
      [
        [x, y],
        [x + random(-25, 25), y + 130],
        [random(270, 330), 720],
      ],
      0.8,
    );
    brush.noStroke();
    brush.fill(random(PIGMENTS), 210);
    brush.circle(x, y, random(35, 65), true);
  }

  fill("#2f4a36");
  textAlign(CENTER);
  textSize(24);
  text("Nine flowers", width / 2, 780);
}
