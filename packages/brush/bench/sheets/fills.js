// Watercolour. Bleed grows to the right; each row has another texture and border.
function scene() {
  const rows = [
    [0, 0],
    [0.4, 0.4],
    [0.8, 0.5],
    [0.2, 1],
    [1, 1],
  ];
  const inks = ["#002185", "#c0392b", "#2a9d8f", "#6b4226", "#7b4fa3"];
  brush.noStroke();
  rows.forEach(([texture, border], row) => {
    [0, 0.07, 0.2, 0.5, 0.3].forEach((bleed, column) => {
      brush.fill(inks[row], 150);
      brush.fillBleed(bleed, column === 4 ? "in" : "out");
      brush.fillTexture(texture, border);
      if ((row + column) % 2) brush.circle(100 + column * 200, 100 + row * 200, 62);
      else brush.rect(100 + column * 200, 100 + row * 200, 120, 120, "center");
    });
  });
  brush.noFill();
}
