// Point clouds
// Four ways to cover a sphere or a dome with points, turned by a quaternion.

const V = VectorArray;
const GLOBE = 112;
const KINDS = [
  {
    name: "Fibonacci",
    ink: "#c2452d",
    make: (dome) => V.pointCloud_Fibonacci(dome ? 320 : 640, GLOBE, dome),
  },
  { name: "Geodesic", ink: "#1f6f78", make: (dome) => V.pointCloud_Geodesic(7, GLOBE, dome) },
  { name: "LatLong", ink: "#34478f", make: (dome) => V.pointCloud_LatLong(9, 36, GLOBE, dome) },
  {
    name: "Random",
    ink: "#9a6a12",
    make: (dome) => V.pointCloud_Random(dome ? 320 : 640, GLOBE, dome),
  },
];

// Z is up in these clouds, so they are tipped back to stand on the screen.
const tilt = V.quaternionFromAxisAngle([], V.X_AXIS, 1.2);
const turn = V.createQuaternion();
let clouds;

function setup() {
  createCanvas(1100, 620);
  randomSeed(2);
  noStroke();
  textAlign(CENTER);
  textFont("Georgia");
  clouds = KINDS.flatMap((kind, column) =>
    [false, true].map((dome) => {
      const points = V.packVectors(kind.make(dome));
      const place = [151 + column * 266, dome ? 510 : 205, 0];
      return { ...kind, dome, place, points, placed: V.createBuffer(points.length / 3) };
    }),
  );
}

function draw() {
  background("#f6f1e8");
  V.multiplyQuaternions(turn, tilt, V.quaternionFromAxisAngle(turn, V.Z_AXIS, frameCount / 200));
  for (const { name, ink, dome, place, points, placed } of clouds) {
    V.bulkTranslate(placed, V.bulkApplyQuaternion(placed, points, turn), place);
    fill(ink);
    for (let at = 0; at < placed.length; at += 3) {
      const nearness = (placed[at + 2] / GLOBE + 1) / 2;
      drawingContext.globalAlpha = 0.1 + 0.9 * nearness ** 2;
      drawingContext.beginPath();
      drawingContext.arc(placed[at], placed[at + 1], 1 + 2.2 * nearness, 0, TAU);
      drawingContext.fill();
    }
    drawingContext.globalAlpha = 1;
    textSize(24);
    if (!dome) text(name, place[0], 60);
    fill("#645a50");
    textSize(15);
    text(
      `${dome ? "dome" : "sphere"}, ${points.length / 3} points`,
      place[0],
      place[1] + (dome ? 72 : 144),
    );
  }
}
