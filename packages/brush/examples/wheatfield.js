// Wheatfield
// An impasto landscape in oil and knife. Each stroke drags the wet paint that it crosses.
// @bundles brush/brush-full.min.js
const SKY = ["#1f4f9e", "#2f6fbd", "#5b9bd0", "#9ccbdc", "#e9e6c3"];
const WHEAT = ["#f6dc72", "#f2c230", "#e8a91c", "#d38a18", "#a9661a"];
const GREENS = ["#12301f", "#1c4a2c", "#2f6b35", "#6f9438"];
/** Across, up and radius, as shares of a cloud's size. */
const BILLOWS = [
  [0, 0.2, 0.36],
  [0.4, 0.07, 0.3],
  [-0.36, 0.08, 0.3],
  [-0.68, 0, 0.2],
  [0.08, 0.02, 0.26],
];

function setup() {
  createCanvas(960, 640);
  randomSeed(8);
  noiseSeed(3);
  angleMode(DEGREES);
  background("#b9854f");
  brush.paper({ weave: 1, grain: 2.4, tooth: 0.5 });
  brush.add("scumble", { type: "oil", shape: "flat", thickness: 0.5, load: 3 });
  brush.add("dab", { type: "oil", shape: "round", pickup: 0.2, thickness: 1.3 });

  sky();
  for (const cloud of [
    [250, 165, 190],
    [610, 95, 130],
    [505, 255, 100],
    [900, 215, 90],
  ])
    cumulus(...cloud);
  hills();
  brush.dry();
  field();
  for (let touch = 0; touch < 16; touch++) {
    brush.set("oil", shade(["#4f5a2c", "#96742a"], random()), 2);
    sweep(random(770, 900), random(495, 522), 80, random(5, 25));
  }
  farm(255, 408);
  brush.dry();
  cypress(812, 492, 250, 27);
  cypress(745, 505, 410, 44);
  foreground();
}

/** A colour from some way through a list, give or take. */
function shade(colors, share, looseness = 0.6) {
  const place = constrain(
    share * (colors.length - 1) + random(-looseness, looseness),
    0,
    colors.length - 1,
  );
  return lerpColor(color(colors[floor(place)]), color(colors[ceil(place)]), place % 1);
}

/** A stroke around a point, which bends by `curl` degrees. */
function sweep(x, y, length, angle, curl = 0) {
  const end = (side) => [
    x + (side * length * cos(angle + side * curl)) / 2,
    y - (side * length * sin(angle + side * curl)) / 2,
  ];
  brush.spline([end(-1), [x, y], end(1)], 1);
}

function sky() {
  brush.wash("white", 255);
  brush.fillGradient(SKY, -90);
  brush.rect(0, 0, width, 390);
  brush.noWash();
  for (const [name, count, weight] of [
    ["scumble", 150, 8],
    ["oil", 420, 3.6],
  ]) {
    for (let touch = 0; touch < count; touch++) {
      const [x, y] = [random(-20, width + 20), random(-10, 390)];
      const wind = 120 * (noise(x / 330, y / 210) - 0.42) * (1 - y / 480);
      brush.set(name, shade(SKY, y / 370, 0.75), weight * random(0.7, 1.2));
      sweep(x, y, weight * random(18, 30), wind, random(-14, 14));
    }
  }
}

function cumulus(x, y, size) {
  const tones = ["#8f9cc9", "#c9c5d8", "#f4e6d2", "#fffaf0"];
  // Each billow is a few arcs, from its shaded heart out to its lit crown.
  for (const billow of BILLOWS) {
    const [across, up, girth] = billow.map((share) => size * (share + random(-0.04, 0.04)));
    for (let lit = 0.15; lit < 1; lit += 0.14) {
      brush.set("oil", shade(tones, 0.3 + 0.8 * lit, 0.3), 1 + girth / random(14, 20));
      brush.arc(x + across + random(-4, 4), y - up, girth * lit, random(-25, 30), random(150, 205));
    }
  }
  for (let touch = 0; touch < 22; touch++) {
    const down = random();
    brush.set("oil", shade(tones, 0.6 - 0.5 * down), size / random(42, 60));
    sweep(
      x + size * random(-0.65, 0.65),
      y + size * (0.15 * down - 0.06),
      size * 0.6,
      random([0, 180]),
      7,
    );
  }
}

function hills() {
  for (const [base, tones] of [
    [338, ["#8f9fd0", "#6a74b4"]],
    [372, ["#4d6aa6", "#35607c", "#3f7a5c"]],
  ]) {
    brush.dry();
    const ridge = (x) => base - 85 * (noise(x / 260, base) - 0.45);
    for (let depth = 0; depth < 80; depth += 14) {
      for (let x = -random(40); x < width + 40; x += random(35, 60)) {
        const slope = atan2(ridge(x - 40) - ridge(x + 40), 80) + (depth ? random(-16, 16) : 0);
        brush.set(random(["knife", "scumble"]), shade(tones, depth / 45, 0.9), random(2.8, 5));
        sweep(x, ridge(x) + depth * random(0.8, 1.2), random(80, 150), slope + random([0, 180]));
      }
    }
  }
}

function field() {
  const horizon = (x) => 412 + 0.035 * x;
  for (let depth = 0; depth < 1.08; depth += 0.028 + 0.05 * depth) {
    for (let x = -random(40); x < width + 40; x += random(28, 50)) {
      const isMeadow = depth < 0.1 && noise(x / 120) > 0.45;
      const tone = isMeadow
        ? shade(GREENS, 1, 0.8)
        : shade(WHEAT, 0.75 * depth + noise(x / 150, 9 * depth) - 0.4);
      brush.set(depth < 0.35 ? random(["knife", "scumble"]) : "oil", tone, 2 + 4.5 * depth);
      sweep(
        x,
        lerp(horizon(x), height, depth),
        random(70, 110),
        70 * depth * noise(x / 200, 3 * depth) - 3,
        10 * depth,
      );
    }
  }
}

function farm(x, y) {
  for (const across of [-62, -48, 62, 78, 92]) {
    brush.set("dab", shade(GREENS, 0.4), random(3, 4.5));
    sweep(x + across, y - random(2, 10), 26, random(20, 70), 20);
  }
  brush.dry();
  brush.add("slab", { type: "knife", load: 5, wetness: 1, pickup: 0.1 });
  const slabs = [
    ["#fff6e2", -36, 22, 0, 3.8],
    ["#aaa6c9", 18, 50, 0, 3.6],
    ["#c9482a", -40, 56, -16, 2.3],
  ];
  for (const [tone, from, to, rise, weight] of slabs) {
    brush.set("slab", tone, weight);
    brush.line(x + from, y + rise, x + to, y + rise);
  }
  brush.set("slab", "#2b2f55", 0.9);
  for (const across of [-24, -8, 8]) brush.line(x + across, y - 4, x + across, y + 6);
}

function cypress(x, y, tallness, girth) {
  for (let touch = 0; touch < tallness * 0.55; touch++) {
    const late = touch / (tallness * 0.55);
    const up = random() ** 1.2;
    const across = random(-1, 1 - 0.9 * late);
    const reach = girth * sin(180 * (0.13 + 0.87 * up) ** 0.72);
    brush.set(
      "dab",
      shade(GREENS, late * (0.45 - 0.5 * across), 0.4),
      random(1.7, 3.2) * (1.15 - 0.5 * up),
    );
    sweep(
      x + reach * across + 9 * sin(400 * up),
      y - up * tallness,
      random(40, 70),
      90 + 16 * across * (2 * up - 0.6),
      random(-18, 18),
    );
  }
}

function foreground() {
  for (let stalk = 0; stalk < 520; stalk++) {
    const depth = stalk / 520;
    const x = random(-10, width);
    brush.set(
      "dab",
      random() < 0.1 ? shade(GREENS, 0.9) : shade(WHEAT, 0.35, 1.9),
      0.8 + 0.9 * depth,
    );
    sweep(
      x,
      505 + 150 * depth + random(-12, 12),
      30 + 45 * depth,
      48 + 45 * noise(x / 130, depth),
      -12,
    );
  }
  brush.dry();
  for (let poppy = 0; poppy < 46; poppy++) {
    const depth = random();
    brush.set("dab", random(["#d92c17", "#ee4a1f", "#b81e18"]), 1 + 1.7 * depth);
    sweep(
      randomGaussian(250 - 60 * depth, 130),
      520 + 112 * depth,
      9 + 12 * depth,
      random(-40, 40),
      30,
    );
  }
}
