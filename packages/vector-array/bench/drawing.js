// Whole frames: move the particles, clear the canvas, draw them, and wait for the pixels.

const DART = [
  [3, 0],
  [-2, 2],
  [-2, -2],
];

function benchDrawing(renderer, mark, count, { weight = 1, density = 1, varies = false } = {}) {
  const V = VectorArray;
  const canvas = createGraphics(600, 600, window[renderer]);
  canvas.pixelDensity(density);
  const [positions, velocities, tails] = [0, 1, 2].map(() => V.createBuffer(count));
  V.bulkScale(positions, sampleVectors(count, 1), 3);
  V.bulkScale(velocities, sampleVectors(count, 2), 0.02);
  const colors = varies ? sampleVectors(count, 3).map((value) => 155 + value) : undefined;
  const frame = (draw) => () => {
    V.bulkWrap(
      positions,
      V.bulkAdd(positions, positions, velocities),
      [-300, -300, -300],
      [300, 300, 300],
    );
    if (mark === "lines") V.bulkAddScaled(tails, positions, velocities, -3);
    canvas.background(20);
    canvas.push();
    if (renderer === "P2D") canvas.translate(300, 300);
    canvas.stroke(255, 220, 160);
    canvas.strokeWeight(weight);
    if (mark === "shapes") canvas.noStroke();
    draw();
    canvas.pop();
    canvas.get(0, 0);
  };
  const inBulk = {
    points: () => canvas.drawPoints(positions, { colors }),
    lines: () => canvas.drawLines(positions, tails, { colors }),
    shapes: () => canvas.drawInstances(DART, positions, { directions: velocities }),
  };
  const one = {
    points: (at) => canvas.point(positions[at], positions[at + 1]),
    lines: (at) => canvas.line(positions[at], positions[at + 1], tails[at], tails[at + 1]),
    shapes(at) {
      canvas.push();
      canvas.translate(positions[at], positions[at + 1]);
      canvas.rotate(Math.atan2(velocities[at + 1], velocities[at]));
      canvas.triangle(3, 0, -2, 2, -2, -2);
      canvas.pop();
    },
  };
  const loop = () => {
    for (let at = 0; at < 3 * count; at += 3) {
      if (colors) canvas.stroke(colors[at], colors[at + 1], colors[at + 2]);
      one[mark](at);
    }
  };
  const { ours, peer } = race(
    { ours: frame(inBulk[mark]), peer: frame(loop) },
    { rounds: 3, turnMs: 100 },
  );
  const notes = [
    weight > 1 && `weight ${weight}`,
    density > 1 && `density ${density}`,
    varies && "coloured",
  ];
  const scene = [`${count.toLocaleString("en")} ${mark}`, renderer, ...notes.filter(Boolean)].join(
    ", ",
  );
  return [{ scene, "ours, ms": ours, "p5, ms": peer, "speed-up": peer / ours }];
}
