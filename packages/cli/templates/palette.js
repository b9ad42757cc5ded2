// @bundles palette
// Reload for other colours. For a hundred: p5-atelier render . --seed 1-100 --out "edition/{seed}.png"
function setup() {
  createCanvas(600, 600);
  noStroke();
  const palette = createHarmoniousPalette({ amount: 5 });
  for (let y = 0; y < height; y += 100) {
    for (let x = 0; x < width; x += 100) {
      palette.shuffle();
      fill(palette.get(0));
      square(x, y, 100);
      fill(palette.get(1));
      circle(x + 50, y + 50, random([40, 70, 100]));
    }
  }
}
