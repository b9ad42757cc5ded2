// @bundles easycam
// Drag to look around. For a film: p5-atelier render . --frames 240 --fps 30 --out film.mp4
function setup() {
  createCanvas(640, 480, WEBGL);
  createEasyCam({ distance: 520 });
  noStroke();
}

function draw() {
  background("#14213d");
  lights();
  rotateX(-0.5);
  rotateY(millis() / 2500);
  for (let step = 0; step < 12; step++) {
    rotateY(TWO_PI / 12);
    push();
    translate(150, 0, 0);
    fill(255, 120 + 10 * step, 70);
    box(40, 90 + 50 * sin(millis() / 500 + (step * TWO_PI) / 6), 40);
    pop();
  }
}
