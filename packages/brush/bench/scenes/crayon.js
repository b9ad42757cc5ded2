// 12 overlapping shapes, each shaded as a mass of crayon.
function scene() {
  let s = 17;
  const next = (lo, hi) => lo + ((s = (s * 16807) % 2147483647) / 2147483647) * (hi - lo);
  const inks = ["#002185", "#c0392b", "#fcd300", "#2a9d8f", "#6b4226", "#7b4fa3"];
  brush.noStroke();
  for (let i = 0; i < 12; i++) {
    brush.mass("crayon", inks[i % 6]);
    if (i % 2) brush.circle(next(150, 850), next(150, 850), next(80, 150));
    else brush.rect(next(150, 850), next(150, 850), next(140, 280), next(140, 280), "center");
  }
  brush.noMass();
}
