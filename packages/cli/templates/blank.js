function setup() {
  createCanvas(600, 600);
}

function draw() {
  background("ivory");
  circle(width / 2, height / 2, 200 + 40 * sin(millis() / 400));
}
