// Map-style town
// Z is up. Drag to slide, right-drag to turn, scroll to zoom at the pointer, or use the arrows and
// W A S D. Double-click a house to fit it, and press O for an orthographic view. It draws only
// while the camera moves.

const PLOT = 44;
const REACH = 6;
const WALLS = ["#fbf3e2", "#f4d9a8", "#f0b98d", "#bcd3cf", "#fbf3e2"];
const ROOFS = ["#c8553d", "#d9774b", "#a8442f", "#47607a"];
const houses = [];
let cam, town;
let isFlat = false;

function setup() {
  createCanvas(windowWidth, windowHeight, WEBGL);
  angleMode(DEGREES);
  randomSeed(11);
  noiseSeed(4);
  town = buildGeometry(buildTown);

  const edge = REACH * PLOT;
  cam = createEasyCam();
  cam.setTurntable([0, 0, 1]);
  cam.setPitchLimits(8, 90);
  cam.setCenterBounds([-edge, -edge, 0], [edge, edge, 100]);
  cam.setDistanceMin(90);
  cam.setDistanceMax(3000);
  cam.setGroundPan(true);
  cam.setZoomToCursor(true);
  cam.setKeyboard(true);
  cam.setControls({ left: "pan", right: "rotate", doubleClick: visitHouse });
  cam.setProjection("perspective", { fov: 35 });
  cam.setAngles(32, 38, 0);
  cam.fitGeometry(town, { padding: 0.05, duration: 0 });
  cam.pushResetState();
  cam.setAutoRedraw(true);
  noLoop();
}

function buildTown() {
  noStroke();
  const side = (2 * REACH + 1.4) * PLOT;
  block("#d8c7a3", 0, 0, -16, side, side, 16);
  for (let column = -REACH; column <= REACH; column++) {
    for (let row = -REACH; row <= REACH; row++) {
      const [x, y] = [column * PLOT, row * PLOT];
      if (abs(row - 2.2 * sin(column * 28) - 1) < 1) block("#5fa8c0", x, y, 0, PLOT, PLOT, 1);
      else if (noise(9 + column / 3, 9 + row / 3) < 0.4) plantTree(x, y);
      else buildHouse(x, y, random(16, 30) + random(95) * exp(-sq(mag(column, row + 2) / 3)));
    }
  }
}

function block(paint, x, y, z, ...size) {
  push();
  fill(paint);
  translate(x, y, z + size[2] / 2);
  box(...size);
  pop();
}

function spire(paint, x, y, z, radius, tall, sides) {
  push();
  fill(paint);
  translate(x, y, z + tall / 2);
  rotateX(90);
  rotateY(45);
  cone(radius, tall, sides);
  pop();
}

function plantTree(x, y) {
  block("#a9bd7e", x, y, 0, PLOT, PLOT, 2);
  spire(random(["#4f7f52", "#6b9654"]), x + random(-8, 8), y + random(-8, 8), 2, 12, 36, 9);
}

function buildHouse(x, y, tall) {
  block(random(WALLS), x, y, 0, 28, 28, tall);
  spire(random(ROOFS), x, y, tall, 23, 16, 5);
  houses.push({ min: [x - 16, y - 16, 0], max: [x + 16, y + 16, tall + 16] });
}

// How far along a ray it enters a house's box, or Infinity if it misses.
function distanceTo({ min: low, max: high }, { origin, direction }) {
  const spans = origin.map((start, axis) =>
    [low, high].map((side) => (side[axis] - start) / direction[axis]),
  );
  const enters = Math.max(...spans.map((span) => Math.min(...span)));
  const leaves = Math.min(...spans.map((span) => Math.max(...span)));
  return enters <= leaves && leaves > 0 ? enters : Infinity;
}

function visitHouse() {
  const ray = cam.getRay(mouseX, mouseY);
  const hits = houses.filter((house) => distanceTo(house, ray) < Infinity);
  const [nearest] = hits.sort((a, b) => distanceTo(a, ray) - distanceTo(b, ray));
  if (nearest) cam.fitBox(nearest.min, nearest.max, { padding: 0.6, duration: 900 });
  else cam.reset(900);
}

function keyPressed() {
  if (key !== "o") return;
  isFlat = !isFlat;
  cam.setProjection(isFlat ? "orthographic" : "perspective");
}

function draw() {
  background("#f3ecdd");
  noStroke();
  ambientLight(140, 138, 152);
  directionalLight(175, 163, 135, 0.25, -0.65, -0.7);
  model(town);
}

function windowResized() {
  resizeCanvas(windowWidth, windowHeight);
}
