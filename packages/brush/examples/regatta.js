// Regatta
// A poster in gouache: flat, matt colour that covers whatever is under it.
// @bundles brush/brush-full.min.js
const [NAVY, TEAL, CREAM, CORAL, GOLD] = ["#14264d", "#1b7f8c", "#f8f1df", "#e8563a", "#f2b134"];

/** Each letter's strokes, as x and y in a box of 4 by 6. */
const LETTERS = {
  R: [
    [0, 0, 0, 6],
    [0, 0.3, 3.8, 0.3, 3.8, 3.2, 0.3, 3.2],
    [1.7, 3.2, 3.9, 6],
  ],
  E: [
    [0, 0, 0, 6],
    [0, 0.3, 3.7, 0.3],
    [0, 3, 3, 3],
    [0, 5.7, 3.8, 5.7],
  ],
  G: [
    [3.8, 0.8, 2, -0.3, -0.2, 1, -0.2, 5, 2, 6.3, 3.9, 5.2],
    [3.6, 3.1, 3.6, 6],
    [1.9, 3.3, 3.9, 3.3],
  ],
  A: [
    [2, 0, -0.1, 6],
    [2, 0, 4.1, 6],
    [0.7, 4.2, 3.4, 4.2],
  ],
  T: [
    [-0.1, 0.3, 4.2, 0.3],
    [2, 0.3, 2, 6],
  ],
};

function setup() {
  createCanvas(640, 880);
  randomSeed(4);
  angleMode(DEGREES);
  background("#efe5cf");
  brush.paper({ tooth: 0.6, grain: 2.2 });
  brush.add("broad", { type: "gouache", load: 9, wetness: 0.8 });
  brush.add("dry", { type: "gouache", load: 0.35, wetness: 0.25 });
  brush.add("liner", { type: "gouache", shape: "round", load: 4, wetness: 0.7 });

  bands(52, ["#1d3f78", "#29579a", "#3f76b0", "#7ba3bd", "#eab08c", "#f2c48a"], 74);
  disc(430, 330, 118, CORAL);
  brush.set("dry", CREAM, 3.4);
  for (const [x, y, length] of [
    [60, 130, 210],
    [120, 156, 170],
    [390, 96, 190],
    [470, 252, 130],
  ])
    brush.line(x, y, x + length, y - 3);
  bands(498, [TEAL, "#17607c", NAVY, NAVY, NAVY], 80);

  for (let glint = 0; glint < 9; glint++) {
    const half = random(50, 100) - 5 * glint;
    brush.set("dry", glint % 2 ? GOLD : CORAL, 1.2);
    brush.line(440 - half, 474 + 15 * glint, 450 + half, 474 + 15 * glint);
  }
  for (let wave = 0; wave < 16; wave++) {
    const [x, y] = [random(30, 520), 505 + 11.5 * wave];
    brush.set("gouache", random([CREAM, "#7fc4c4"]), 0.6 + wave / 14);
    brush.spline(
      [
        [x, y],
        [x + 22, y - 9],
        [x + 48, y + 4],
        [x + 85, y - 4],
      ],
      1,
    );
  }
  boat(95, 490, 0.3, CREAM, GOLD);
  boat(520, 545, 0.46, CREAM, NAVY);
  boat(270, 628, 1, CREAM, GOLD);
  title("REGATTA", 72, 738, 12.4);
}

function bands(top, colors, gap) {
  colors.forEach((pigment, index) => {
    for (const down of [0, gap / 2 - 2]) {
      const y = top + gap * index + (index === colors.length - 1 && top > 400 ? down / 3 : down);
      const ends = [
        [30, y + random(-3, 3)],
        [width / 2, y + random(-4, 4)],
        [width - 22, y + random(-3, 3)],
      ];
      brush.set("broad", pigment, 10);
      brush.spline(down ? ends.reverse().map(([x, at]) => [x - 8, at]) : ends, 1);
    }
  });
}

function disc(x, y, radius, pigment) {
  brush.set("broad", pigment, 5);
  for (let ring = radius - 14; ring > 0; ring -= 17) {
    const start = random(360);
    brush.arc(x, y, ring, start, start + 250);
    brush.arc(x, y, ring, start + 180, start + 70);
  }
}

/** Fills a three-cornered sail with strokes that fan out from its head. */
function sail(head, from, to, belly, pigment, size) {
  const count = ceil(dist(...from, ...to) / (7 * size));
  brush.set("liner", pigment, 3.3 * size);
  for (let touch = 0; touch <= count; touch++) {
    const share = touch / count;
    const foot = [lerp(from[0], to[0], share), lerp(from[1], to[1], share)];
    const middle = [(head[0] + foot[0]) / 2 + belly * share, (head[1] + foot[1]) / 2];
    brush.spline(
      [
        [...foot, 1],
        [...middle, 0.85],
        [...head, 0.3],
      ],
      1,
    );
  }
}

function boat(x, y, size, mainColor, jibColor) {
  const at = (across, up) => [x + size * (across + 0.09 * up), y - size * up];
  sail(at(2, 440), at(-8, 42), at(-150, 52), -50 * size, mainColor, size);
  sail(at(14, 385), at(28, 40), at(140, 34), 62 * size, jibColor, size);
  brush.set("gouache", CORAL, 2.4 * size);
  brush.line(...at(-4, 150), ...at(-142, 160));
  brush.line(...at(6, 456), ...at(-50, 450));
  brush.set("liner", "#0d1730", 0.9 * size);
  brush.line(...at(7, 10), ...at(7, 466));
  for (const [up, pigment, inset] of [
    [-12, CORAL, 34],
    [0, CORAL, 14],
    [13, CREAM, 0],
  ]) {
    brush.set("broad", pigment, (up > 0 ? 1.7 : 3) * size);
    brush.spline([at(-165 + inset, up + 6), at(0, up - 8), at(180 - 1.6 * inset, up + 9)], 1);
  }
}

function title(word, left, top, unit) {
  brush.set("broad", CREAM, 2.3);
  [...word].forEach((letter, index) => {
    for (const touch of LETTERS[letter]) {
      const points = [];
      for (let place = 0; place < touch.length; place += 2) {
        points.push([left + unit * (6 * index + touch[place]), top + unit * touch[place + 1]]);
      }
      brush.spline(points, 1);
    }
  });
}
