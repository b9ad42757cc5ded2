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
const LEAST_MS = 8000;
const LEAST_FRAMES = 3;
/** The first frames compile shaders and touch fresh memory. */
const WARM_UP_MS = 2000;

/** Counts finished frames. The clock starts on the first one after the warm-up. */
function createCounter() {
  const times = [];
  const start = performance.now() + WARM_UP_MS;
  const { promise, resolve } = Promise.withResolvers();
  const count = () => {
    if (performance.now() < start) return;
    times.push(performance.now());
    const [frames, elapsed] = [times.length - 1, times.at(-1) - times[0]];
    if (frames >= LEAST_FRAMES && elapsed >= LEAST_MS) resolve((1000 * frames) / elapsed);
  };
  return { count, rate: promise };
}

/** Frames a second that reach the display's window, while the page shows its preview too. */
async function measureOurs(kind, scene, settings) {
  const options = { device: CALIBRATION, ...settings };
  const hologram = await (kind === "P2D"
    ? holoplay.sketchP2d({ options, draw: (p, add) => scene(p, add, p.frameCount) })
    : holoplay.sketchWebgl({ options, draw: (p) => scene(p, p.frameCount) }));
  await hologram.openWindow();
  const { count, rate } = createCounter();
  let result;
  rate.then((value) => (result = value));
  for (let counted = 0; result === undefined; await new Promise(requestAnimationFrame)) {
    for (; counted < hologram.stats.shown; counted++) count();
  }
  return result;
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

function solidViews(p, scene, antialias) {
  const canvases = Array.from({ length: 10 }, () => {
    // p5 is handed the context that exists, so that antialiasing is as on our side.
    const canvas = document.createElement("canvas");
    canvas.getContext("webgl2", { antialias, stencil: true, preserveDrawingBuffer: true });
    return p.createGraphics(WIDTH + 4 * DEPTH, HEIGHT, p.WEBGL, canvas);
  });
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
async function measureBaseline(kind, scene, { antialias }) {
  const p = await new Promise(
    (resolve) => new p5((sketch) => (sketch.setup = () => resolve(sketch))),
  );
  p.createCanvas(WIDTH, HEIGHT);
  const quilt = p.createGraphics(SIDE, SIDE).drawingContext;
  const drawViews = (kind === "P2D" ? flatViews : solidViews)(p, scene, antialias);
  const { count, rate } = createCounter();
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

/** Draw calls in one frame of moving, lit boxes: the sketch's own, the views' and the preview's. */
async function countDrawCalls(boxes) {
  const counts = [0];
  const { prototype } = WebGL2RenderingContext;
  for (const name of [
    "drawArrays",
    "drawElements",
    "drawArraysInstanced",
    "drawElementsInstanced",
  ]) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      counts[0]++;
      return original.apply(this, args);
    };
  }
  const draw = (p) => {
    counts.unshift(0);
    p.noStroke();
    p.lights();
    for (let index = 0; index < boxes; index++) {
      p.push();
      p.translate((index % 20) * 20 - 190, Math.floor(index / 20) * 20 - 240, 0);
      p.rotateY(p.frameCount / 9);
      p.box(10);
      p.pop();
    }
  };
  await holoplay.sketchWebgl({ options: { device: CALIBRATION }, draw });
  while (counts.length < 5) await new Promise(requestAnimationFrame);
  return counts[1];
}
