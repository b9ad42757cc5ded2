// Runs one of p5's reference examples three ways: as it is, from a shifted camera, and as a hologram.

const CELLS = 20;
const CONE = 30;
/** Three views, so that the middle one looks straight on. Tiles are not the canvas's size or shape. */
const THREE_VIEWS = {
  device: "portrait",
  cone: CONE,
  quilt: { columns: 3, rows: 1, width: 450, height: 200, aspect: 0.75 },
};

/** The colours of part of a picture, over black, averaged into cells. */
function cellsOf({ data, width }, top, height) {
  const [sums, counts] = [new Float64Array(3 * CELLS ** 2), new Float64Array(CELLS ** 2)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cell =
        Math.floor(((y + 0.5) * CELLS) / height) * CELLS + Math.floor(((x + 0.5) * CELLS) / width);
      const start = 4 * ((y + top) * width + x);
      counts[cell]++;
      for (const channel of [0, 1, 2])
        sums[3 * cell + channel] += (data[start + channel] * data[start + 3]) / 255;
    }
  }
  return sums.map((sum, index) => sum / counts[Math.floor(index / 3)]);
}

/** With p5's own calls: the eye slides to the right, and the frustum leans back to the same window. */
function shiftCamera(p, slope) {
  const [eye, near] = [800, 80];
  const [across, up, lean] = [
    (p.width / 2) * (near / eye),
    (p.height / 2) * (near / eye),
    -slope * near,
  ];
  p.camera(slope * eye, 0, eye, slope * eye, 0, 0, 0, 1, 0);
  p.frustum(lean - across, lean + across, -up, up, near, 10 * eye);
}

async function runExample(code, { slope, hasHologram, density }) {
  let hologram, failure, isDone;
  const p = new p5((p) => {
    const own = new Function(
      "p",
      `with (p) return (function () { ${code}
      return { setup, draw: ${/function draw\(/.test(code) ? "draw" : "() => {}"} }; })();`,
    )(p);
    const createCanvas = p.createCanvas.bind(p);
    // p5's descriptions trip over those of earlier sketches on the page.
    p.describe = () => {};
    p.millis = () => 100 * p.frameCount;
    p.createCanvas = (...args) => {
      const canvas = createCanvas(...args);
      // p5 makes a 2D canvas first.
      if (args[2] !== p.WEBGL) return canvas;
      if (hasHologram) hologram = holoplay.hologram(p, { ...THREE_VIEWS, antialias: true });
      if (density) p.pixelDensity(density);
      if (slope) shiftCamera(p, slope);
      return canvas;
    };
    const guarded = (work) => async () => {
      try {
        await work();
      } catch (error) {
        failure = error;
      }
    };
    p.setup = () => void (p.randomSeed(1), p.noiseSeed(1), guarded(own.setup)());
    p.draw = () => {
      if (isDone) return;
      void guarded(own.draw)();
      if (p.frameCount >= 3 || !p.isLooping()) isDone = (p.noLoop(), true);
    };
  });
  await until(() => isDone || failure);
  await nextFrame();
  const pictures = failure
    ? undefined
    : hasHologram
      ? await viewsOf(hologram)
      : [pixelsOf(p.canvas)];
  const gl = p.drawingContext;
  await p.remove();
  gl.getExtension?.("WEBGL_lose_context")?.loseContext();
  if (failure && hasHologram) throw failure;
  return pictures?.map((picture) =>
    hasHologram ? cellsOf(picture, 25, 150) : cellsOf(picture, 0, picture.height),
  );
}

/** The mean gap of the middle view, and of the right one. Undefined if p5 itself cannot run it here. */
async function gapsOf(code, hasOwnCamera, tolerance) {
  const [plain] = (await runExample(code, {})) ?? [];
  if (!plain) return undefined;
  const [, middle, right] = await runExample(code, { hasHologram: true });
  const gapFrom = async (view, cells, slope) => {
    const gap = (other) =>
      view.reduce((sum, level, index) => sum + Math.abs(level - other[index]), 0) / view.length;
    if (gap(cells) < tolerance) return gap(cells);
    // p5 itself draws a mesh of hairlines differently with more pixels, so try as many as a tile has.
    return gap((await runExample(code, { slope, density: 1.5 }))[0]);
  };
  if (hasOwnCamera) return [await gapFrom(middle, plain)];
  const slope = Math.tan((CONE / 3) * (Math.PI / 180));
  const [shifted] = await runExample(code, { slope });
  return [await gapFrom(middle, plain), await gapFrom(right, shifted, slope)];
}
