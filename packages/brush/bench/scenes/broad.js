// Strokes of 100 × 20 pixels, in all directions and six colours. The benchmark sets `COUNT`, and
// `TOOL` to a brush's name and its width at weight 1.
function scene() {
  let s = 19;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#fcd300", "#2a9d8f", "#6b4226", "#7b4fa3"];
  for (let i = 0; i < COUNT; i++) {
    brush.set(TOOL[0], inks[i % 6], 20 / TOOL[1]);
    brush.flowLine(next(100, 900), next(100, 900), 100, next(0, 360));
  }
}
