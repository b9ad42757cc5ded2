// Every built-in field, and a strong wiggle.
function scene() {
  const names = ["hand", "curved", "zigzag", "waves", "seabed", "spiral", "columns", "wiggle"];
  names.forEach((name, row) => {
    if (name === "wiggle") brush.wiggle(4);
    else brush.field(name);
    brush.set("pen", ["#002185", "#c0392b", "#2a6d4f"][row % 3], 1);
    for (let line = 0; line < 6; line++) brush.flowLine(30, 40 + row * 120 + line * 10, 760, 0);
    brush.circle(860, 65 + row * 120, 35);
    brush.rect(915, 35 + row * 120, 60, 60);
  });
  brush.wiggle(1);
  brush.noField();
}
