// Gradients
// The same ends blended in RGB, in OKLab, which steps evenly, and in OKLCH, which stays vivid.

const RAMPS = ["0b1fd1-ffe14d", "d7263d-1fbf8f", "14123b-c2366b-ffd98a"];
const BLENDS = [
  ["RGB", { space: "rgb" }],
  ["OKLab", { space: "oklab" }],
  ["OKLCH", { space: "oklch" }],
  ["OKLCH, the long way", { space: "oklch", hue: "longer" }],
];

function setup() {
  createCanvas(880, 640);
  background("#f7f3ea");
  noStroke();
  fill("#2b2622");
  textSize(14);
  textAlign(RIGHT, CENTER);

  RAMPS.forEach((stops, group) => {
    BLENDS.forEach(([label, blend], row) => {
      const y = 36 + group * 200 + row * 43;
      text(label, 172, y + 20);
      createPalette(stops).getGradient(21, blend).draw({ x: 189, y, width: 31, height: 39 });
    });
  });
}
