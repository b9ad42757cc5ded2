// Poster
// Wet-in-wet lettering on rough paper. The buttons paint it again for print, at 300 dpi.
// @bundles brush/brush-full.min.js
const LETTERS = [
  "M0 0H100V30H66V140H34V30H0Z",
  "M0 0H34V140H0Z",
  "M0 0H42A58 70 0 0 1 42 140H0Z M33 30V110H40A27 40 0 0 0 40 30Z",
  "M0 0H86V30H33V55H76V84H33V110H86V140H0Z",
];

function setup() {
  createCanvas(530, 750);
  angleMode(DEGREES);
  randomSeed(5);
  background("#fbf7ee");
  brush.scaleBrushes(2);
  const drawing = brush.record();

  brush.paper({ tooth: 0.6, spread: 22, relief: 0.3 });
  brush.fillTexture(0.3, 0.7);
  brush.fillBleed(0.1, "out", 90);
  brush.fill("#f2b705", 190);
  brush.rect(45, 235, 440, 195);
  brush.fill("#e8391d", 255);
  brush.circle(330, 355, 72);
  brush.dry();
  ["#1f9aa8", "#1668a8", "#123f8c", "#151f5c"].forEach((pigment, row) => {
    brush.fill(pigment, 200 + 18 * row);
    brush.fillBleed(0.12, "out", 270);
    brush.shape([swell(425 + row * 66, row)]);
  });

  brush.dry();
  brush.set("2B", "#151f3c", 1.1);
  brush.fillBleed(0.06, "out", 90);
  brush.fillTexture(0.2, 0.9);
  [68, 190, 250, 374].forEach((x, index) => {
    brush.fill(["#123f8c", "#1668a8", "#1f9aa8", "#123f8c"][index], 255);
    brush.path(LETTERS[index], { x, y: 60 });
  });

  brush.noFill();
  brush.set("crayon", "#ffffff", 1.3);
  for (let glint = 0; glint < 26; glint++) {
    const y = random(450, 680);
    brush.flowLine(305 + randomGaussian(0, (y - 380) / 6), y, random(20, 60), random(-4, 4));
  }

  const bar = createDiv().style("padding", "8px 0");
  const status = createSpan().attribute("role", "status");
  const onProgress = (share) => status.html(` ${round(100 * share)}%`);
  for (const size of ["A4", "A1"]) {
    const button = createButton(`Save as ${size}`).parent(bar).style("margin-right", "8px");
    button.elt.onclick = () => brush.savePNG(drawing, `tide-${size}`, { size, onProgress });
  }
  status.parent(bar);
}

function swell(top, row) {
  const points = [];
  for (let x = 45; x <= 485; x += 5) points.push([x, top + 4 * row * sin(x * 1.6 + row * 130)]);
  return [...points, [485, top + 82], [45, top + 82]];
}
