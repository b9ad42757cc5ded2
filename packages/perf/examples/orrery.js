// GPU time in WEBGL
// Draw calls, triangles, GL memory, and scopes that are timed on the GPU too.

const PAINTS = ["#e76f51", "#e9b44c", "#62d2b4", "#6fb1ff", "#f6f1e8"];
let perf;

function setup() {
  // Before the canvas, so that every GL object is seen from the start.
  perf = createPerf({ corner: "top-left" });
  createCanvas(820, 520, WEBGL);
  noStroke();
}

function draw() {
  background("#232838");
  ambientLight(110);
  directionalLight(255, 240, 220, -0.5, 0.6, -0.7);
  translate(130, 0);
  rotateX(1.1);

  perf.measure("rings", drawRings, { gpu: true });
  perf.measure("planets", drawPlanets, { gpu: true });
}

function drawRings() {
  fill("#75829c");
  for (let ring = 1; ring <= 5; ring++) torus(40 + ring * 36, 1, 64, 4);
}

function drawPlanets() {
  fill("#e9b44c");
  sphere(42);
  PAINTS.forEach((paint, index) => {
    push();
    rotateZ(index * 2.2 + millis() / (900 + index * 700));
    translate(76 + index * 36, 0);
    fill(paint);
    sphere(9 + 3 * (index % 3), 16, 12);
    pop();
  });
}
