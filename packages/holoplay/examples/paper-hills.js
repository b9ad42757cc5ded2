// Paper hills
// Flat layers at different depths, rocking to show their parallax. Add ?search to the address to look for a display.

// Naming a device skips the search for a real one. Its light quilt suits any computer.
const options = new URLSearchParams(location.search).has("search")
  ? {}
  : { device: "portrait", views: 16 };

const RIDGES = [
  { depth: 150, top: 290, height: 130, color: "#d9837a" },
  { depth: 90, top: 345, height: 120, color: "#a85f78" },
  { depth: 30, top: 395, height: 100, color: "#6c466e" },
  { depth: -30, top: 440, height: 80, color: "#3c3158" },
  { depth: -90, top: 470, height: 60, color: "#1b1c38" },
];

function drawSky(p) {
  const [dusk, glow] = [p.color("#35407e"), p.color("#ffc48c")];
  for (let y = 0; y < p.height; y += 4) {
    p.fill(p.lerpColor(dusk, glow, y / 300));
    p.rect(0, y, p.width, 4);
  }
}

function drawRidge(p, { depth, top, height, color }) {
  const crest = (x) => top + height * (0.5 - p.noise(x / 130 + 9, depth + 200));
  p.fill(color);
  // Side views see past the canvas's edges, and far layers shrink, so the ridge runs well beyond.
  p.beginShape();
  for (let x = -180; x <= p.width + 180; x += 10) p.vertex(x, crest(x));
  p.vertex(p.width + 180, p.height + 120);
  p.vertex(-180, p.height + 120);
  p.endShape(p.CLOSE);
  if (depth > 50) return;
  for (let x = -40; x < p.width + 40; x += 19) {
    const size = 110 * (p.noise(x, depth + 200) - 0.42);
    if (size > 8)
      p.triangle(x - size / 4, crest(x) + 8, x + size / 4, crest(x) + 8, x, crest(x) - size);
  }
}

function drawBird(p, index, seconds) {
  const x = ((index * 47 + seconds * 22 + 150) % (p.width + 80)) - 40;
  const y = 130 + 26 * Math.sin(index * 2.1);
  const flap = 6 * Math.sin(seconds * 6 + index);
  p.stroke("#1b1c38");
  p.strokeWeight(2);
  p.line(x, y, x - 9, y - 3 - flap);
  p.line(x, y, x + 9, y - 3 - flap);
}

holoplay.sketchP2d({
  setup(p, error, meta) {
    p.noStroke();
    p.noiseSeed(4);
    p.createP("Press S to save the quilt, or W to open a connected display's window.");
    p.keyPressed = () => {
      if (p.key === "s") meta.hologram.saveQuilt("paper-hills");
      if (p.key === "w")
        meta.hologram.openWindow().catch(({ message }) => p.createP().elt.append(message));
    };
  },
  draw(p, add) {
    add(() => drawSky(p));
    add(() => {
      p.fill("#fff0cf");
      p.circle(270, 215, 190);
    }, 220);
    for (const ridge of RIDGES) add(() => drawRidge(p, ridge), ridge.depth);
    for (let bird = 0; bird < 4; bird++) add(() => drawBird(p, bird, p.millis() / 1000), -60);
  },
  options,
});
