// Sheets for p5.brush 1.x. Each is a grid of samples, and each sample paints around (0, 0).
const INK = "#002185";
const NAMES = [
  ...["pen", "rotring", "2B", "HB", "2H", "cpencil", "charcoal", "hatch_brush"],
  ...["spray", "marker", "marker2"],
];

const grid = (rows, columns, paint) =>
  rows.map((row) => columns.map((column) => () => paint(row, column)));

function centredSquare(side) {
  brush.rect(-side / 2, -side / 2, side, side);
}

function water(opacity, bleed, direction, texture = 0.4, border = 0.4) {
  brush.noStroke();
  brush.fill(INK, opacity);
  brush.bleed(bleed, direction);
  brush.fillTexture(texture, border);
}

const TIP = { vibration: 0.3, opacity: 40, spacing: 1.5, rotate: "natural" };
const BELL = { type: "standard", curve: [0.2, 0.25], min_max: [1.3, 0.9] };
const RAMP = { type: "custom", curve: (along) => 1 - along, min_max: [0.4, 1.5] };

/** A ring with a dot in it, as a picture. */
function ringPicture() {
  const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 64 });
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, 64, 64);
  context.fillStyle = "#000";
  context.lineWidth = 8;
  context.arc(32, 32, 24, 0, 7);
  context.stroke();
  context.fillRect(28, 28, 8, 8);
  return canvas.toDataURL();
}

const ADDED = {
  round: { ...TIP, type: "custom", weight: 5, pressure: BELL, tip: (g) => g.circle(0, 0, 10) },
  nib: {
    ...{ ...TIP, type: "custom", weight: 1, pressure: RAMP, rotate: "none", spacing: 0.6 },
    tip(g) {
      g.rotate(45);
      g.rect(-8, -1.5, 16, 3);
    },
  },
  opaque: {
    ...{ ...TIP, type: "custom", weight: 1, pressure: BELL, blend: false },
    tip: (g) => g.rect(-3, -6, 6, 12),
  },
  picture: { ...TIP, type: "image", weight: 14, pressure: BELL, image: { src: ringPicture() } },
  felt: { ...TIP, type: "marker", weight: 9, pressure: RAMP, spacing: 0.8 },
  chalk: {
    ...{ weight: 1.5, vibration: 4, definition: 0.4, quality: 3 },
    ...{ opacity: 160, spacing: 0.3, pressure: BELL },
  },
};

function preload() {
  for (const [name, settings] of Object.entries(ADDED)) brush.add(name, { ...settings });
  brush.preload();
}

function ruleWith(name, weight) {
  brush.set(name, INK, weight);
  brush.line(-125, 0, 125, 0);
}

const SHAPES = [
  () => brush.arc(0, 0, 60, 0, 90),
  () => brush.arc(0, 0, 60, 200, 320),
  () => brush.circle(0, 0, 60, true),
  () => brush.rect(0, 0, 90, 50, CENTER),
  () => brush.flowLine(0, 0, 80, 60),
  () =>
    brush.spline(
      [
        [-70, 50],
        [-20, -60, 1.5],
        [30, 20],
        [70, -40, 0.6],
      ],
      0.8,
    ),
  () =>
    brush.polygon([
      [-60, 50],
      [0, -60],
      [70, 20],
    ]),
  () => {
    brush.beginShape(0.7);
    [
      [-60, 50],
      [-40, -60],
      [70, -20],
      [30, 60],
    ].forEach(([x, y]) => brush.vertex(x, y));
    brush.endShape(CLOSE);
  },
  () => {
    brush.beginStroke("curve", -60, 50);
    brush.segment(80, 70, 1);
    brush.segment(0, 70, 1.5);
    brush.endStroke(-70, 0.8);
  },
  () => {
    brush.rotate(30);
    brush.line(0, 0, 80, 0);
    brush.rotate(0);
  },
  () => {
    brush.scale(2);
    brush.line(0, 0, 35, 20);
    brush.scale(0.5);
  },
  () => {
    brush.clip([-80, -80, 20, 80]);
    brush.line(-70, -30, 70, 30);
    brush.noClip();
  },
];

window.SHEETS = {
  brushes: grid(NAMES, [0.5, 1, 2.5], (name, weight) =>
    ruleWith(name, name === "spray" ? weight / 4 : weight),
  ),
  tips: grid(Object.keys(ADDED), [0.6, 1, 2], ruleWith),
  fills: grid([0, 0.07, 0.15, 0.3, 0.5], [30, 60, 100, 155, 255], (bleed, opacity) => {
    water(opacity, bleed, "out");
    centredSquare(100);
  }),
  textures: grid(
    [0, 0.4, 0.7, 1],
    [
      [0, "out"],
      [0.4, "out"],
      [1, "out"],
      [0.4, "in"],
    ],
    (texture, [border, direction]) => {
      water(90, 0.2, direction, texture, border);
      brush.circle(0, 0, 75);
    },
  ),
  hatching: grid(
    [{}, { rand: 0.15 }, { continuous: true }, { gradient: 0.4 }],
    [
      ["rotring", 5, 45],
      ["HB", 9, 0],
      ["hatch_brush", 6, 120],
      ["marker", 18, 80],
    ],
    (options, [name, distance, angle]) => {
      brush.noStroke();
      brush.setHatch(name, INK, 1);
      brush.hatch(distance, angle, options);
      centredSquare(160);
    },
  ),
  fields: grid(["curved", "truncated", "zigzag", "waves", "seabed"], [0, 1, 2], (name, kind) => {
    brush.field(name);
    brush.set("pen", INK, 1);
    if (kind === 0) for (let y = -40; y <= 40; y += 10) brush.flowLine(-60, y, 110, 0);
    if (kind === 1) for (let radius = 15; radius < 50; radius += 10) brush.circle(0, 0, radius);
    if (kind === 2) for (let y = -40; y <= 40; y += 10) brush.line(-60, y, 60, y);
  }),
  shapes: grid([0, 4, 8], [0, 1, 2, 3], (row, column) => {
    brush.set("2B", INK, 1);
    SHAPES[row + column]();
  }),
};

addEventListener("error", () => (window.hasFailed = true));

function setup() {
  createCanvas(1000, 1000, WEBGL);
  pixelDensity(window.DENSITY);
  angleMode(DEGREES);
  noLoop();
}

function draw() {
  const rows = SHEETS[window.SHEET];
  background(255);
  noiseSeed(1);
  brush.seed(window.SEED);
  rows.forEach((samples, row) =>
    samples.forEach((paint, column) => {
      push();
      translate(
        ((column + 0.5) / samples.length - 0.5) * width,
        ((row + 0.5) / rows.length - 0.5) * height,
      );
      paint();
      brush.reBlend();
      brush.reDraw();
      pop();
    }),
  );
  setTimeout(() => (window.layout = [rows.length, rows[0].length]));
}
