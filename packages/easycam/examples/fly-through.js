// Fly-through
// The camera loops through saved states on one smooth curve. Drag to take over: once it comes to
// rest, the tour begins again from there.

const tour = [];
let cam, arches;

function setup() {
  createCanvas(800, 560, WEBGL);
  angleMode(DEGREES);
  arches = buildGeometry(buildArches);

  cam = createEasyCam();
  cam.setTurntable(true);
  cam.setPitchLimits(0, 85);
  cam.setProjection("perspective", { fov: 50 });

  // Pose the camera, and save each pose.
  const pose = (from, target, duration) => {
    cam.lookAt(target, { from, duration: 0 });
    tour.push({ ...cam.getState(), duration });
  };
  pose([250, -430, 760], [0, 20, 0], 5000);
  pose([640, -190, 330], [60, -30, 0], 6000);
  for (let angle = 95; angle <= 275; angle += 30) {
    pose(onRing(angle, -40), onRing(angle + 30, -36), angle === 95 ? 4000 : 1500);
  }
  pose([-420, -700, 380], [0, 0, 0], 5000);

  cam.setState(tour[0], 0);
  const fly = () => cam.flyThrough(tour, { loop: true });
  cam.on("rest", fly);
  fly();
}

function onRing(angle, y) {
  return [300 * sin(angle), y, 300 * cos(angle)];
}

function buildArches() {
  noStroke();
  const inks = ["#ffd166", "#f8835b", "#e0457b", "#7b5fd0", "#3fb8c9"].map((ink) => color(ink));
  for (let angle = 0; angle < 360; angle += 6) {
    const place = (angle / 360) * inks.length;
    fill(lerpColor(inks[floor(place)], inks[floor(place + 1) % inks.length], fract(place)));
    push();
    translate(...onRing(angle, -40));
    rotateY(angle);
    rotateX(angle * 0.75);
    const size = 62 + 14 * sin(angle * 3);
    for (let side = 0; side < 4; side++) {
      rotateX(90);
      push();
      translate(0, size, 0);
      box(9, 7, 2 * size + 7);
      pop();
    }
    pop();
  }
}

function draw() {
  background("#1b1533");
  noStroke();
  ambientLight(150);
  directionalLight(160, 150, 140, -0.3, 0.9, -0.4);
  model(arches);
}
