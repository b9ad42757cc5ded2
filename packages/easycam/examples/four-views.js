// Four views
// One model, four framebuffers and a camera for each. The plan and the elevations are orthographic,
// and pan and zoom. The fourth view turns by itself until you take hold of it.

const GAP = 6;
const POSES = [
  { yaw: 0, pitch: 90 },
  { yaw: 30, pitch: 22, isFree: true },
  { yaw: 0, pitch: 0 },
  { yaw: 90, pitch: 0 },
];
let views, chair;

function setup() {
  createCanvas(800, 600, WEBGL);
  angleMode(DEGREES);
  chair = buildGeometry(buildChair);

  const [wide, tall] = [(width - 3 * GAP) / 2, (height - 3 * GAP) / 2];
  views = POSES.map(({ yaw, pitch, isFree }, index) => {
    const corner = [GAP + (index % 2) * (wide + GAP), GAP + floor(index / 2) * (tall + GAP)];
    const buffer = createFramebuffer({ width: wide, height: tall });
    const cam = createEasyCam(buffer, { viewport: [...corner, wide, tall] });
    cam.setTurntable(true);
    cam.setProjection(isFree ? "perspective" : "orthographic", { fov: 30 });
    cam.setAngles(yaw, pitch, 0);
    cam.fitGeometry(chair, { padding: 0.2, duration: 0 });
    cam.setZoomToCursor(true);
    cam.pushResetState();
    if (isFree) cam.setAutoRotate(12);
    else cam.setControls({ left: "pan", oneFinger: "pan" });
    return { cam, buffer, paper: isFree ? "#f4ead5" : "#e3e6e4" };
  });
}

function plank(paint, place, size, tilt = 0) {
  push();
  fill(paint);
  translate(...place);
  rotateX(tilt);
  box(...size);
  pop();
}

// A black rail with yellow ends, whose length is along the axis with the given index.
function rail(place, axis, length) {
  const sized = (along) => [0, 1, 2].map((each) => (each === axis ? along : 8));
  plank("#2b2b30", place, sized(length));
  for (const end of [-1, 1]) {
    const tip = place.map((value, each) => value + (each === axis ? end * (length / 2 + 0.5) : 0));
    plank("#f5c518", tip, sized(1));
  }
}

// After Gerrit Rietveld's Red and Blue Chair.
function buildChair() {
  noStroke();
  plank("#d62f27", [0, -132, -58], [84, 230, 4], 25);
  plank("#2350a8", [0, -76, 28], [104, 4, 112], 10);
  for (const side of [-1, 1]) {
    rail([side * 66, -46, 76], 1, 92);
    rail([side * 66, -68, 24], 1, 136);
    rail([side * 66, -68, -64], 1, 136);
    rail([side * 58, -28, 6], 2, 176);
    plank("#2b2b30", [side * 70, -140, -20], [24, 8, 128]);
  }
  rail([0, -78, 68], 0, 164);
  rail([0, -36, 68], 0, 164);
  rail([0, -62, -18], 0, 164);
  rail([0, -132, -72], 0, 164);
}

function draw() {
  background("#2b2b30");
  noStroke();
  for (const { cam, buffer, paper } of views) {
    buffer.draw(() => {
      background(paper);
      ambientLight(170);
      directionalLight(150, 150, 150, -0.35, 0.7, -0.6);
      model(chair);
    });
    const [x, y, wide, tall] = cam.getViewport();
    image(buffer, x - width / 2, y - height / 2, wide, tall);
  }
}
