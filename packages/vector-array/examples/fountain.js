// Fountain
// Up to 60,000 sparks, with no loop over them. Press the mouse to move the fountain.

const V = VectorArray;
const LIFE = 240;
const sparks = V.createParticles({ position: 2, velocity: 2, color: 4 });
const EMBERS = [
  [255, 150, 50, 230],
  [255, 90, 40, 230],
  [255, 210, 130, 230],
  [255, 120, 20, 230],
];

function setup() {
  createCanvas(900, 640);
  randomSeed(2);
  // Begin in full flow.
  for (let frame = 0; frame < LIFE; frame++) move(frame - LIFE);
}

function move(frame) {
  const source = mouseIsPressed ? [mouseX, mouseY] : [width / 2, height - 60];
  const jet = (index) => {
    const angle = -HALF_PI + ((index % 5) - 2) * 0.13 + 0.1 * Math.sin(frame / 11 + (index % 5));
    return V.addRandomness(V.fromAngle([], angle, randomGaussian(11.5, 0.5)), 0.35);
  };
  sparks.add({ position: source, velocity: jet, color: () => random(EMBERS) }, 250);

  const { position, velocity, color } = sparks;
  V.bulkTranslate(velocity, velocity, [0, 0.16]);
  V.bulkAdd(position, position, velocity);
  V.bulkBounce(position, velocity, [0, -height], [width, height - 20], 0.4);
  V.bulkTranslate(color, color, [0, -0.4, 0.5, -230 / LIFE]);
  sparks.removeWhere((index) => color[4 * index + 3] <= 0);
}

function draw() {
  move(frameCount);
  blendMode(BLEND);
  background(10, 9, 24);
  blendMode(ADD);
  strokeWeight(1.6);
  drawPoints(sparks.position, { colors: sparks.color });
}
