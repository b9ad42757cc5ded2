// Plotter
// Hatched and stippled tiles for three pens. Save them as an SVG with a layer for each pen.
// @bundles brush/brush-full.min.js
const PENS = ["#1b1b24", "#c8321c", "#14579a"];
const TILE = 110;

function setup() {
  createCanvas(870, 650);
  angleMode(DEGREES);
  randomSeed(9);
  background("#fdfcf8");
  brush.scaleBrushes(3);
  const drawing = brush.record();

  for (let row = 0; row < 5; row++) {
    for (let column = 0; column < 7; column++) {
      push();
      translate(105 + column * TILE, 105 + row * TILE);
      rotate(90 * floor(random(4)));
      tile();
      pop();
    }
  }

  const page = { size: "A4", margin: "10mm" };
  const { travelMm, unorderedTravelMm, lines } = brush.toSVG(drawing, page);
  const metres = (length) => `${nf(length / 1000, 1, 1)} m`;
  const bar = createDiv().style("padding", "8px 0");
  createButton("Save as SVG").parent(bar).elt.onclick = () => brush.saveSVG(drawing, "tiles", page);
  const saving = `${metres(travelMm)} with the pen up, instead of ${metres(unorderedTravelMm)}`;
  createSpan(` ${lines} lines, and ${saving}.`).parent(bar);
}

function tile() {
  const [first, second] = shuffle(PENS);
  const corner = { x: -51, y: -51 };
  brush.set("hatch_brush", first, 1.3);
  const filling = random(["cross", "lines", "dots"]);
  if (filling === "cross") brush.crossHatch(4, 45, { gradient: 0.3 });
  if (filling === "lines") brush.hatch(2.4, 0, { gradient: 0.35 });
  if (filling === "dots") {
    brush.hatchStyle("hatch_brush", first, 2.4);
    brush.stipple(2.6, { gradient: 0.8, angle: 135 });
  }
  brush.path("M102 0A102 102 0 0 1 0 102V50A50 50 0 0 0 50 0Z", corner);

  brush.noHatch();
  brush.stroke(second);
  brush.hatch(2.2, -45);
  brush.path("M0 0H42A42 42 0 0 1 0 42Z", corner);
}
