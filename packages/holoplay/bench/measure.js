// Both sides draw the full Portrait quilt: 48 views in 3360×3360 pixels.

const CALIBRATION = {
  serial: "LKG-P00001",
  pitch: 52.594383,
  slope: -7.211529,
  center: 0.402774,
  DPI: 324,
  screenW: 1536,
  screenH: 2048,
};
const [VIEWS, COLUMNS, WIDTH, HEIGHT, SIDE, DEPTH] = [48, 8, 420, 560, 3360, 100];
const LEAST_MS = 2000;
const LEAST_FRAMES = 2;

/** Counts finished frames. The first one, which compiles shaders, only starts the clock. */
function createCounter() {
  const times = [];
  const { promise, resolve } = Promise.withResolvers();
  const count = () => {
    times.push(performance.now());
    const [frames, elapsed] = [times.length - 1, times.at(-1) - times[0]];
    if (frames >= LEAST_FRAMES && elapsed >= LEAST_MS) resolve((1000 * frames) / elapsed);
  };
  return { count, rate: promise };
}

/** Frames a second to the preview alone, then to the display's window with subpixel mapping. */
async function measureOurs(kind, scene) {
  const probe = new OffscreenCanvas(1, 1).getContext("2d");
  let counter = createCounter();
  let output;
  // Reading a pixel waits until the last frame has really been drawn.
  const finishLast = (p) => {
    if (p.frameCount < 2) return;
    if (!output) probe.drawImage(p.canvas, 0, 0);
    (output ?? probe).getImageData(0, 0, 1, 1);
    counter.count();
  };
  const options = { device: CALIBRATION };
  const hologram = await (kind === "P2D"
    ? holoplay.sketchP2d({
        options,
        draw: (p, add) => (finishLast(p), scene(p, add, p.frameCount)),
      })
    : holoplay.sketchWebgl({ options, preDraw: finishLast, draw: (p) => scene(p, p.frameCount) }));
  const quilt = await counter.rate;
  const popup = await hologram.openWindow();
  while (hologram.stats.shown === 0) await new Promise(requestAnimationFrame);
  output = popup.document.querySelector("canvas").getContext("2d");
  counter = createCounter();
  const direct = await counter.rate;
  hologram.remove();
  return { quilt, direct };
}

function encodeInWorker() {
  onmessage = async ({ data: bitmap }) => {
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext("bitmaprenderer").transferFromImageBitmap(bitmap);
    postMessage(await (await canvas.convertToBlob()).arrayBuffer());
  };
}

function flatViews(p, scene) {
  return (frame, copy) => {
    const layers = [];
    scene(p, (draw, depth = Infinity) => layers.push({ draw, depth }), frame);
    layers.sort((far, near) => near.depth - far.depth);
    for (let view = 0; view < VIEWS; view++) {
      for (const { draw, depth } of layers) {
        const { scale, shift } = holoplay.placeLayer(depth, view, VIEWS);
        p.push();
        if (depth !== Infinity) {
          p.translate((WIDTH / 2) * (1 - scale) + shift, (HEIGHT / 2) * (1 - scale));
          p.scale(scale);
        }
        draw();
        p.pop();
      }
      copy(p.canvas, 0, view);
    }
  };
}

function solidViews(p, scene) {
  const canvases = Array.from({ length: 10 }, () =>
    p.createGraphics(WIDTH + 4 * DEPTH, HEIGHT, p.WEBGL),
  );
  return (frame, copy) => {
    for (let view = 0; view < VIEWS; view++) {
      const graphics = canvases[view % canvases.length];
      const slide = 4 * DEPTH * (view / VIEWS - 0.5);
      graphics.reset();
      graphics.clear();
      graphics.translate(-slide, 0, 0);
      scene(graphics, frame);
      copy(graphics.elt, 2 * DEPTH - slide, view);
    }
  };
}

/**
 * Quilts a second, the way p5-holoplay makes them: each view redrawn and copied, then a PNG encoded
 * in a worker while the next quilt is drawn. Sending and showing the PNG are not counted.
 */
async function measureBaseline(kind, scene) {
  const { count, rate } = createCounter();
  const p = await new Promise(
    (resolve) => new p5((sketch) => (sketch.setup = () => resolve(sketch))),
  );
  p.createCanvas(WIDTH, HEIGHT);
  const quilt = p.createGraphics(SIDE, SIDE).drawingContext;
  const drawViews = (kind === "P2D" ? flatViews : solidViews)(p, scene);
  const copy = (canvas, left, view) => {
    const [x, y] = [(view % COLUMNS) * WIDTH, SIDE - HEIGHT * (1 + Math.floor(view / COLUMNS))];
    quilt.drawImage(canvas, left, 0, WIDTH, HEIGHT, x, y, WIDTH, HEIGHT);
  };
  const worker = new Worker(URL.createObjectURL(new Blob([`(${encodeInWorker})()`])));
  let [encoding, result] = [];
  rate.then((value) => (result = value));
  for (let frame = 0; result === undefined; frame++) {
    drawViews(frame, copy);
    const bitmap = await createImageBitmap(quilt.canvas);
    await encoding;
    encoding = new Promise((resolve) => (worker.onmessage = resolve)).then(count);
    worker.postMessage(bitmap, [bitmap]);
    await new Promise(requestAnimationFrame);
  }
  return result;
}
