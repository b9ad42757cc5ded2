// Mass across brushes and options, then hatching and wash.
function scene() {
  const options = [
    {},
    { strength: 0.3 },
    { precision: 1, outline: true },
    { precision: 0, gradient: 0.8 },
  ];
  brush.noStroke();
  [
    ["pastel", "#4b6cb7"],
    ["crayon", "#c0392b"],
    ["2B", "#222222"],
  ].forEach(([name, ink], row) => {
    options.forEach((option, column) => {
      brush.mass(name, ink, option);
      if (column % 2) brush.rect(35 + column * 250, 35 + row * 250, 180, 180);
      else brush.circle(125 + column * 250, 125 + row * 250, 95);
    });
  });
  brush.noMass();
  brush.hatchStyle("HB", "#002185", 1);
  [{}, { continuous: true, rand: 0.2 }, { gradient: 0.6 }].forEach((option, column) => {
    brush.hatch(column === 2 ? 3 : 9, 30, option);
    brush.rect(35 + column * 250, 785, 180, 180);
  });
  brush.noHatch();
  brush.wash("#fcd300", 255);
  brush.circle(850, 850, 65);
  brush.wash("#002185", 128);
  brush.circle(900, 900, 65, true);
  brush.noWash();
}
