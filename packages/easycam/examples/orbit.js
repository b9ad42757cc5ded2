// Orbit, with a HUD
// Drag to tumble, middle-drag to pan, scroll to zoom and double-click to go back. The compass and
// the read-out are drawn flat, between beginHUD and endHUD.

const INKS = ["#e4572e", "#f3a712", "#f6e8c3", "#5fb0b7", "#3d6fb4"];
let cam, shell, caption;

function setup() {
  createCanvas(windowWidth, windowHeight, WEBGL);
  cam = createEasyCam({ rotation: Dw.Rotation.create({ angles_xyz: [0.4, 0.35, 0] }) });
  shell = buildGeometry(sunflowerSphere);
  cam.fitSphere([0, 0, 0], 190, { padding: 0.2, duration: 0 });
  cam.pushResetState();

  // WEBGL needs a font file for text. A 2D graphics object does not.
  caption = createGraphics(300, 70);
  writeCaption();
  cam.on("change", writeCaption);

  // Nothing moves but the camera, so let it say when to draw.
  cam.setAutoRedraw(true);
  noLoop();
}

function sunflowerSphere() {
  noStroke();
  const count = 377;
  for (let seed = 0; seed < count; seed++) {
    push();
    rotateY(seed * PI * (3 - sqrt(5)));
    const latitude = asin(1 - (2 * (seed + 0.5)) / count);
    rotateX(latitude);
    const spike = 10 + 44 * (seed % 13 < 5 ? 1 : 0.3) * (0.3 + 0.7 * cos(latitude));
    translate(0, 0, 130 + spike / 2);
    fill(INKS[floor((INKS.length * seed) / count)]);
    box(17, 17, spike);
    pop();
  }
}

function writeCaption() {
  const angles = `yaw ${round(degrees(cam.getYaw()))}°   pitch ${round(degrees(cam.getPitch()))}°`;
  caption.clear();
  caption.fill("#f6e8c3");
  caption.textFont("monospace", 16);
  caption.text(`distance ${round(cam.getDistance())}\n${angles}`, 0, 30);
}

function draw() {
  background("#14182b");
  noStroke();
  push();
  ambientLight(120);
  directionalLight(190, 180, 165, 0.4, 0.8, -0.5);
  directionalLight(50, 60, 100, -0.7, -0.3, 0.4);
  fill("#14182b");
  sphere(131);
  model(shell);
  pop();

  cam.beginHUD();
  image(caption, 130, height - 105);
  drawCompass(70, height - 70);
  cam.endHUD();
}

// The world's x, y and z axes as the camera sees them.
function drawCompass(x, y) {
  const [w, ...axis] = cam.getRotation();
  const toView = [w, ...Dw.Vec3.mult(axis, -1)];
  fill("#232945");
  ellipse(x, y, 92, 92, 50);
  strokeWeight(3);
  [INKS[0], INKS[1], INKS[3]].forEach((ink, index) => {
    const direction = [0, 1, 2].map((each) => (each === index ? 36 : 0));
    const [across, down] = Dw.Rotation.applyToVec3(toView, direction);
    stroke(ink);
    line(x, y, x + across, y + down);
  });
}

function windowResized() {
  resizeCanvas(windowWidth, windowHeight);
}
