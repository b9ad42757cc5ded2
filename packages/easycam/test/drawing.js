// Checks what reaches the pixels. `checkDrawing(p)` runs inside one frame of a 200 by 100 sketch.
const NAMES = { "255,0,0": "red", "0,255,0": "green", "0,0,255": "blue", "0,0,0": "black" };

function colorAt(target, x, y) {
  const rgb = Array.from(target.get(Math.floor(x), Math.floor(y))).slice(0, 3);
  return NAMES[rgb] ?? String(rgb);
}

const SPOT = [40, -25, 30];
const VIEW = { distance: 400, center: [5, 5, 0], rotation: [3, 1, 2, 1] };

function drawSpot(surface) {
  surface.background(0);
  surface.push();
  surface.noStroke();
  surface.fill(255, 0, 0);
  surface.translate(...SPOT);
  surface.sphere(4);
  surface.pop();
}

/** Whether p5 drew the spot where the camera says that it is. */
function showsSpot(cam, target, scale = 1) {
  const [x, y] = cam.getScreenPosition(SPOT).map((value) => value * scale);
  return colorAt(target, x, y) === "red" && colorAt(target, x + 14, y) === "black";
}

/** Draws a HUD over a near, transformed scene, and more scene after it. */
function drawHud(cam, surface, ...size) {
  surface.background(0);
  surface.push();
  surface.noStroke();
  surface.fill(0, 0, 255);
  surface.rotateZ(1);
  surface.translate(20, 10, 0);
  surface.box(300);
  const before = cam.getRay(3, 4);
  cam.beginHUD(null, ...size);
  const keepsRay = JSON.stringify(cam.getRay(3, 4)) === JSON.stringify(before);
  surface.fill(255, 0, 0);
  surface.rect(0, 0, 10, 10);
  surface.translate(0, 0, -5000);
  surface.fill(0, 255, 0);
  surface.rect(90, 40, 10, 10);
  cam.endHUD();
  // Hidden inside the box, unless the depth test, view or projection was not put back.
  surface.fill(255);
  surface.box(250);
  surface.pop();
  return keepsRay;
}

function readHud(target, scale = 1) {
  // prettier-ignore
  const points = [[0, 0], [9, 9], [10, 10], [90, 40], [99, 49], [89, 39], [50, 25]];
  return points.map(([x, y]) => colorAt(target, x * scale, y * scale)).join(" ");
}

function checkDrawing(p) {
  const spots = {};
  const huds = {};

  const cam = p.createEasyCam(VIEW);
  const lenses = {
    default: () => {},
    perspective: () => p.perspective(0.5, 1.5, 10, 2000),
    frustum: () => p.frustum(-3, 5, 2, -2, 20, 2000),
    ortho: () => p.ortho(-80, 120, -70, 50),
    ownPerspective: () => cam.setProjection("perspective", { fov: 0.4 }),
    ownOrthographic: () => cam.setProjection("orthographic"),
    degrees: () => (p.angleMode(p.DEGREES), cam.setProjection("perspective", { fov: 25 })),
  };
  p.push();
  for (const [name, setLens] of Object.entries(lenses)) {
    setLens();
    cam.update();
    drawSpot(p);
    spots[name] = showsSpot(cam, p);
  }
  p.angleMode(p.RADIANS);
  cam.setProjection(null);
  p.pop();
  cam.apply();
  spots.rayInHud = drawHud(cam, p);
  huds.canvas = readHud(p);
  drawHud(cam, p, 100, 50);
  huds.sized = readHud(p, 2);

  const graphics = p.createGraphics(200, 100, p.WEBGL);
  const graphicsCam = graphics.createEasyCam(VIEW);
  graphicsCam.update();
  drawSpot(graphics);
  spots.graphics = showsSpot(graphicsCam, graphics) && graphicsCam.graphics === graphics;
  drawHud(graphicsCam, graphics);
  huds.graphics = readHud(graphics);
  p.angleMode(p.DEGREES);
  graphicsCam.setProjection("perspective", { fov: 25 });
  graphicsCam.update();
  drawSpot(graphics);
  spots.graphicsInDegrees = showsSpot(graphicsCam, graphics);
  p.angleMode(p.RADIANS);

  const buffer = p.createFramebuffer({ width: 100, height: 50 });
  const bufferCam = p.createEasyCam(buffer, { ...VIEW, center: [30, -20, 20] });
  const checkBuffer = () => {
    bufferCam.update();
    buffer.draw(() => drawSpot(p));
    drawSpot(p);
    return showsSpot(bufferCam, buffer, 0.5) && showsSpot(cam, p);
  };
  spots.framebuffer = checkBuffer();
  bufferCam.setProjection("orthographic");
  spots.orthographicFramebuffer = checkBuffer();
  buffer.draw(() => drawHud(bufferCam, p));
  huds.framebuffer = readHud(buffer);

  const wideBuffer = p.createFramebuffer();
  wideBuffer.draw(() => (cam.apply(), drawSpot(p)));
  spots.appliedInFramebuffer = showsSpot(cam, wideBuffer);

  const handle = p.createCamera();
  cam.apply(handle);
  p.setCamera(handle);
  drawSpot(p);
  spots.p5Camera = showsSpot(cam, p);

  const shared = p.createEasyCam(VIEW);
  shared.setCanvas(null);
  shared.setViewport([100, 0, 100, 100]);
  shared.setProjection("perspective", { fov: 0.4 });
  p.drawingContext.viewport(100, 0, 100, 100);
  shared.apply(p);
  drawSpot(p);
  spots.sharedCanvas = showsSpot(shared, p);
  return { spots, huds };
}
