// 200 strokes, each followed by a native shape that has to land on top of it.
function scene() {
  let s = 15;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#fcd300", "#2a9d8f", "#6b4226", "#7b4fa3"];
  noStroke();
  for (let i = 0; i < 200; i++) {
    const x = next(100, 900);
    const y = next(100, 900);
    brush.set("2B", inks[i % 6], 1.2);
    brush.line(x, y, x + next(-150, 150), y + next(-150, 150));
    fill(inks[(i + 3) % 6]);
    rect(x - 6, y - 6, 12, 12);
  }
}
