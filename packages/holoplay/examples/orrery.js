// Orrery
// A 3D sketch in p5-holoplay's style, with every way to preview it. Add ?search to the address to look for a display.

// Naming a device skips the search for a real one. Its light quilt suits any computer.
const options = new URLSearchParams(location.search).has("search")
  ? {}
  : { device: "portrait", views: 12, antialias: true };

const PREVIEWS = ["wiggle", "parallax", "anaglyph", "side-by-side", "quilt", "still"];
const PLANETS = [
  { orbit: 92, size: 14, color: "#f08a5d", start: 0.6 },
  { orbit: 135, size: 22, color: "#58c4dd", start: 2.3 },
  { orbit: 180, size: 27, color: "#c9a0ff", start: 4.9 },
];

let seconds = 0;

holoplay.sketchWebgl({
  setup(p, error, { hologram }) {
    for (const name of PREVIEWS) p.createButton(name).mousePressed(() => (hologram.preview = name));
    p.createButton("save quilt").mousePressed(() => hologram.saveQuilt("orrery"));
    if (hologram.device.virtual) return;
    p.createButton("open display window").mouseClicked(() => hologram.openWindow());
  },
  setupEach(p) {
    p.noStroke();
  },
  preDraw(p, meta) {
    seconds = meta.millis / 1000;
  },
  draw(p) {
    p.background("#0e1230");
    p.rotateZ(-0.9);
    p.rotateX(0.95);
    p.fill("#8d7748");
    for (const { orbit } of PLANETS) p.torus(orbit, 1.6, 48, 4);
    p.ambientLight(120);
    p.directionalLight(255, 240, 220, 0.4, 0.5, -0.75);
    p.specularMaterial(90);
    p.shininess(30);
    p.fill("#ffc857");
    p.sphere(52);
    for (const { orbit, size, color, start } of PLANETS) {
      p.push();
      p.rotateZ(start + (seconds * 50) / orbit);
      p.translate(orbit, 0);
      p.fill(color);
      p.sphere(size, 16, 12);
      p.pop();
    }
  },
  options: { ...options, wigglePreview: true },
});
