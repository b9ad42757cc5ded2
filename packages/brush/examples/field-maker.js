// Field maker
// Mix waves, noise and a whirlpool with a live preview, then paste the code into your sketch.
const SLIDERS = {
  slant: [-180, 180, -10, 1],
  waves: [0, 90, 25, 1],
  wavelength: [8, 120, 34, 1],
  turbulence: [0, 360, 90, 1],
  "eddy size": [5, 100, 40, 1],
  whirlpool: [-180, 180, 150, 1],
};
const controls = {};
let output;

function setup() {
  const sheet = createCanvas(900, 400);
  noLoop();
  brush.scaleBrushes(2.5);
  const panel = createDiv().style("display", "flex").style("flex-wrap", "wrap");
  panel.style("gap", "6px 24px").style("max-width", "900px").style("margin", "12px 0");
  sheet.elt.after(panel.elt);
  for (const [name, range] of Object.entries(SLIDERS)) {
    const label = createElement("label", name).parent(panel).style("width", "270px");
    controls[name] = createSlider(...range)
      .parent(label)
      .style("float", "right");
    controls[name].input(() => redraw());
  }
  output = createElement("pre").style("user-select", "all").style("white-space", "pre-wrap");
  panel.elt.after(output.elt);
}

function mixture(grid, slant, waves, wavelength, turbulence, eddy, whirlpool) {
  grid.forEach((angles, column) => {
    for (let row = 0; row < angles.length; row++) {
      const fromCentre = Math.hypot(column - grid.length / 2, row - angles.length / 2);
      angles[row] = slant + waves * Math.sin((2 * Math.PI * column) / wavelength);
      angles[row] += turbulence * (noise(column / eddy, row / eddy) - 0.5);
      angles[row] += whirlpool * Math.exp(-((fromCentre / 16) ** 2));
    }
  });
  return grid;
}

function draw() {
  const values = Object.values(controls).map((control) => control.value());
  background("#fbf7ee");
  randomSeed(1);
  noiseSeed(1);
  brush.addField("mine", (time, grid) => mixture(grid, ...values));
  brush.field("mine");
  for (const ink of ["#1f8a8a", "#14356b", "#c8452c"]) {
    brush.set("cpencil", ink, 1.4);
    for (let count = 0; count < 330; count++) {
      brush.flowLine(random(-100, width), random(-20, height + 20), random(80, 200), 0);
    }
  }
  const call = `brush.addField("mine", (time, grid) => mixture(grid, ${values.join(", ")}));`;
  output.elt.textContent = `${call}\nbrush.field("mine");\n\n${mixture}`;
}
