// Loaded into the test pages: a picture that mixes the brush with most of what p5 can draw.

window.nativeScene = (p, { hasText = true, hasMarks = true } = {}) => {
  const context = p.drawingContext;
  p.background("#f6efe0");
  p.fill("#e76f51");
  p.stroke("#264653");
  p.strokeWeight(3);
  p.circle(50, 50, 70);
  p.push();
  p.translate(130, 45);
  p.rotate(0.3);
  p.scale(1.4, 0.8);
  p.fill(42, 157, 143, 160);
  p.rect(-25, -25, 50, 50, 4, 16, 0, 9);
  p.pop();
  if (hasMarks) {
    brush.set("marker", "#d62828", 4);
    brush.line(10, 70, 190, 40);
  }
  p.noFill();
  p.arc(175, 30, 30, 40, 0, 4, p.PIE);
  p.bezier(10, 100, 60, 60, 120, 140, 190, 90);
  p.strokeWeight(7);
  p.point(100, 12);
  p.strokeWeight(2);
  p.push();
  context.setLineDash([8, 5]);
  p.triangle(20, 190, 45, 150, 70, 190);
  p.pop();

  p.push();
  p.clip(() => p.circle(150, 150, 70));
  p.noStroke();
  context.fillStyle = context.createLinearGradient(115, 0, 185, 0);
  context.fillStyle.addColorStop(0, "#ffd166");
  context.fillStyle.addColorStop(1, "#118ab2");
  context.fillRect(100, 100, 100, 100);
  if (hasMarks) brush.line(90, 150, 200, 170);
  p.pop();

  p.push();
  p.blendMode(p.MULTIPLY);
  p.noStroke();
  p.fill("#ffd166");
  p.beginShape();
  for (const [x, y] of [
    [60, 30],
    [110, 80],
    [40, 110],
  ])
    p.vertex(x, y);
  p.endShape(p.CLOSE);
  p.blendMode(p.BLEND);
  Object.assign(context, {
    shadowColor: "#000",
    shadowBlur: 6 * p.pixelDensity(),
    shadowOffsetX: 4 * p.pixelDensity(),
  });
  p.fill(255);
  p.square(80, 165, 20);
  p.pop();

  const stamp = p.createImage(2, 2);
  stamp.loadPixels();
  stamp.pixels.set([255, 0, 0, 255, 0, 128, 0, 255, 0, 0, 255, 255, 0, 0, 0, 100]);
  stamp.updatePixels();
  p.noSmooth();
  p.image(stamp, 80, 120, 24, 24);
  if (hasText) p.noStroke();
  p.fill("#1b1b3a");
  p.textSize(30);
  p.text("Tide", 8, 140);
};

/** Runs `body` in the setup of a sketch of 200 by 200. */
window.onSheet = (density, body, renderer = "P2D") =>
  new Promise((resolve, reject) => {
    new p5((p) => {
      const own = brush.instance(p);
      p.setup = () => {
        p.createCanvas(200, 200, p[renderer]);
        p.pixelDensity(density);
        p.noLoop();
        own.seed(1);
        (async () => body(p))().then(resolve, reject);
      };
    });
  });

window.pixelsOf = async (source) => {
  const picture = await createImageBitmap(source);
  const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, picture.width, picture.height).data;
};

/** The share of levels that differ by more than the edges of a curve may. */
window.mismatch = (first, second) =>
  first.length === second.length
    ? first.filter((level, index) => Math.abs(level - second[index]) > 64).length / first.length
    : 1;

window.meanGap = (first, second) =>
  first.reduce((sum, level, index) => sum + Math.abs(level - second[index]), 0) / first.length;
