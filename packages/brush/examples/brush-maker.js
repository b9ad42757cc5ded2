// Brush maker
// Design a brush with a live preview, then paste its code into your sketch.
// @bundles brush/brush-full.min.js

/** Each slider's least, most, first value and step. */
const DAB_SLIDERS = {
  weight: [0.2, 30, 2.2, 0.1],
  scatter: [0, 25, 5, 0.1],
  sharpness: [0, 1, 0.6, 0.05],
  grain: [0.1, 40, 1, 0.1],
  opacity: [1, 255, 130, 1],
  spacing: [0.05, 12, 0.15, 0.05],
};
const PAINT_SLIDERS = {
  weight: [2, 80, 38, 1],
  bristles: [2, 120, 24, 1],
  load: [0, 6, 2, 0.1],
  wetness: [0, 1, 0.5, 0.05],
  pickup: [0, 1, 0.5, 0.05],
  thickness: [0, 3, 1, 0.05],
};
const PRESSURE_SLIDERS = {
  "pressure at start": [0.1, 2, 0.8, 0.05],
  "pressure midway": [0.1, 2, 1.2, 0.05],
  "pressure at end": [0.1, 2, 0.7, 0.05],
};
const PAINTS = ["oil", "gouache", "ink", "watercolour", "knife"];
const TIPS = {
  chisel: (tip) => tip.rect(-45, -10, 90, 20),
  leaf: (tip) => tip.ellipse(0, 0, 100, 40),
  comb: (tip) => [-40, -20, 0, 20, 40].forEach((y) => tip.circle(0, y, 10)),
};
/** By name: the controls for every brush, for paintbrushes, and for the others. */
const [shared, paint, dabs] = [{}, {}, {}];
let output;

function setup() {
  const sheet = createCanvas(900, 300);
  noLoop();
  const panel = createDiv().style("display", "grid").style("gap", "6px 24px");
  panel.style("grid-template-columns", "repeat(auto-fit, minmax(260px, 1fr))");
  panel.style("max-width", "900px").style("margin", "12px 0");
  sheet.elt.after(panel.elt);
  const addControl = (group, name, control) => {
    const label = createElement("label", name).parent(panel).style("display", "flex");
    label.style("justify-content", "space-between");
    group[name] = control.parent(label).input(() => redraw());
  };
  const addSliders = (group, sliders) => {
    for (const [name, range] of Object.entries(sliders))
      addControl(group, name, createSlider(...range));
  };
  const choice = (names) => names.reduce((menu, name) => (menu.option(name), menu), createSelect());
  addControl(
    shared,
    "type",
    choice([...PAINTS, "default", "spray", "marker", ...Object.keys(TIPS)]),
  );
  addControl(paint, "shape", choice(["filbert", "round", "flat", "fan"]));
  addControl(dabs, "rotate", choice(["natural", "none", "random"]));
  addControl(shared, "colour", createColorPicker("#a81f45"));
  addSliders(paint, PAINT_SLIDERS);
  addSliders(dabs, DAB_SLIDERS);
  addSliders(shared, PRESSURE_SLIDERS);
  output = createElement("pre").style("user-select", "all").style("white-space", "pre-wrap");
  panel.elt.after(output.elt);
}

function readSettings() {
  const type = shared.type.value();
  const tip = TIPS[type];
  const chosen = PAINTS.includes(type) ? paint : dabs;
  const settings = { type: tip ? "custom" : type };
  for (const group of [paint, dabs]) {
    for (const [name, control] of Object.entries(group)) {
      control.parent().style.display = group === chosen ? "flex" : "none";
      if (group === chosen && (tip || name !== "rotate")) settings[name] = control.value();
    }
  }
  settings.pressure = Object.keys(PRESSURE_SLIDERS).map((name) => shared[name].value());
  return tip ? { ...settings, tip } : settings;
}

function draw() {
  const settings = readSettings();
  background("#fbf7ee");
  randomSeed(1);
  brush.add("mine", settings);
  if (PAINTS.includes(settings.type)) {
    // Wet paint to cross.
    brush.set("mine", "#f2b705", 1);
    brush.line(250, 35, 235, 275);
  }
  brush.set("mine", shared.colour.value(), 1);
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
