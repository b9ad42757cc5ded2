// Paint
// Draw with a stylus, finger or mouse. There is an eraser, a smudging finger, undo and replay.
// @bundles brush/brush-full.min.js
const PAPER = "#fbf7ee";
const TOOLS = [
  "charcoal",
  "2B",
  "cpencil",
  "crayon",
  "pastel",
  "pen",
  "marker",
  "eraser",
  "smudge",
];
let drawing, painter, playback, tool, ink, thickness;

function setup() {
  const toolbar = createDiv().style("display", "flex").style("flex-wrap", "wrap");
  toolbar.style("gap", "8px").style("padding", "8px 0").style("align-items", "center");
  const sheet = createCanvas(900, 540);
  toolbar.elt.after(sheet.elt);
  background(PAPER);
  brush.scaleBrushes(3);
  brush.paper({ tooth: 0.6 });
  drawing = brush.record();
  painter = brush.paintOn(sheet);

  tool = createSelect().attribute("aria-label", "Tool");
  TOOLS.forEach((name) => tool.option(name));
  ink = createColorPicker("#22304f").attribute("aria-label", "Colour");
  thickness = createSlider(0.4, 4, 1.2, 0.1).attribute("aria-label", "Size");
  for (const control of [tool, ink, thickness]) control.parent(toolbar).input(chooseTool);
  const actions = {
    Undo: () => drawing.undo(),
    Redo: () => drawing.redo(),
    Replay: startReplay,
    "Save as A4": () => brush.savePNG(drawing, "painting", { size: "A4" }),
  };
  for (const [label, action] of Object.entries(actions)) {
    createButton(label).parent(toolbar).elt.onclick = () => playback || action();
  }

  drawing.group(doodle);
  chooseTool();
}

function chooseTool() {
  const name = tool.value();
  const isBrush = name !== "eraser" && name !== "smudge";
  painter.options = { tool: isBrush ? "brush" : name, size: 22 * thickness.value() };
  if (isBrush) brush.set(name, ink.value(), thickness.value());
}

/** Something to rub out. These strokes are fed by code, as a pointer would feed them. */
function doodle() {
  ["#e0a030", "#c8452c", "#1f8a8a", "#22304f"].forEach((pigment, index) => {
    brush.set(
      ["pastel", "crayon", "marker", "charcoal"][index],
      pigment,
      [1.4, 1.5, 3, 1.2][index],
    );
    const gesture = brush.startStroke({ taper: 60 });
    for (let turn = 0; turn < 25; turn += 0.15) {
      const size = 50 * sin((PI * turn) / 25) + 8;
      gesture.add(
        90 + 29 * turn + size * cos(turn + index),
        100 + 112 * index + size * sin(turn + index),
      );
    }
    gesture.end();
  });
}

function startReplay() {
  drawing.stop();
  background(PAPER);
  playback = brush.play(drawing);
}

function draw() {
  if (!playback) return;
  playback.advance(1 / 180);
  if (!playback.isDone) return;
  playback = undefined;
  background(PAPER);
  drawing.resume();
}
