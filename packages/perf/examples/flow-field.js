// Where the frame went
// Named scopes, a budget and the ranking of p5 functions, on a flow field. Click to add threads.

const INKS = ["#1d3557", "#457b9d", "#e76f51", "#e9b44c"];
const threads = [];
let perf;

function setup() {
  createCanvas(900, 600);
  perf = createPerf({ functions: true, budgets: { drawMs: 12 } });
  noiseSeed(4);
  randomSeed(4);
  addThreads(220);
}

function addThreads(count) {
  for (let i = 0; i < count; i++) {
    threads.push({ x: random(width), y: random(height), ink: color(random(INKS)), points: [] });
  }
}

function trace(thread) {
  let { x, y } = thread;
  thread.points.length = 0;
  for (let i = 0; i < 12; i++) {
    thread.points.push([x, y]);
    const angle = TAU * 1.4 * noise(x / 700, y / 700, frameCount / 900);
    x += 9 * Math.cos(angle);
    y += 9 * Math.sin(angle);
  }
}

function drift(thread) {
  const [x, y] = thread.points[1];
  thread.x = (thread.x + (x - thread.x) / 8 + width) % width;
  thread.y = (thread.y + (y - thread.y) / 8 + height) % height;
}

function draw() {
  perf.begin("simulate");
  perf.measure("trace", () => threads.forEach(trace));
  perf.measure("drift", () => threads.forEach(drift));
  perf.end("simulate");

  perf.begin("paint");
  background("#f6f1e8");
  noFill();
  strokeWeight(2.5);
  for (const { ink, points } of threads) {
    stroke(ink);
    beginShape();
    for (const [x, y] of points) vertex(x, y);
    endShape();
  }
  perf.end("paint");
}

function mousePressed() {
  addThreads(200);
}
