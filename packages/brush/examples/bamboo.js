// Bamboo
// Ink on paper. The far stems are laid while the sheet is wet, and the near ones once it is dry.
// @bundles brush/brush-full.min.js
function setup() {
  createCanvas(640, 880);
  randomSeed(12);
  angleMode(DEGREES);
  background("#f4eddc");
  const pressure = [1.25, 0.95, 0.85, 0.85, 0.95, 1.3];
  brush.add("stem", { type: "ink", shape: "flat", load: 0.3, wetness: 0.45, pressure });
  brush.add("leaf", { type: "ink", load: 0.5, pressure: [0.5, 1.05, 1.1, 0.9, 0.75] });
  brush.add("twig", { type: "ink", shape: "filbert", load: 2, pressure: [1.3, 0.7, 1.1] });

  brush.paper({ tooth: 0.45, grain: 2, spread: 9, relief: 0.06 });
  culm(470, 910, 96, 2.4, 0.17);
  foliage(
    [
      [455, 330, -20],
      [440, 150, 200],
      [480, 560, -35],
      [540, 380, -60],
    ],
    0.16,
    0.85,
  );
  brush.dry();

  culm(300, 900, 80, 2.9, 0.42);
  foliage(
    [
      [372, 470, -25],
      [420, 215, -10],
      [345, 640, -40],
    ],
    0.4,
    0.9,
  );
  brush.dry();
  const joints = culm(150, 905, 87, 5.6, 0.86);
  brush.dry();
  twig(...joints[2], 38, 1);
  twig(...joints[3], 140, 0.6);
  twig(...joints[4], 28, 0.95);
  seal(560, 790);
}

const ink = (strength) => color(16, 17, 20, 255 * strength);
const towards = (x, y, angle, length) => [x + length * cos(angle), y - length * sin(angle)];

/** One stroke for each length of stem, with a gap and a dark hook at the joint. */
function culm(x, y, angle, weight, strength) {
  const joints = [];
  for (let part = 0; y > -20; part++) {
    const [topX, topY] = towards(x, y, angle, min(105 + 28 * part, 185) * random(0.92, 1.05));
    brush.set("stem", ink(strength), weight);
    brush.line(x, y, topX, topY);
    const half = 3.9 * weight;
    brush.set("leaf", ink(min(1, 1.5 * strength)), 0.45 + weight / 8);
    brush.spline(
      [
        [topX - half, topY - 7],
        [topX - 0.6 * half, topY],
        [topX + 0.6 * half, topY],
        [topX + 1.25 * half, topY - 8],
      ],
      1,
    );
    joints.push([topX, topY]);
    [x, y] = towards(topX, topY, angle, 5);
    angle -= 1.7;
    weight *= 0.95;
  }
  return joints;
}

function twig(x, y, angle, size) {
  for (let part = 0; part < 3; part++) {
    const [endX, endY] = towards(x, y, angle, size * random(70, 95));
    brush.set("twig", ink(0.95), 0.62 - 0.14 * part);
    brush.line(x, y, endX, endY);
    [x, y] = [endX, endY];
    const outwards = angle > 90 ? -1 : 1;
    foliage([[x, y, -90 + outwards * (22 + 26 * part)]], part === 1 ? 0.72 : 1, size ** 0.4);
    angle -= outwards * random(8, 18);
  }
}

/** Leaves hang in fans. Each is one stroke: touch, press, and lift to a point. */
function foliage(fans, strength, size) {
  for (const [x, y, angle] of fans) {
    const count = floor(random(3, 5.6));
    for (let leaf = 0; leaf < count; leaf++) {
      const heading = angle + 29 * (leaf - (count - 1) / 2) + random(-8, 8);
      const reach = size * random(95, 150);
      const start = towards(x, y, heading, random(4, 16));
      const middle = towards(...start, heading + 4 * cos(heading), reach / 2);
      brush.set("leaf", ink(strength), size * random(2.5, 3.3));
      brush.spline([start, middle, towards(...middle, heading - 9 * cos(heading), reach / 2)], 1);
      if (strength > 0.2) brush.dry();
    }
  }
}

function seal(x, y) {
  brush.add("stamp", { type: "gouache", thickness: 0, load: 3, wetness: 0.6 });
  brush.set("stamp", "#bf3322", 0.55);
  brush.rect(x, y, 36, 36);
  for (const across of [11, 25]) {
    brush.line(x + across, y + 13, x + across, y + 31);
    brush.spline(
      [
        [x + across - 5, y + 22],
        [x + across - 4, y + 8],
        [x + across + 4, y + 8],
        [x + across + 5, y + 22],
      ],
      0.6,
    );
  }
}
