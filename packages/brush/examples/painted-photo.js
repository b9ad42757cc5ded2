// Painted photo
// Choose a photo of your own, and watch it being painted from broad strokes to fine ones.
// @bundles brush/brush-full.min.js
let picture, painting, medium, meter;

function setup() {
  const toolbar = createDiv().style("display", "flex").style("flex-wrap", "wrap");
  toolbar.style("gap", "12px").style("padding", "8px 0").style("align-items", "center");
  toolbar.elt.after(createCanvas(840, 560).elt);
  medium = createSelect().attribute("aria-label", "Brush").parent(toolbar).input(start);
  for (const name of ["oil", "knife", "gouache", "watercolour", "ink", "crayon"])
    medium.option(name);
  createFileInput(openPhoto)
    .attribute("aria-label", "Photo")
    .attribute("accept", "image/*")
    .parent(toolbar);
  meter = createElement("progress").attribute("aria-label", "Progress").parent(toolbar);
  picture = stillLife();
  start();
}

function openPhoto(file) {
  if (file.type === "image") loadImage(file.data, (photo) => ((picture = photo), start()));
}

function start() {
  background("#f3ecdc");
  randomSeed(1);
  painting = brush.paintImage(picture, { brush: medium.value(), gradually: true });
  loop();
}

function draw() {
  painting.advance(1 / 40);
  meter.elt.value = painting.progress;
  if (painting.isDone) noLoop();
}

/** Something to paint until there is a photo. */
function stillLife() {
  const scene = createGraphics(600, 400);
  const context = scene.drawingContext;
  const shade = (x, y, radius, ...colors) => {
    const gradient = context.createRadialGradient(x, y, 0, x, y, radius);
    colors.forEach((tone, index) => gradient.addColorStop(index / (colors.length - 1), tone));
    context.fillStyle = gradient;
  };
  const oval = (x, y, across, down, tilt = 0) => {
    context.beginPath();
    context.ellipse(x, y, across, down, tilt, 0, TWO_PI);
    context.fill();
  };
  shade(130, 60, 560, "#7d9c96", "#365560", "#141f2e");
  context.fillRect(0, 0, 600, 400);
  shade(170, 330, 520, "#f6ecd6", "#d3c0a4", "#6d6480");
  context.fillRect(0, 255, 600, 145);

  const cast = (x, y, size) => (
    shade(x, y, 1.7 * size, "#2b2746", "#4a446a22"),
    oval(x + 0.55 * size, y, 1.25 * size, 0.27 * size)
  );
  cast(350, 298, 92);
  shade(312, 165, 170, "#cfe4f7", "#3f77c2", "#1b3a7c", "#0c1838");
  oval(350, 212, 92, 98);
  context.fillRect(312, 70, 76, 70);
  oval(350, 70, 48, 13);
  context.fillStyle = "#0a1228";
  oval(350, 69, 37, 7);
  for (const [x, y, size, ...colors] of [
    [150, 282, 52, "#ffe2a6", "#f58a1b", "#c4500f", "#5e2410"],
    [470, 312, 44, "#ffc9a8", "#dc3523", "#8f1420", "#3c0c1c"],
    [255, 332, 39, "#fffbd0", "#f7d32a", "#c79a14", "#5f5618"],
  ]) {
    cast(x, y + 0.88 * size, size);
    shade(x - 0.35 * size, y - 0.4 * size, 1.55 * size, ...colors);
    oval(x, y, size * (size < 40 ? 1.3 : 1), size, -0.2);
  }
  shade(120, 205, 60, "#8fb84a", "#1f4d2a");
  oval(128, 222, 34, 12, 0.45);
  return scene;
}
