// Swatch book
// A zine of generated palettes, painted with the brush, while the profiler times each page.
let perf;

function setup() {
  noCanvas();
  perf = createPerf({ corner: "bottom-left" });
  brush.scaleBrushes(4);
  createZine({ title: "Swatch Book", resolution: 150, drawPage });
}

function drawPage(page, number) {
  perf.begin("page");
  const palette = createHarmoniousPalette({ seed: `swatch ${number}`, amount: 5 }).sortByHue();
  const hexes = palette.toHexString().split("-");
  brush.seed(number);
  brush.load(page);
  page.background("#fbf7ee");
  page.noStroke();
  page.fill("#2b2430");
  page.textFont("Georgia");

  brush.noStroke();
  brush.fillTexture(0.25, 0.8);
  hexes.forEach((hex, index) => {
    brush.fill(`#${hex}`, 255);
    if (number === 1) {
      const angle = (2 * Math.PI * index) / hexes.length;
      brush.fillBleed(0.15);
      brush.circle(400 + 150 * Math.sin(angle), 760 - 150 * Math.cos(angle), 165, 0.5);
    } else {
      brush.fillBleed(0.2, "out", 0);
      brush.rect(90, 110 + index * 210, 440, 160);
      page.textSize(44);
      page.text(`#${hex}`, 570, 205 + index * 210);
    }
  });
  if (number === 1) {
    page.textSize(110);
    page.text("Swatch Book", 85, 260);
  }
  brush.load();
  perf.end("page");
}
