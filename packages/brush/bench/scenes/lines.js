// One frame of an animation: straight strokes that drift, in three colours. `COUNT` is set by the
// benchmark, and `NATIVE` draws p5's own lines in their place.
function scene() {
  let s = 18;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#2a9d8f"];
  for (let i = 0; i < COUNT; i++) {
    const x = next(100, 900) + 30 * Math.sin(frameCount / 10 + i);
    const y = next(100, 900);
    const ends = [x, y, x + next(-150, 150), y + next(-150, 150)];
    if (NATIVE) {
      stroke(inks[i % 3]);
      strokeWeight(2);
      line(...ends);
    } else {
      brush.set("HB", inks[i % 3], 1.2);
      brush.line(...ends);
    }
  }
}
