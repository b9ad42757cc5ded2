// One frame of an animation: 100 strokes in three colours, in a field that moves.
function scene() {
  let s = 16;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#2a9d8f"];
  brush.field("waves");
  brush.refreshField(frameCount / 10);
  for (let i = 0; i < 100; i++) {
    if (i % 34 === 0) brush.set("HB", inks[i / 34], 1.2);
    brush.flowLine(next(50, 800), next(50, 950), next(80, 220), 0);
  }
  brush.noField();
}
