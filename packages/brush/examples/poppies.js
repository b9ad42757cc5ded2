// Poppies
// Watercolour petals over pencil stems. Click for another field.
function setup() {
  createCanvas(900, 600, WEBGL);
  angleMode(DEGREES);
  brush.scaleBrushes(2.5);
  randomSeed(11);
  noLoop();
}

function draw() {
  background("#fbf7ee");
  translate(-width / 2, -height / 2);

  brush.noStroke();
  brush.fillTexture(0.6, 0.3);
  brush.fill("#2f7fb5", 90);
  brush.fillBleed(0.35, "out", 270);
  brush.rect(60, 50, 780, 270);
  brush.fill("#e3b505", 120);
  brush.fillBleed(0.4, "out", 90);
  brush.rect(50, 340, 800, 200);
  for (let patch = 0; patch < 7; patch++) {
    brush.fill(random(["#3f6b2f", "#1d5c4d"]), 130);
    brush.fillBleed(0.6, "out", 90);
    brush.circle(130 + patch * 107, random(460, 500), random(45, 70), true);
  }
  brush.noFill();

  for (let blade = 0; blade < 260; blade++) grass(random(70, 830), random(500, 565));
  for (let flower = 0; flower < 11; flower++) {
    const isNear = flower % 2 === 0;
    const y = isNear ? random(270, 390) : random(130, 240);
    poppy(110 + flower * 68 + random(-15, 15), y, isNear ? random(40, 54) : random(28, 42));
  }
}

function grass(x, y) {
  const lean = random(-30, 40);
  const tall = random(40, 150);
  brush.set(random(["cpencil", "HB", "2B"]), random(["#3f6b2f", "#1d4a3d", "#7a7a1e"]), 1.1);
  brush.spline(
    [
      [x, y, 1.3],
      [x + lean / 4, y - tall / 2, 1],
      [x + lean, y - tall, 0.5],
    ],
    1,
  );
}

function poppy(x, y, size) {
  brush.set("2B", "#2c4a2a", 1.5);
  brush.spline(
    [
      [x, y + size * 0.7],
      [x + random(-25, 25), y + 130],
      [x + random(-20, 20), 555],
    ],
    1,
  );

  brush.noStroke();
  brush.fillTexture(0.3, 0.8);
  const turn = random(360);
  for (let petal = 0; petal < 5; petal++) {
    const angle = turn + petal * 72 + random(-12, 12);
    brush.fill(random(["#d7261e", "#e8491d", "#b5172b"]), random(200, 255));
    brush.fillBleed(0.25, "out", angle);
    brush.circle(x + cos(angle) * size * 0.5, y - sin(angle) * size * 0.4, size * 0.58, true);
  }
  brush.fill("#1b1024", 255);
  brush.fillBleed(0.7);
  brush.circle(x, y, size * 0.22);
  brush.noFill();

  brush.set("pen", "#1b1024", 1.2);
  for (let stamen = 0; stamen < 22; stamen++) {
    brush.flowLine(x, y, size * random(0.15, 0.42), random(360));
  }
}

function mousePressed() {
  redraw();
}
