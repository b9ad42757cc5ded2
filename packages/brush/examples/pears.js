// Pears
// A still life in pastel, crayon and charcoal, shaded with mass on toned paper.
function setup() {
  createCanvas(900, 600, WEBGL);
  angleMode(DEGREES);
  randomSeed(6);
  background("#e6dac3");
  translate(-width / 2, -height / 2);
  brush.scaleBrushes(2);

  brush.noStroke();
  brush.mass("pastel", "#34506b", { precision: 0.3, strength: 0.6, gradient: 0.4 });
  brush.rect(70, 60, 760, 320);
  brush.mass("pastel", "#fffaf0", { precision: 0.4 });
  brush.rect(70, 395, 760, 145);
  brush.noMass();
  brush.set("charcoal", "#3a2e2a", 0.8);
  brush.line(60, 388, 840, 384);

  pear(250, 400, 1.05, -7, "#b9c232", "#4d6b1f");
  pear(660, 395, 1.0, 12, "#e08a1e", "#9c2a1c");
  pear(455, 435, 1.15, 2, "#f0c419", "#b5651d");
}

function outline(points) {
  brush.beginShape(1);
  for (const [x, y] of points) brush.vertex(x, y);
  brush.endShape(true);
}

function pear(x, y, size, lean, skin, shade) {
  const body = [
    [-30, -190],
    [30, -190],
    [42, -105],
    [100, -35],
    [80, 65],
    [-80, 65],
    [-100, -35],
    [-42, -105],
  ];
  push();
  translate(x, y);
  scale(size);
  brush.noStroke();
  brush.mass("charcoal", "#3b3550", { strength: 0.5, precision: 0.4, gradient: 0.3 });
  outline([
    [-60, 45],
    [130, 25],
    [165, 55],
    [20, 82],
  ]);

  rotate(lean);
  brush.wash("#f6ecd0", 255);
  brush.mass("crayon", skin, { precision: 0.8 });
  outline(body);
  brush.noWash();
  brush.mass("crayon", shade, { strength: 0.3, precision: 0.6, gradient: 0.3 });
  outline([
    [14, -180],
    [30, -175],
    [40, -105],
    [96, -35],
    [78, 62],
    [-60, 62],
    [30, 25],
    [35, -45],
    [10, -105],
  ]);
  brush.mass("pastel", "#fffdf5", { precision: 0.7 });
  outline([
    [-55, -50],
    [-25, -62],
    [-25, -15],
    [-58, -5],
  ]);
  brush.noMass();

  brush.set("charcoal", "#3a2a20", 0.7);
  outline(body);
  brush.strokeWeight(1.6);
  brush.spline(
    [
      [0, -182, 1.3],
      [2, -215, 1],
      [22, -240, 1.2],
    ],
    1,
  );
  pop();
}
