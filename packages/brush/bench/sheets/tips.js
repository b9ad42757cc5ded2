// Custom tips, pressure forms, overlapping markers and transforms.
function scene() {
  const square = (tip) => {
    tip.fill(0);
    tip.noStroke();
    tip.rect(-40, -12, 80, 24);
  };
  const common = { weight: 24, scatter: 0.5, opacity: 30, spacing: 1.5 };
  const brushes = {
    flat: { ...common, type: "custom", tip: square, rotate: "none", pressure: [1, 0.4] },
    natural: {
      ...common,
      type: "custom",
      tip: square,
      rotate: "natural",
      pressure: [0.5, 1.5, 0.5],
    },
    spun: {
      ...common,
      type: "custom",
      tip: square,
      rotate: "random",
      spacing: 9,
      opacity: 90,
      pressure: [1, 1],
    },
    felt: {
      ...common,
      type: "marker",
      opacity: 12,
      pressure: (t) => 0.3 + 0.7 * Math.sin(Math.PI * t),
    },
    plain: {
      ...common,
      type: "marker",
      opacity: 12,
      pressure: [1, 1],
      markerTip: false,
      scatter: 4,
    },
    lead: {
      type: "default",
      weight: 3,
      scatter: 6,
      sharpness: 0.4,
      grain: 0.8,
      opacity: 140,
      spacing: 0.4,
      pressure: [1.5, 0.5],
    },
  };
  Object.entries(brushes).forEach(([name, parameters], row) => {
    brush.add(name, parameters);
    brush.set(name, "#6b2246", 1);
    const y = 60 + row * 90;
    brush.line(40, y, 440, y);
    brush.spline(
      [
        [520, y],
        [660, y - 40],
        [800, y + 40],
        [950, y - 20],
      ],
      0.8,
    );
  });
  for (let index = 0; index < 8; index++) {
    brush.set("marker", "#fcd300", 4);
    brush.line(40, 640 + index * 40, 400, 640 + index * 40);
    brush.set("marker", "#002185", 0.5 + index * 0.6);
    brush.line(70 + index * 42, 610, 70 + index * 42, 960);
  }
  brush.set("2B", "#222222", 1);
  for (const size of [0.5, 1, 2, 3]) {
    push();
    translate(720, 790);
    rotate(size * 10);
    scale(size, size * 0.7);
    brush.rect(0, 0, 120, 120, "center");
    brush.arc(0, 0, 40, 0, 135);
    pop();
  }
}
