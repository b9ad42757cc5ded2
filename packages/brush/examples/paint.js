// Paint
// Draw with a stylus, finger or mouse. There are paints, pencils, an eraser, undo and replay.
// The picture is kept in your browser.
// @bundles brush/brush-full.min.js
const PAPER = "#fbf7ee";
const PAINTS = ["oil", "gouache", "ink", "watercolour", "knife"];
const TOOLS = [...PAINTS, "charcoal", "2B", "cpencil", "crayon", "pastel", "pen", "marker"];
const STORE = "p5-atelier paint";
let drawing, painter, saved, note, playback, tool, ink, thickness;

function setup() {
  const toolbar = createDiv().style("display", "flex").style("flex-wrap", "wrap");
  toolbar.style("gap", "8px").style("padding", "8px 0").style("align-items", "center");
  const sheet = createCanvas(900, 540);
  toolbar.elt.after(sheet.elt);
  background(PAPER);
  brush.scaleBrushes(3);
  brush.paper({ tooth: 0.6 });
  painter = brush.paintOn(sheet);

  tool = createSelect().attribute("aria-label", "Tool");
  [...TOOLS, "eraser", "smudge"].forEach((name) => tool.option(name));
  ink = createColorPicker("#22304f").attribute("aria-label", "Colour");
  thickness = createSlider(0.4, 4, 1.2, 0.1).attribute("aria-label", "Size");
  for (const control of [tool, ink, thickness]) control.parent(toolbar).input(chooseTool);
  const actions = {
    Undo: () => drawing.undo() && keep(),
    Redo: () => drawing.redo() && keep(),
    Dry: () => brush.dry(),
    Clear: startAfresh,
    Replay: startReplay,
    "Save as A4": () => brush.savePNG(drawing, "painting", { size: "A4" }),
  };
  for (const [label, action] of Object.entries(actions)) {
    createButton(label).parent(toolbar).elt.onclick = () => playback || action();
  }
  note = createSpan().attribute("role", "status").parent(toolbar);

  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || playback) return;
    event.preventDefault();
    actions[event.shiftKey ? "Redo" : "Undo"]();
  });
  setInterval(keep, 1000);
  addEventListener("pagehide", keep);

  try {
    drawing = brush.loadDrawing(localStorage.getItem(STORE)).resume();
  } catch {
    // There is nothing to open on a first visit, or where a page may not store anything.
    startAfresh();
    drawing.group(doodle);
  }
  chooseTool();
}

function startAfresh() {
  drawing?.stop();
  background(PAPER);
  drawing = brush.record();
  saved = undefined;
}

/** Stores the drawing whenever it may have changed. */
function keep() {
  if (saved === drawing.length) return;
  saved = drawing.length;
  try {
    localStorage.setItem(STORE, JSON.stringify(drawing));
  } catch {
    note.html("This picture cannot be kept here. Save it before you leave.");
  }
}

function chooseTool() {
  const name = tool.value();
  const isBrush = name !== "eraser" && name !== "smudge";
  painter.options = { tool: isBrush ? "brush" : name, size: 22 * thickness.value() };
  if (isBrush) brush.set(name, ink.value(), thickness.value());
}

/** Something to rub out. These strokes are fed by code, as a pointer would feed them. */
function doodle() {
  [
    ["watercolour", "#1f8a8a", 1.3],
    ["oil", "#c8452c", 1.1],
    ["ink", "#16161d", 0.7],
    ["crayon", "#d98a1c", 1.6],
  ].forEach((style, index) => {
    brush.set(...style);
    // A brush has to be dipped again now and then.
    for (let start = 0; start < 24; start += 8) {
      const gesture = brush.startStroke({ taper: 40 });
      for (let turn = start; turn < start + 7.6; turn += 0.15) {
        const size = 42 * sin((PI * turn) / 25) + 8;
        gesture.add(
          90 + 29 * turn + size * cos(turn + index),
          100 + 112 * index + size * sin(turn + index),
        );
      }
      gesture.end();
    }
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
