// Pages of text, translucent discs and fine lines, with every canvas's size recorded.

const canvasPixels = new Map();
let largestCanvas = 0;
let mostCanvasPixels = 0;

for (const side of ["width", "height"]) {
  const original = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, side);
  Object.defineProperty(HTMLCanvasElement.prototype, side, {
    get: original.get,
    set(value) {
      original.set.call(this, value);
      const area = this.width * this.height;
      if (area > 0) canvasPixels.set(this, area);
      else canvasPixels.delete(this);
      const total = [...canvasPixels.values()].reduce((sum, each) => sum + each, 0);
      largestCanvas = Math.max(largestCanvas, area);
      mostCanvasPixels = Math.max(mostCanvasPixels, total);
    },
  });
}

function setup() {}

function draw() {
  noLoop();
}

function drawPage(page) {
  page.background("#f7f0e1");
  for (let left = 0; left < page.width - 1; left += 148 * (96 / 25.4)) {
    page.noStroke();
    for (let count = 0; count < 40; count++) {
      page.fill(random(255), random(255), random(255), 120);
      page.circle(left + random(560), random(480), random(20, 200));
    }
    page.stroke(30);
    for (let count = 0; count < 100; count++) {
      page.line(left + random(560), random(480), left + random(560), random(480));
    }
    page.noStroke();
    page.textSet("serif", 14, LEFT, 18, 0);
    page.textBox("Fold the sheet and read it. ".repeat(35), left + 40, 580, 480, 200);
  }
}

async function heldBytes() {
  for (let pass = 0; pass < 3; pass++) await gc({ type: "major", execution: "async" });
  return performance.memory.usedJSHeapSize;
}

async function measure(pageCount, kind) {
  getZine().remove();
  mostCanvasPixels = largestCanvas = 0;
  const before = await heldBytes();
  const start = performance.now();
  const zine = createZine({
    format: "saddle",
    pageSize: "a5",
    resolution: 300,
    preview: "none",
    seed: 1,
    pageCount,
    drawPage: kind === "kept" ? undefined : drawPage,
  });
  zine.all.forEach(drawPage);

  let held = 0;
  let collectingMs = 0;
  const onProgress = (done, total) => {
    if (done < total) return;
    const paused = performance.now();
    for (let pass = 0; pass < 3; pass++) gc();
    held = performance.memory.usedJSHeapSize - before;
    collectingMs = performance.now() - paused;
  };
  const inks = ["blue", "fluorescent pink", "yellow"];
  const files =
    kind === "plates"
      ? (await zine.plates({ inks, onProgress })).map(({ bytes }) => bytes)
      : [await zine.pdf({ onProgress })];
  return {
    milliseconds: performance.now() - start - collectingMs,
    fileBytes: files.reduce((sum, file) => sum + file.length, 0),
    heldBytes: held,
    mostCanvasPixels,
    largestCanvas,
  };
}
