// Moving scenes, written for p5-holoplay's API. `frame` drives them, so no two frames are alike.

/** Twelve layers of `perLayer` outlined discs each, on a plain ground. */
function flatScene(perLayer) {
  return (p, add, frame) => {
    add(() => p.background(16, 20, 48));
    for (let layer = 0; layer < 12; layer++) {
      const draw = () => {
        p.stroke(255);
        for (let disc = 0; disc < perLayer; disc++) {
          const seed = layer * 97 + disc * 13;
          p.fill(60 + layer * 16, 90 + ((disc * 37) % 120), 230 - layer * 14);
          const x = 210 + 190 * Math.sin(seed + frame / 20);
          p.circle(x, 280 + 260 * Math.cos(seed * 1.7), 14 + (seed % 30));
        }
      };
      add(draw, 110 - layer * 20);
    }
  };
}

/** A ring of `count` lit boxes around a torus. */
function solidScene(count) {
  return (p, frame) => {
    p.background(16, 20, 48);
    p.ambientLight(90);
    p.directionalLight(255, 240, 220, 0.4, 0.5, -0.75);
    p.noStroke();
    p.rotateY(frame / 20);
    p.fill(240, 190, 90);
    p.torus(60, 20);
    for (let box = 0; box < count; box++) {
      p.push();
      p.rotateY(box * 2.4);
      p.translate(130, (box / count - 0.5) * 420, 0);
      p.fill(80 + ((box * 37) % 170), 140, 220);
      p.box(30);
      p.pop();
    }
  };
}

/** The same discs on a shifting gradient, so that no part of the picture is plain. */
function gradientScene(perLayer) {
  const addDiscs = flatScene(perLayer);
  return (p, add, frame) => {
    const drawGradient = () => {
      const gradient = p.drawingContext.createLinearGradient(0, 0, 420, 200 + (frame % 100));
      gradient.addColorStop(0, "#102080");
      gradient.addColorStop(1, "#ffb060");
      p.drawingContext.fillStyle = gradient;
      p.drawingContext.fillRect(0, 0, 420, 560);
    };
    addDiscs(p, (draw, depth) => add(depth === undefined ? drawGradient : draw, depth), frame);
  };
}

/** Five ridges that fill much of the picture, under a veil that leaves trails. */
function veiledScene() {
  return (p, add, frame) => {
    add(() => p.background(245, 200, 160, 60));
    for (let ridge = 0; ridge < 5; ridge++) {
      const draw = () => {
        p.noStroke();
        p.fill(200 - ridge * 40, 110 - ridge * 18, 120, 200);
        p.beginShape();
        for (let x = -100; x <= 520; x += 10) {
          p.vertex(x, 120 + ridge * 70 + 120 * p.noise(x / 130 + 9, ridge, frame / 30));
        }
        p.vertex(520, 660);
        p.vertex(-100, 660);
        p.endShape(p.CLOSE);
      };
      add(draw, 100 - ridge * 45);
    }
  };
}

/** Six layers of `perLayer` short strokes, which follow a noise field. */
function fieldScene(perLayer) {
  return (p, add, frame) => {
    add(() => p.background(245, 238, 220));
    for (let layer = 0; layer < 6; layer++) {
      const draw = () => {
        for (let stroke = 0; stroke < perLayer; stroke++) {
          const [x, y] = [(stroke * 7.3) % 420, 40 + layer * 80 + ((stroke * 3.7) % 80)];
          const angle = 7 * p.noise(x / 150, y / 150, frame / 50);
          p.stroke(30 + layer * 35, 60, 40 + angle * 25);
          p.line(x, y, x + 12 * Math.cos(angle), y + 12 * Math.sin(angle));
        }
      };
      add(draw, 100 - layer * 40);
    }
  };
}

/** A landscape of `cells` by `cells`, rebuilt from noise in every frame. */
function terrainScene(cells, isLit) {
  return (p, frame) => {
    p.background(16, 20, 48);
    if (isLit) {
      p.ambientLight(90);
      p.directionalLight(255, 240, 220, 0.4, 0.5, -0.75);
    }
    p.noStroke();
    p.rotateX(1);
    for (let row = 0; row < cells; row++) {
      p.beginShape(p.TRIANGLE_STRIP);
      for (let column = 0; column <= cells; column++) {
        for (const [u, v] of [row, row + 1].map((each) => [column / cells, each / cells])) {
          const height = 140 * p.noise(u * 3, v * 3 + frame / 30);
          p.fill(height * 2, 150, 220 - height);
          p.vertex(340 * (u - 0.5), 340 * (v - 0.5), height - 70);
        }
      }
      p.endShape();
    }
  };
}
