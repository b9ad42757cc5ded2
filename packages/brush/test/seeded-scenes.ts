// The pictures in fixtures/seeded were drawn by these calls with the first release, and are never
// drawn again: a seed's picture is part of the promise. Scenes are also sent to browsers as text.

export const SIDE = 96;

/** Each draws on white, in degrees, with the origin at the top-left corner. */
export const SCENES = {
  pencils: (brush) => {
    ["pen", "rotring", "2B", "HB", "2H", "cpencil", "hatch_brush"].forEach((name, index) => {
      brush.set(name, "#222222", 5);
      brush.line(4, 8 + 12 * index, 92, 16 + 12 * index);
    });
  },
  chalks: (brush) => {
    ["pastel", "crayon", "charcoal"].forEach((name, index) => {
      brush.set(name, ["#b5332e", "#1d5c4d", "#222222"][index], 2.5);
      brush.arc(48, 48, 14 + 13 * index, 20, 330);
    });
  },
  spray: (brush) => {
    brush.set("spray", "#002185", 3);
    brush.flowLine(10, 80, 100, 40);
    brush.flowLine(10, 20, 100, -30);
  },
  markers: (brush) => {
    ["marker", "marker2"].forEach((name, index) => {
      brush.set(name, index ? "#002185" : "#fcb300", 6);
      brush.spline(
        [
          [8, 20 + 50 * index, 0.6],
          [48, 70 - 50 * index, 1.4],
          [88, 48, 0.8],
        ],
        0.8,
      );
      brush.circle(48, 48, 20 + 14 * index, 0.5);
    });
  },
  tip: (brush) => {
    const tip = (surface) => surface.rect(-25, -12.5, 50, 25);
    const settings = { weight: 22, scatter: 2, opacity: 90, spacing: 5, pressure: [0.6, 1.2] };
    brush.add("chisel", { type: "custom", tip, rotate: "random", ...settings });
    brush.set("chisel", "#6b2d5c", 1);
    brush.beginStroke("curve", 12, 80);
    brush.move(80, 70, 1);
    brush.move(0, 80, 1.3);
    brush.endStroke(-120, 1);
  },
  washes: (brush) => {
    brush.wash("#fcd300", 220);
    brush.polygon([
      [6, 6],
      [80, 14],
      [30, 84],
    ]);
    brush.wash("#002185", 120);
    brush.circle(56, 56, 32, 1);
  },
  watercolour: (brush) => {
    brush.fill("#b5332e", 220);
    brush.circle(40, 40, 30, true);
    brush.fill("#002185", 150);
    brush.rect(36, 40, 52, 48);
  },
  bleeds: (brush) => {
    brush.fill("#1d5c4d", 255);
    brush.fillBleed(0.5, "out", 30);
    brush.rect(14, 14, 36, 36);
    brush.fillBleed(0.3, "in");
    brush.fillTexture(0.3, 0.4, false);
    brush.rect(40, 40, 50, 50);
  },
  hatch: (brush) => {
    brush.hatchStyle("2B", "#222222", 3);
    brush.hatch(5, 30, { rand: 0.2 });
    brush.rect(6, 6, 56, 56);
    brush.hatch(4, 110, { continuous: true, gradient: 0.3 });
    brush.circle(60, 60, 30);
  },
  mass: (brush) => {
    brush.add("wax", { weight: 1.2, scatter: 4, spacing: 0.5, opacity: 120 });
    brush.mass("wax", "#b5332e", { outline: true });
    brush.circle(48, 48, 40);
  },
  fields: (brush) => {
    const names = ["hand", "curved", "zigzag", "waves", "seabed", "spiral", "columns"];
    brush.set("pen", "#222222", 6);
    names.forEach((name, index) => {
      brush.field(name);
      brush.flowLine(8, 12 + 12 * index, 80, 0);
    });
  },
  patterns: (brush) => {
    brush.hatchStyle("pen", "#002185", 4);
    brush.crossHatch(7, 20, { rand: 0.2 });
    brush.path("M6 6h50v50H6z");
    brush.stipple(3, { gradient: 0.5 });
    brush.circle(60, 60, 32);
  },
  paper: (brush) => {
    brush.paper({ spread: 8, dryness: 0.2, relief: 0.5 });
    brush.fill("#fcb300", 220);
    brush.circle(34, 40, 26);
    brush.fill("#002185", 200);
    brush.circle(62, 52, 26);
    brush.noFill();
    brush.set("charcoal", "#222222", 4);
    brush.line(6, 86, 90, 76);
  },
};

/** A scene's pixels, drawn by the Node entry that is passed in. */
export function drawInNode(brush, scene, seed) {
  const picture = brush.createCanvas(SIDE, SIDE);
  brush.seed(seed);
  brush.noiseSeed(seed);
  brush.angleMode(brush.DEGREES);
  brush.clear("white");
  brush.translate(-SIDE / 2, -SIDE / 2);
  scene(brush);
  return picture;
}
