// 400 strokes, each with another brush and colour than the last.
function scene() {
  let s = 12;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#fcd300", "#2a9d8f", "#6b4226", "#7b4fa3"];
  const tools = ["2B", "marker", "charcoal", "cpencil", "pen"];
  for (let i = 0; i < 400; i++) {
    const x = next(100, 900),
      y = next(100, 900);
    brush.set(tools[i % 5], inks[i % 6], 1.2);
    brush.line(x, y, x + next(-150, 150), y + next(-150, 150));
  }
}
