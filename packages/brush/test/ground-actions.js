// Loaded into the test pages: things that a sketch may do to its canvas between brush strokes.
// Each gets the sketch, its context and three numbers from 0 to 99.

const INKS = ["#002185", "#fcd300", "#c0392b", "#2a9d8f", "white"];

const ANYWHERE = {
  paint(p, _context, x, y, choice) {
    // Enough coats that WEBGL mixes them on the processor, whether or not it knows the ground.
    INKS.forEach((ink, index) => {
      brush.set(index % 2 ? "marker" : "charcoal", ink, 2 + (choice % 9));
      brush.line(x, y + 4 * index, choice, 99 - x);
    });
  },
  background: (p, _context, red, green, blue) => p.background(2.57 * red, 2.5 * green, blue),
  namedBackground: (p, _context, x, y, z) => p.background(`hsl(${3 * x}, ${y}%, ${z}%)`),
  veil: (p, _context, grey, alpha) => p.background(2 * grey, 2.57 * alpha),
  clear: (p) => p.clear(),
  rect: (p, _context, x, y, size) => (p.fill(size, 200, x), p.rect(x, y, size, 20)),
  circle: (p, _context, x, y, size) => (p.fill(200, size, 0, 150), p.circle(x, y, size)),
  filter: (p) => p.filter(p.INVERT),
  erase: (p, _context, x, y, size) => (p.erase(), p.circle(x, y, size), p.noErase()),
  copy: (p, _context, x, y) => p.image(p.get(10, 10, 40, 40), x, y),
  pixels(p, _context, start) {
    p.loadPixels();
    p.pixels.fill(255, 300 * start, 300 * start + 4000);
    p.updatePixels();
  },
  clip: (p, _context, x, y, size) => (p.push(), p.clip(() => p.circle(x, y, 30 + size))),
  push: (p) => p.push(),
  pop: (p) => p.pop(),
  resize: (p, _context, more) => p.resizeCanvas(100 + (more % 3) * 17, 100, true),
  width: (_p, { canvas }) => (canvas.width += 0),
  attribute: (_p, { canvas }) => canvas.setAttribute("height", canvas.height),
};

const cover = (context, style, prepare) => {
  context.save();
  context.fillStyle = style;
  prepare?.();
  context.fillRect(0, 0, 140, 140);
  context.restore();
};

window.ACTIONS = {
  P2D: {
    ...ANYWHERE,
    cover: (_p, context, x, y) => cover(context, `rgb(${2.51 * x} ${y + 0.5} 80)`),
    coverWide: (_p, context, x, y) => cover(context, `oklch(${x}% 0.1 ${3 * y})`),
    coverNearly: (_p, context) => cover(context, "rgb(0 90 0 / 0.999)"),
    coverFaintly: (_p, context) => cover(context, "red", () => (context.globalAlpha = 0.5)),
    coverAslant: (_p, context, x) => cover(context, "red", () => context.rotate(x / 100)),
    coverShifted: (_p, context, x) => cover(context, "tan", () => context.translate(x / 50 - 1, 0)),
    coverBlurred: (_p, context) => cover(context, "tan", () => (context.filter = "blur(9px)")),
    coverBlended: (_p, context) =>
      cover(context, "tan", () => (context.globalCompositeOperation = "multiply")),
    coverGraded(_p, context) {
      const gradient = context.createLinearGradient(0, 0, 100, 0);
      gradient.addColorStop(0, "red");
      gradient.addColorStop(1, "blue");
      cover(context, gradient);
    },
    clearRect: (_p, context, x, y) => context.clearRect(0, 0, 2 * x, 2 * y),
    put: (_p, context, x, y) => context.putImageData(new ImageData(30, 30), x, y),
    text: (_p, context, x, y) => context.fillText("Hello", x, y),
    save: (_p, context) => context.save(),
    restore: (_p, context) => context.restore(),
    rawClip: (_p, context, x) => context.clip(new Path2D(`M0 0L${50 + x} 9L20 99z`)),
    reset: (_p, context) => context.reset(),
  },
  WEBGL: {
    ...ANYWHERE,
    rawClear(_p, gl, red, green) {
      gl.clearColor(red / 99, green / 99, 0.5, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
    },
    clearDepth: (_p, gl) => (gl.clearColor(1, 0, 0, 1), gl.clear(gl.DEPTH_BUFFER_BIT)),
    clearBuffer: (_p, gl, red) => gl.clearBufferfv(gl.COLOR, 0, [red / 99, 0, 0, 1]),
    scissored(p, gl, x, y) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(x, y, 40, 40);
      p.background("tan");
      gl.disable(gl.SCISSOR_TEST);
    },
    masked(p, gl) {
      brush.render();
      gl.colorMask(true, false, true, true);
      p.background("teal");
      gl.colorMask(true, true, true, true);
    },
    framebuffer(p) {
      p.spare ??= p.createFramebuffer();
      p.spare.draw(() => p.background("red"));
    },
  },
};

/** Does some actions, and returns the pixels and how often the brush read them. */
window.perform = (renderer, actions, forgets) =>
  inSketch(renderer, (p) => {
    const context = p.drawingContext;
    const reader = renderer === "P2D" ? "getImageData" : "readPixels";
    const read = context[reader];
    let reads = 0;
    let depth = 0;
    context[reader] = (...args) => (reads++, read.apply(context, args));
    for (const [name, ...numbers] of actions) {
      // p5 complains of a pop without a push.
      if (name === "pop" && depth === 0) continue;
      depth += { push: 1, clip: 1, pop: -1 }[name] ?? 0;
      // Drawing nothing changes no pixel, but the brush cannot know that.
      if (forgets && name === "paint" && renderer === "P2D") context.fill(new Path2D());
      else if (forgets && name === "paint") context.clear(0);
      else if (name === "paint") brush.render();
      ACTIONS[renderer][name](p, context, ...numbers);
    }
    brush.render();
    const copy = new OffscreenCanvas(context.canvas.width, context.canvas.height).getContext("2d");
    copy.drawImage(context.canvas, 0, 0);
    return { reads, pixels: copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height).data };
  });

/** How many bytes differ from those of a brush that always reads the canvas. */
window.staleBytes = async (renderer, actions) => {
  const { pixels } = await perform(renderer, actions, false);
  const { pixels: expected } = await perform(renderer, actions, true);
  return pixels.filter((level, index) => level !== expected[index]).length;
};
