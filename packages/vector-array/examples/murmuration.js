// Murmuration
// 12,000 starlings, each steering by its neighbours. Press the mouse to be the hawk.

const V = VectorArray;
const COUNT = 12000;
const SIGHT = 13;
const SPEED = 2.6;
const EYE_DISTANCE = 900;

const positions = V.createBuffer(COUNT);
const velocities = V.createBuffer(COUNT);
const steering = V.createBuffer(COUNT);
const onScreen = V.createBuffer(COUNT);
const grid = new V.NeighborGrid(SIGHT);
const view = V.createMatrix4();
const [bird, nudge] = [V.create(), V.create()];

function setup() {
  createCanvas(1100, 700);
  randomSeed(3);
  noiseSeed(4);
  const lens = V.perspectiveMatrix4([], 2 * atan(height / 2 / EYE_DISTANCE), 1, 1, 4000);
  const away = V.composeMatrix4([], [0, -70, -EYE_DISTANCE], V.createQuaternion());
  const toPixels = V.composeMatrix4(
    [],
    [width / 2, height / 2, 0],
    V.createQuaternion(),
    height / 2,
  );
  V.multiplyMatrices4(view, toPixels, V.multiplyMatrices4(view, lens, away));

  // The birds arrive as a twisted ribbon.
  for (let index = 0; index < COUNT; index++) {
    const along = random(-1, 1);
    V.set(bird, along * 400, randomGaussian(0, 62) * cos(along * 1.4), randomGaussian(0, 14));
    V.rotatePointAroundAxis(bird, V.ORIGIN, V.X_AXIS, along * 3.4 + 0.6);
    V.setVector(positions, index, V.add(bird, [0, sin(along * 3.5) * 80, 0]));
    V.setVector(velocities, index, V.addRandomness([-along, 0, along * 2], 1));
  }
}

/** Two birds that see each other match their courses, and keep a wing's length apart. */
function meet(first, second, distanceSq) {
  const repulsion = 1.1 / (distanceSq + 2) - 0.006;
  for (let axis = 0; axis < 3; axis++) {
    const a = first * 3 + axis;
    const b = second * 3 + axis;
    const turn = (velocities[b] - velocities[a]) * 0.06 + (positions[a] - positions[b]) * repulsion;
    steering[a] += turn;
    steering[b] -= turn;
  }
}

/** Gusts fold the flock, and the hawk scatters it. */
function disturb() {
  const time = frameCount * 0.012;
  const [hawk, isHunting] = [[mouseX, mouseY, 0], mouseIsPressed];
  for (let index = 0; index < COUNT; index++) {
    V.getVector(bird, positions, index);
    V.set(
      nudge,
      Math.sin(bird[2] / 70 + time),
      Math.sin(bird[0] / 110 - time),
      Math.cos(bird[1] / 60),
    );
    V.multiplyScalar(nudge, 0.05);
    if (isHunting && V.distanceXY(V.getVector(bird, onScreen, index), hawk) < 90) {
      V.setLength(V.sub(V.copy(nudge, bird), hawk), 1.5);
    }
    V.setVector(steering, index, V.add(nudge, V.getVector(bird, steering, index)));
  }
}

function fly() {
  // The roost draws them back, most strongly from above and below.
  V.bulkScale(steering, positions, [-0.00012, -0.0006, -0.0003]);
  grid.update(positions).forEachPair(SIGHT, meet);
  V.bulkLimit(steering, steering, 0.4);
  disturb();
  V.bulkAdd(velocities, velocities, steering);
  V.bulkLimit(velocities, V.bulkScale(velocities, velocities, 1.02), SPEED);
  V.bulkAdd(positions, positions, velocities);
}

function drawDusk() {
  const sky = drawingContext.createLinearGradient(0, 0, 0, height);
  ["#59709b", "#a59db4", "#eab69a", "#fbd9a0"].forEach((ink, at) => sky.addColorStop(at / 3, ink));
  drawingContext.fillStyle = sky;
  drawingContext.fillRect(0, 0, width, height);
  ["#b98f8a", "#6f5a6e", "#2b2538"].forEach((ink, ridge) => {
    drawingContext.fillStyle = ink;
    drawingContext.beginPath();
    drawingContext.moveTo(width, height);
    drawingContext.lineTo(0, height);
    for (let x = 0; x <= width; x += 5) {
      drawingContext.lineTo(x, height - 45 + ridge * 24 - 60 * noise(x / 260, ridge * 9));
    }
    drawingContext.fill();
  });
}

function draw() {
  fly();
  drawDusk();
  V.bulkApplyMatrix4(onScreen, positions, view);
  // The canvas's own calls, because 12,000 of p5's would cost more than the flocking.
  drawingContext.fillStyle = "#1c1828d0";
  for (let at = 0; at < COUNT * 3; at += 3) {
    const span = (1.5 * EYE_DISTANCE) / (EYE_DISTANCE - positions[at + 2]);
    const wings = 1.2 + 0.5 * Math.sin(at + frameCount * 0.5);
    drawingContext.fillRect(onScreen[at], onScreen[at + 1], span * wings, span);
  }
}
