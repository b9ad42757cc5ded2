// Lit terrain
// An island of 51,200 faces under a moving sun. Drag to look around; press a key for facets.

const V = VectorArray;
const SIZE = 800;
const SUMMIT = 210;
const [SEA, SHALLOWS, SAND] = [
  [44, 104, 140],
  [104, 200, 196],
  [232, 212, 164],
];
const [GRASS, ROCK, SNOW] = [
  [118, 152, 84],
  [146, 122, 108],
  [250, 248, 250],
];

let island;
let isFaceted = false;

/** Sharp ridges that sink into the sea towards the edges. Below 0 is under water. */
function elevation(x, y) {
  let ridges = 0;
  for (let octave = 1; octave <= 16; octave *= 2) {
    const wave = noise(20 + (x * octave) / 230, 30 + (y * octave) / 230, octave);
    ridges += (1 - Math.abs(4 * wave - 1)) ** 2 / octave ** 1.15;
  }
  const inland = Math.exp(-((Math.hypot(x, y) / (SIZE * 0.34)) ** 2.6));
  const shelf = ramp(Math.hypot(x, y), SIZE * 0.48, SIZE * 0.36);
  return SUMMIT * (inland * shelf * (0.12 + 0.3 * ridges ** 1.9) - 0.09);
}

const ramp = (value, from, to) => Math.min(1, Math.max(0, (value - from) / (to - from)));

/** Grass and snow settle only where the ground, going by its normal, is level enough. */
function groundColor(level, normal) {
  const ink = V.lerpVectors([], SEA, SHALLOWS, ramp(level, -17, -2) ** 2);
  V.lerpVectors(ink, ink, SAND, ramp(level, -3, 2));
  V.lerpVectors(ink, ink, GRASS, ramp(level, 2, 9));
  V.lerpVectors(ink, ink, ROCK, Math.max(ramp(normal.z, 0.82, 0.62), ramp(level, 50, 90)));
  return V.lerpVectors(ink, ink, SNOW, ramp(level + normal.z * 50, 125, 145));
}

function buildIsland(detail) {
  const geometry = new p5.Geometry(detail, detail);
  const levels = [];
  for (let row = 0; row <= detail; row++) {
    for (let column = 0; column <= detail; column++) {
      const spot = [(column / detail - 0.5) * SIZE, (row / detail - 0.5) * SIZE, 0];
      // The outermost vertices carry the sea to the horizon.
      if (row % detail === 0 || column % detail === 0) V.setLength(spot, 6000);
      levels.push(elevation(spot[0], spot[1]));
      geometry.vertices.push(V.toP5Vector(V.setZ(spot, Math.max(levels.at(-1), 0))));
    }
  }
  geometry.computeFaces();
  V.computeNormals(geometry, SMOOTH);
  geometry.vertexColors = levels.flatMap((level, index) => [
    ...V.divideScalar(groundColor(level, geometry.vertexNormals[index]), 255),
    1,
  ]);
  if (isFaceted) V.computeNormals(geometry, "segmented");
  // p5 1.11 keeps a geometry on the GPU under this name.
  geometry.gid = `island-${detail}`;
  return geometry;
}

function setup() {
  createCanvas(1100, 700, WEBGL);
  noiseSeed(11);
  noiseDetail(1);
  noStroke();
  camera(0, -240, 640, 0, -30, 0);
  island = buildIsland(160);
}

function keyPressed() {
  isFaceted = !isFaceted;
  freeGeometry(island);
  island = buildIsland(isFaceted ? 56 : 160);
}

function draw() {
  background("#f3d9bd");
  orbitControl();
  const sun = V.fromAngles([], 1, -1.4 + frameCount / 150);
  ambientLight(104, 116, 146);
  directionalLight(255, 226, 176, ...V.negate(sun));
  rotateX(HALF_PI);
  rotateZ(0.5);
  model(island);
}
