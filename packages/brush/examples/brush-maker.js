// Brush maker
// Design a brush with a live preview, then paste its code into your sketch.
const SLIDERS = {
  weight: [0.2, 30, 2.2, 0.1],
  scatter: [0, 25, 5, 0.1],
  sharpness: [0, 1, 0.6, 0.05],
  grain: [0.1, 40, 1, 0.1],
  opacity: [1, 255, 130, 1],
  spacing: [0.05, 12, 0.15, 0.05],
  "pressure at start": [0.1, 2, 0.6, 0.05],
  "pressure midway": [0.1, 2, 1.3, 0.05],
  "pressure at end": [0.1, 2, 0.5, 0.05],
};
const TIPS = {
  chisel: (tip) => tip.rect(-45, -10, 90, 20),
  leaf: (tip) => tip.ellipse(0, 0, 100, 40),
  comb: (tip) => [-40, -20, 0, 20, 40].forEach((y) => tip.circle(0, y, 10)),
};
const controls = {};
let output;

function setup() {
  const sheet = createCanvas(900, 300);
  noLoop();
  const panel = createDiv().style("display", "grid").style("gap", "6px 24px");
  panel.style("grid-template-columns", "repeat(auto-fit, minmax(260px, 1fr))");
  panel.style("max-width", "900px").style("margin", "12px 0");
  sheet.elt.after(panel.elt);
  const addControl = (name, control) => {
    const label = createElement("label", name).parent(panel).style("display", "flex");
    label.style("justify-content", "space-between");
    controls[name] = control.parent(label).input(() => redraw());
  };
  const choice = (names) => names.reduce((menu, name) => (menu.option(name), menu), createSelect());
  addControl("type", choice(["default", "spray", "marker", ...Object.keys(TIPS)]));
  addControl("rotate", choice(["natural", "none", "random"]));
  addControl("colour", createColorPicker("#7a1f3d"));
  for (const [name, range] of Object.entries(SLIDERS)) addControl(name, createSlider(...range));
  output = createElement("pre").style("user-select", "all").style("white-space", "pre-wrap");
  panel.elt.after(output.elt);
}

function draw() {
  const read = (name) => controls[name].value();
  const tip = TIPS[read("type")];
  const settings = { type: tip ? "custom" : read("type") };
  for (const name of Object.keys(SLIDERS).slice(0, 6)) settings[name] = read(name);
  settings.pressure = Object.keys(SLIDERS).slice(6).map(read);
  if (tip) Object.assign(settings, { rotate: read("rotate"), tip });

  background("#fbf7ee");
  randomSeed(1);
  brush.add("mine", settings);
  brush.set("mine", read("colour"), 1);
  brush.spline(
    [
      [50, 200],
      [170, 30],
      [330, 290],
      [480, 40],
      [590, 190],
    ],
    1,
  );
  brush.circle(740, 150, 95, true);

  const asCode = (value) => (typeof value === "function" ? value : JSON.stringify(value));
  const lines = Object.entries(settings).map(([name, value]) => `  ${name}: ${asCode(value)},\n`);
  output.elt.textContent = `brush.add("mine", {\n${lines.join("")}});`;
}
