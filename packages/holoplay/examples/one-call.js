// One call
// An ordinary WEBGL sketch with an easycam, made holographic by one line. Drag to turn it. Add ?search to the address to look for a display.
// @bundles easycam holoplay

// Naming a device skips the search for a real one. Its light quilt suits any computer.
const options = new URLSearchParams(location.search).has("search")
  ? {}
  : { device: "portrait", views: 12, cone: 25, antialias: true };

const STAIRS = 22;

function setup() {
  createCanvas(420, 560, WEBGL);
  createEasyCam({ distance: 800 });
  holoplay.hologram(options);
}

// Nothing moves until the camera does, so the quilt is not redrawn while the preview rocks.
function draw() {
  background("#f4ead8");
  ambientLight(150);
  directionalLight(170, 160, 150, 0.5, 0.7, -0.5);
  noStroke();
  rotateX(-0.35);
  fill("#3b3355");
  cylinder(12, 470, 12, 1);
  for (let stair = 0; stair < STAIRS; stair++) {
    push();
    rotateY(stair * 0.46);
    translate(82, 205 - stair * 19.5, 0);
    fill(lerpColor(color("#1f7a8c"), color("#f2643f"), stair / (STAIRS - 1)));
    box(140, 9, 44);
    pop();
  }
}
