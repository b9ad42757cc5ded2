// Drop a palette or a photo
// Drop a palette file or a photo on the canvas, or type hex codes, a Coolors link or a Lospec name.

const PAPER = "#f7f3ea";
const INK = "#2b2622";
const HINT =
  "Drop an .ase, .aco, .gpl, .pal, .swatches, .hex, .txt, .css or .json file, or a photo.";
const STARTER = `GIMP Palette
Name: Evening harbour
247 219 167 Last light
241 171 106 Apricot
217 108  85 Brick
143  78 106 Heather
 66  68 110 Slate
 27  38  64 Deep water`;

let palette;
let problem = "";

function setup() {
  createCanvas(880, 640).drop(openSource);
  noLoop();
  palette = parsePalette(STARTER);

  const field = createInput().position(40, 592).size(400, 22);
  field.attribute("placeholder", "Hex codes, a Coolors link or a Lospec name, then Enter");
  field.changed(() => openSource(field.value()));
  ["ase", "gpl", "swatches", "css"].forEach((ending, index) => {
    const button = createButton(`Save .${ending}`).position(464 + index * 95, 592);
    button.size(91, 28).style("font-size", "11px").style("padding", "0");
    button.mouseClicked(() => palette.save(`${palette.name || "palette"}.${ending}`));
  });
}

async function openSource(source) {
  try {
    palette = await loadPalette(source, { amount: 7 });
    problem = "";
  } catch (error) {
    problem = error.message;
  }
  redraw();
}

function draw() {
  background(PAPER);
  noStroke();
  drawHills(40, 96, 800, 380);
  drawSwatches(40, 488, 800, 88);

  fill(INK);
  textAlign(LEFT, TOP);
  textSize(26);
  text(palette.name || "Your palette", 40, 24);
  fill(problem ? "#b3261e" : INK);
  textSize(13);
  text(problem || HINT, 40, 60, 800);
}

// Far hills are light and near ones dark, whatever order the file had.
function drawHills(left, top, wide, high) {
  const byLight = palette.getColors().sort((a, b) => lightOf(b) - lightOf(a));
  const layers = min(byLight.length, 12);
  const layerColor = (layer) => byLight[round((layer * (byLight.length - 1)) / max(1, layers - 1))];
  noiseSeed(4);
  fill(layerColor(0));
  rect(left, top, wide, high);
  fill(layerColor(min(2, layers - 1)));
  circle(left + wide * 0.72, top + high * 0.17, 84);

  for (let layer = 1; layer < layers; layer++) {
    const horizon = top + high * (0.2 + (0.74 * layer) / layers);
    fill(layerColor(layer));
    beginShape();
    for (let x = 0; x <= wide; x += 4) {
      const rise = 170 * (noise(x / 260, layer * 7) - 0.5);
      vertex(left + x, constrain(horizon + rise, top, top + high));
    }
    vertex(left + wide, top + high);
    vertex(left, top + high);
    endShape(CLOSE);
  }
}

function lightOf(color) {
  return Palette.contrastRatio(color, "black");
}

function drawSwatches(left, top, wide, high) {
  const inks = createPalette([INK, "white"]);
  const rows = ceil(sqrt(palette.size() / 24));
  const columns = ceil(palette.size() / rows);
  const [across, down] = [wide / columns, high / rows];
  textAlign(LEFT, TOP);
  textSize(12);
  palette.swatches.forEach(({ color, name }, index) => {
    const x = left + (index % columns) * across;
    const y = top + floor(index / columns) * down;
    fill(color);
    rect(floor(x), floor(y), ceil(across), ceil(down));
    if (across < 64) return;
    fill(inks.mostReadable(color));
    text(name, x + 8, y + 10, across - 12, 48);
    text(color.toString("#rrggbb"), x + 8, y + down - 22);
  });
}
