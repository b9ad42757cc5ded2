// Currents
// Coloured pencils follow a field of your own, a few more in every frame.
const INKS = ["#0b2a5b", "#14577a", "#1f8a8a", "#e0a030", "#c8452c"];

function setup() {
  createCanvas(900, 600, WEBGL);
  background("#f8f3e7");
  brush.scaleBrushes(2.5);
  randomSeed(2);
  noiseSeed(8);

  brush.addField("tide", (time, grid) => {
    for (let column = 0; column < grid.length; column++) {
      for (let row = 0; row < grid[column].length; row++) {
        const swell = 45 * Math.sin(column / 7 + row / 16);
        grid[column][row] = swell + 200 * (noise(column / 45, row / 30) - 0.5);
      }
    }
    return grid;
  });
  brush.field("tide");
}

function draw() {
  translate(-width / 2, -height / 2);
  brush.clip([40, 40, width - 40, height - 40]);
  for (let count = 0; count < 220; count++) {
    const x = random(-60, width - 40);
    const y = random(height);
    const warmth = 1.25 - dist(x, y, 560, 190) / 480 + randomGaussian(0, 0.09);
    const ink = INKS[constrain(floor(warmth * 4), 0, 4)];
    brush.set(random(["cpencil", "cpencil", "HB", "2B"]), ink, random(0.8, 1.6));
    brush.flowLine(x, y, random(60, 190), 0);
  }
  if (frameCount >= 20) noLoop();
}
