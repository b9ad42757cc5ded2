// What the browser tests use on the page.

// No test may reach a real service: a socket opens only to a mock that the test has named.
window.WebSocket = class extends WebSocket {
  constructor(url, protocol) {
    if (url !== window.mockUrl) throw new Error(`${url} is not this test's mock.`);
    super(url, protocol);
  }
};

/** Eight views of 120×160, on a named device so that nothing is searched for. */
const SMALL = { device: "portrait", quilt: { columns: 4, rows: 2, width: 480, height: 320 } };

const nextFrame = () => new Promise(requestAnimationFrame);

// A sketch that throws stops drawing, and a test should fail then rather than wait.
let crash;
addEventListener("error", ({ error }) => (crash = error));
addEventListener("unhandledrejection", ({ reason }) => (crash = reason));

async function until(check) {
  while (!check()) {
    if (crash) throw crash;
    await nextFrame();
  }
}

async function frames(p, count) {
  const last = p.frameCount + count;
  await until(() => p.frameCount >= last);
}

function pixelsOf(source) {
  const context = new OffscreenCanvas(source.width, source.height).getContext("2d");
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, source.width, source.height);
}

function colorAt({ data, width }, x, y) {
  return [...data.slice((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

/** The views of a saved quilt, counted from the bottom left. */
async function viewsOf(hologram) {
  const quilt = await createImageBitmap(await hologram.quiltFile());
  const { columns, rows } = hologram.layout;
  const [width, height] = [quilt.width / columns, quilt.height / rows];
  const cuts = Array.from({ length: columns * rows }, (_, view) => {
    const top = quilt.height - height * (1 + Math.floor(view / columns));
    return createImageBitmap(quilt, (view % columns) * width, top, width, height);
  });
  return (await Promise.all(cuts)).map(pixelsOf);
}

/** The centres of the red, green and blue in a picture, from its own centre. */
function spotsIn({ data, width, height }) {
  return [0, 1, 2].map((channel) => {
    let [x, y, mass] = [0, 0, 0];
    for (let pixel = 0; pixel < width * height; pixel++) {
      const weight = data[pixel * 4 + channel];
      x += weight * ((pixel % width) + 0.5 - width / 2);
      y += weight * (Math.floor(pixel / width) + 0.5 - height / 2);
      mass += weight;
    }
    return { x: x / mass, y: y / mass, area: mass / 255 };
  });
}

const spotsOf = async (hologram) => (await viewsOf(hologram)).map(spotsIn);

/** A red square 100 behind the origin and above it, a green one on it, and a blue one in front. */
function drawSquares(p) {
  p.background(0);
  p.noStroke();
  ["#f00", "#0f0", "#00f"].forEach((color, index) => {
    p.push();
    p.translate(0, (index - 1) * 40, (index - 1) * 100);
    p.fill(color);
    p.plane(12);
    p.pop();
  });
}

/** Runs a drop-in sketch until it has drawn. */
async function run(kind, sketch, options = {}) {
  let meta;
  const setup = (p, error, given) => ((meta = given), sketch.setup?.(p, error, given));
  await holoplay[kind]({ ...sketch, setup, options: { ...SMALL, ...options } });
  await until(() => meta.viewerFrame > 0);
  return meta;
}

/** Runs an ordinary instance-mode sketch with a hologram, until it has drawn. */
async function runOrdinary({ size = [120, 160], setup, draw }, options = {}) {
  let hologram;
  const p = new p5((sketch) => {
    sketch.setup = () => {
      sketch.createCanvas(...size, sketch.WEBGL);
      hologram = holoplay.hologram(sketch, { ...SMALL, ...options });
      setup?.(sketch);
    };
    sketch.draw = () => draw(sketch);
  });
  await until(() => p.frameCount > 0);
  await nextFrame();
  return { p, hologram };
}

/** How far two pictures of one size differ in red, green and blue: at most, and on average. */
function differenceOf(first, second) {
  let [most, sum] = [0, 0];
  for (let index = 0; index < first.data.length; index++) {
    const gap = index % 4 === 3 ? 0 : Math.abs(first.data[index] - second.data[index]);
    [most, sum] = [Math.max(most, gap), sum + gap];
  }
  return { most, mean: sum / (first.data.length * 0.75) };
}

/** Whether a frame has reached the display's window. An offscreen canvas hands it over later. */
function isPainted(popup) {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.drawImage(popup.document.querySelector("canvas"), 0, 0);
  return colorAt(context.getImageData(0, 0, 1, 1), 0, 0).some(Boolean);
}
