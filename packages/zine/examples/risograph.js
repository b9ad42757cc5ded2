// Risograph plates
// A sixteen-page one-sheet zine in three inks, with bleed. "Ink plates" saves a greyscale PDF for each.

const { INKS } = atelierZine;
const [BLUE, PINK, YELLOW] = [INKS.blue, INKS["fluorescent pink"], INKS.yellow];

function setup() {
  noCanvas();
  createZine({
    title: "Sixteen Overprints",
    format: "mini16",
    paper: "a3",
    bleed: "3mm",
    cutMarks: true,
    inks: ["blue", "fluorescent pink", "yellow"],
    seed: 11,
    view: "inks",
    drawPage,
  });
}

function drawPage(page, number) {
  const { width, height } = page;
  const [first, second, third] = shuffle([BLUE, PINK, YELLOW]);
  page.background(255);
  // Riso inks are translucent, and multiplying shows how they mix.
  page.blendMode(MULTIPLY);
  page.noStroke();

  page.fill(first);
  page.circle(width * random(0.35, 0.65), height * random(0.3, 0.45), width * random(0.6, 0.85));

  page.fill(second);
  const horizon = height * random(0.45, 0.65);
  if (number % 2 === 0) page.triangle(0, height, width * random(), horizon / 2, width, height);
  else for (let y = horizon; y < height; y += 90) page.rect(0, y, width, 50);

  page.fill(third);
  for (let y = 0; y < height * 0.6; y += 50) {
    for (let x = y % 100 === 0 ? 0 : 25; x <= width; x += 50) {
      page.circle(x, y, map(y, 0, height * 0.6, 44, 2));
    }
  }
}
