// A still picture of the usual kind: a few thousand translucent shapes in a noise field.
function setup() {
  createCanvas(600, 848);
  background("#f6f1e8");
  noStroke();
  for (let line = 0; line < 60; line++) {
    let [x, y] = [random(width), random(height)];
    fill(random(255), random(120), random(80, 200), 60);
    for (let step = 0; step < 40; step++) {
      const angle = TAU * noise(x / 300, y / 300);
      x += 5 * cos(angle);
      y += 5 * sin(angle);
      circle(x, y, 30 * noise(line, step / 10));
    }
  }
  fill(0);
  textSize(40);
  text("Currents", 40, 800);
  window.isDrawn = true;
}
