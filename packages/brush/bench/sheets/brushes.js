// Every brush that both libraries have, at three weights.
function scene() {
  const names = "pen rotring 2B HB 2H cpencil pastel crayon charcoal spray marker".split(" ");
  const inks = ["#222222", "#002185", "#c0392b"];
  names.forEach((name, row) => {
    [0.6, 1.2, 3].forEach((weight, column) => {
      const x = 30 + column * 325;
      const y = 45 + row * 87;
      brush.set(name, inks[column], weight);
      brush.line(x, y, x + 280, y - 8);
      brush.spline(
        [
          [x, y + 36, 0.7],
          [x + 90, y + 16, 1.3],
          [x + 190, y + 46, 1],
          [x + 280, y + 26, 0.6],
        ],
        1,
      );
    });
  });
}
