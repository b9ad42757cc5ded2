// An accordion in instance mode
// One landscape runs across six panels, with a printer margin and fold marks. Press S to save it from code.

new p5((p) => {
  const RIDGES = ["#e9a178", "#c9727a", "#8d5380", "#513a6b", "#25264a"];
  const PANELS = 6;
  let zine;

  p.setup = () => {
    p.noCanvas();
    // With a bundler: import { createZine } from "@p5-atelier/zine".
    zine = atelierZine.createZine(p, {
      title: "The Long Way Home",
      format: "accordion",
      pageCount: PANELS,
      paper: "a4",
      margin: "5mm",
      foldMarks: true,
      seed: 8,
      view: "sheet",
      drawPage,
    });
  };

  p.keyPressed = () => {
    if (p.key === "s") zine.downloadPdf({ resolution: 600 });
  };

  function drawPage(page, number) {
    const span = PANELS * page.width;
    page.background("#fbe3b8");
    page.noStroke();
    // Every panel draws the whole landscape, shifted to show its own part.
    page.translate(-(number - 1) * page.width, 0);
    page.fill("#f2664b");
    page.circle(0.68 * span, 0.3 * page.height, 0.3 * page.height);

    RIDGES.forEach((colour, row) => {
      page.fill(colour);
      page.beginShape();
      for (let x = 0; x <= span; x += 20) {
        page.vertex(x, page.height * (0.26 + 0.125 * row + 0.26 * p.noise(x / 1300, 10 * row)));
      }
      page.vertex(span, page.height);
      page.vertex(0, page.height);
      page.endShape(p.CLOSE);
    });

    page.textSet("Georgia", 190, p.LEFT, 210, RIDGES[4]);
    page.text("The\nLong\nWay\nHome", 130, 330);
  }
});
