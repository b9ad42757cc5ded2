// A stapled booklet
// Twenty A5 pages from one function, at 300 dpi on A4 sheets. Turn them with the arrow keys.

const PAPER = "#f7f0e1";
const INKS = ["#c8452d", "#1f4e5f", "#d99a2b", "#3d6b45", "#27233a"];
const PAGE_COUNT = 20;

function setup() {
  noCanvas();
  createZine({
    title: "Harmonographs",
    author: "p5-atelier",
    format: "saddle",
    pageCount: PAGE_COUNT,
    pageSize: "a5",
    creep: true,
    seed: 3,
    view: "reader",
    drawPage,
  });
}

// Called for the preview and again for print. random() gives the same numbers each time.
function drawPage(page, number) {
  const isCover = number === 1 || number === PAGE_COUNT;
  const isDark = isCover || number % 4 === 3;
  const ink = INKS[number % INKS.length];
  const [slow, fast] = random([
    [1, 2],
    [2, 3],
    [3, 4],
    [1, 3],
    [3, 5],
  ]);
  page.background(isDark ? ink : PAPER);
  page.stroke(isDark ? PAPER : ink);
  harmonograph(page, slow, fast, number === PAGE_COUNT ? 70 : 230);

  page.noStroke();
  page.textSet("Georgia", number === 1 ? 50 : 15, CENTER, 24, isDark ? PAPER : ink);
  if (number === 1) page.text("Harmonographs", page.width / 2, page.height - 110);
  if (!isCover) page.text(`${slow} against ${fast}\n${number}`, page.width / 2, page.height - 90);
}

// Two pendulums, slightly out of tune, running down.
function harmonograph(page, slow, fast, radius) {
  const drift = random(0.004, 0.012);
  const phase = random(TWO_PI);
  page.noFill();
  page.strokeWeight(radius / 420);
  page.beginShape();
  for (let time = 0; time < 240; time += 0.035) {
    const reach = (radius / 2) * Math.exp(-time / 170);
    const turn = (fast + drift) * time + phase;
    page.vertex(
      page.width / 2 + reach * (Math.cos(slow * time) + Math.cos(turn)),
      page.height * 0.42 + reach * (Math.sin(slow * time) - Math.sin(turn)),
    );
  }
  page.endShape();
}
