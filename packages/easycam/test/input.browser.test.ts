import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { expectClose } from "./helpers";

const harness = useHarness();

/** The camera is stepped by hand, so that results do not depend on how busy the machine is. */
const SKETCH = `
  function setup() {
    createCanvas(800, 600, WEBGL);
    noLoop();
    window.fresh = (options) => {
      window.cam?.dispose();
      window.cam = createEasyCam(options);
      cam.setAutoUpdate(false);
    };
    window.settled = () => {
      for (let frame = 0; frame < 200; frame++) cam.update(1000 / 60);
      return { ...cam.getState(), eye: cam.getPosition(), up: cam.getUpVector() };
    };
    window.prevented = {};
    for (const name of ["wheel", "contextmenu", "keydown", "touchstart"]) {
      addEventListener(name, (event) => setTimeout(() => (prevented[name] = event.defaultPrevented)));
    }
    fresh();
  }
  function draw() {}`;

async function openSketch(p5, context = {}) {
  const { page, problems } = await harness.open({
    p5,
    minified: true,
    bundles: ["easycam"],
    sketch: SKETCH,
    body: "<style>body { height: 3000px }</style><main></main><input>",
    context,
  });
  await page.waitForFunction("window.cam");
  const run = (code) => page.evaluate(`${code}; 0`);
  const settled = () => page.evaluate("settled()");
  const wasPrevented = async (name, action) => {
    await run(`delete prevented.${name}`);
    await action();
    await page.waitForFunction(`"${name}" in prevented`);
    return page.evaluate(`prevented.${name}`);
  };
  const drag = async (button, from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down({ button });
    await page.mouse.move(...to);
    await page.mouse.up({ button });
    return settled();
  };
  const wheel = (x, y) => wasPrevented("wheel", () => page.mouse.wheel(x, y));
  return { page, problems, run, settled, wasPrevented, drag, wheel };
}

describe.each([1, 2])("on p5 %i", (p5) => {
  it("takes the mouse, the wheel and the keyboard", async () => {
    const { page, problems, run, settled, wasPrevented, drag, wheel } = await openSketch(p5);

    // p5.easycam's results for one step of ten pixels.
    expectClose((await drag("left", [390, 300], [400, 300])).eye, [-54.656, 0, 497.004], 1e-3);
    await run("fresh()");
    const rolled = await drag("left", [390, 150], [400, 150]);
    expectClose([rolled.eye, rolled.up], [-41.008, 1.033, 498.315, 0.0547, 0.9985, 0.0024], 1e-3);
    await run("fresh()");
    expectClose((await drag("middle", [390, 300], [400, 300])).center, [-6.666, 0, 0], 1e-3);
    expect(await wasPrevented("contextmenu", () => drag("right", [400, 290], [400, 300]))).toBe(
      true,
    );
    expectClose((await settled()).distance, 534.37, 1e-3);
    await page.mouse.dblclick(400, 300);
    expect(await settled()).toMatchObject({ distance: 500, center: [0, 0, 0] });
    expect(await wheel(0, 100)).toBe(true);
    expectClose((await settled()).distance, 570.904, 1e-3);
    expect(await page.evaluate("scrollY")).toBe(0);

    // A drag goes on outside the canvas, and ends when it is released there.
    await run("fresh()");
    const outside = await drag("middle", [790, 300], [890, 300]);
    expectClose(outside.center, [-66.66, 0, 0], 0.01);
    await page.mouse.move(400, 300);
    expect([await settled(), await page.evaluate("cam.mouse.isPressed")]).toEqual([outside, false]);

    // A turntable neither rolls nor slows towards the edges.
    await run("fresh(); cam.setTurntable()");
    expectClose((await drag("left", [390, 50], [400, 50])).eye, [-54.656, 0, 497.004], 1e-3);

    // Gestures can be mapped, and handlers swapped in p5.EasyCam's way.
    await run("fresh(); cam.setControls({ left: 'pan', wheel: 'pan', doubleClick: null })");
    expectClose((await drag("left", [390, 300], [400, 300])).center, [-6.666, 0, 0], 1e-3);
    await page.mouse.dblclick(400, 300);
    await wheel(0, 10);
    expectClose((await settled()).center, [-6.666, 6.666, 0], 1e-3);
    await run("fresh(); cam.mouse.mouseDragLeft = cam.mouseDragZoom.bind(cam)");
    expectClose((await drag("left", [400, 290], [400, 300])).distance, 534.37, 1e-3);
    await expect(run("cam.setControls({ middle: null, left: 'rotat' })")).rejects.toThrow(
      'Did you mean "rotate"?',
    );
    expect(await page.evaluate("typeof cam.mouse.mouseDragCenter")).toBe("function");

    // Zooming holds the point under the pointer still.
    for (const lens of ["perspective(1, 4 / 3)", "cam.setProjection('orthographic')"]) {
      await run(`fresh({ rotation: [3, 1, 2, 0] }); cam.setZoomToCursor(); ${lens}`);
      await run("window.spot = Dw.Rotation.applyToVec3(cam.getRotation(), [120, -70, 0])");
      const pixelOfSpot = async () =>
        (await page.evaluate("cam.getScreenPosition(spot)")).slice(0, 2);
      const before = await pixelOfSpot();
      await page.mouse.move(...before);
      await wheel(0, -400);
      expect((await settled()).distance).toBeLessThan(300);
      expectClose(await pixelOfSpot(), before, 1);
    }

    // Keys count once asked for, but not while typing.
    const press = (key) => wasPrevented("keydown", () => page.keyboard.press(key));
    await run("fresh()");
    expect(await press("ArrowRight")).toBe(false);
    await run("cam.setKeyboard({ q: 'zoomOut', KeyA: null })");
    await page.mouse.move(400, 300);
    expect([await press("ArrowRight"), await press("q"), await press("a")]).toEqual([
      true,
      true,
      false,
    ]);
    const tapped = await settled();
    expect([tapped.eye[0] > 5, tapped.distance > 505, tapped.center]).toEqual([
      true,
      true,
      [0, 0, 0],
    ]);
    await page.focus("input");
    expect(await press("d")).toBe(false);
    await page.mouse.click(400, 300);
    await press("Home");
    await settled();
    await page.keyboard.down("d");
    await run("cam.update(1000)");
    await page.keyboard.up("d");
    expectClose((await settled()).center, [(60 * 8 * 0.1) / 0.15, 0, 0], 0.01);

    // Margins, borders, scrolling and scaling are all allowed for.
    await run(`fresh(); drawingContext.canvas.style.cssText += "margin: 500px 100px;" +
      "border: 10px solid; padding: 10px; transform: scale(0.5); transform-origin: 0 0"; scrollTo(0, 400)`);
    const scaled = await drag("left", [110 + 195, 110 + 75], [110 + 200, 110 + 75]);
    expectClose([scaled.eye, scaled.up], [rolled.eye, rolled.up], 1e-6);
    expect(await page.evaluate("cam.offset")).toEqual([110, 110]);

    // What the camera does not use is left to the browser.
    await run("fresh(); cam.setEnabled({ zoom: false })");
    expect(await wasPrevented("contextmenu", () => drag("right", [300, 290], [300, 300]))).toBe(
      false,
    );
    await run("cam.setEnabled({ zoom: true }); cam.setEnabled(false)");
    expect((await drag("left", [290, 300], [300, 300])).eye).toEqual([0, 0, 500]);
    expect(await wheel(0, 100)).toBe(false);
    await page.waitForFunction("scrollY > 400");
    expect(problems).toEqual([]);
  });

  it("takes fingers, at a pixel density of 2", async () => {
    const context = { hasTouch: true, deviceScaleFactor: 2 };
    const { page, problems, run, settled, wasPrevented } = await openSketch(p5, context);
    const session = await page.context().newCDPSession(page);
    let timestamp = Date.now() / 1000;
    const touch = (type, ...points) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        timestamp: (timestamp += 0.03),
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    const gesture = async (from, to, pause = 1) => {
      timestamp += pause;
      await touch("touchStart", ...from);
      if (to) await touch("touchMove", ...to);
      await touch("touchEnd");
      await page.waitForFunction("!cam.mouse.isPressed");
      return settled();
    };
    const pair = (x, gap) => [-gap, gap].map((offset) => [x + offset, 300]);

    const turned = await gesture([[380, 300]], [[400, 300]]);
    expectClose(turned.eye, [-54.656, 0, 497.004], 1e-3);
    expect(await page.evaluate("prevented.touchstart")).toBe(true);
    // A tap straight after a drag is no double tap, but a second one is.
    expect(await gesture([[400, 300]], null, 0)).toEqual(turned);
    expectClose((await gesture([[400, 300]], null, 0)).eye, [0, 0, 500]);

    const pinched = await gesture(pair(400, 100), pair(400, 80));
    expectClose([pinched.distance, pinched.center], [534.37, 0, 0, 0], 1e-3);
    await run("fresh()");
    const panned = await gesture(pair(380, 100), pair(400, 100));
    expectClose([panned.distance, panned.center], [500, -6.666, 0, 0], 1e-3);

    await run("fresh(); cam.setControls({ oneFinger: null, threeFingers: 'rotate' })");
    const three = (x) => [...pair(x, 100), [x, 300]];
    expectClose((await gesture(three(380), three(400))).eye, turned.eye, 1e-3);
    expect(await wasPrevented("touchstart", () => gesture([[400, 300]]))).toBe(false);
    expect(await page.evaluate("[scrollY, visualViewport.scale]")).toEqual([0, 1]);
    expect(problems).toEqual([]);
  });
});

it("ends a gesture in the same place at 30, 60 and 144 Hz", async () => {
  const { page, run } = await openSketch(2);
  // Three cameras hear the same mouse, and each is updated on its own display's schedule.
  await run(`cam.dispose();
    const start = 1e6;
    let now = start;
    performance.now = () => now;
    const displays = [60, 30, 144].map((hertz) => ({ hertz, frame: 0, cam: createEasyCam() }));
    const viewOf = (cam) => [cam.getPosition(), cam.getUpVector()];
    window.runUntil = (time) => {
      for (const display of displays) {
        while ((now = start + ((display.frame + 1) * 1000) / display.hertz) <= start + time) {
          display.frame++;
          display.cam.update();
        }
      }
      now = start + time;
      return displays.map(({ cam }) => viewOf(cam));
    };
    // Browsers hold movements back until the next frame, where only their times tell them apart.
    window.replayLate = (hertz, path) => {
      fresh();
      const begin = now;
      const send = (type, [clientX, clientY], time) => {
        const event = new PointerEvent(type, { clientX, clientY, buttons: 1 });
        drawingContext.canvas.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: time }));
      };
      send("pointerdown", path[0], begin);
      for (let frame = 1, sent = 1; frame < 3 * hertz; frame++) {
        now = begin + (frame * 1000) / hertz;
        while (sent < path.length && begin + 8 * sent <= now) {
          send("pointermove", path[sent], begin + 8 * sent++);
        }
        cam.update();
      }
      return viewOf(cam);
    }`);
  // An arc of 300 pixels in an eighth of a second, from a mouse that reports 125 times a second.
  const path = Array.from({ length: 16 }, (_, step) =>
    [400 + 150 * Math.cos(step / 7.5), 300 - 150 * Math.sin(step / 7.5)].map(Math.round),
  );
  const ends = [];
  let time = 0;
  for (const button of ["left", "right"]) {
    await page.mouse.move(...path[0]);
    await page.mouse.down({ button });
    for (const point of path.slice(1)) {
      await page.mouse.move(...point);
      await run(`runUntil(${(time += 8)})`);
    }
    await page.mouse.up({ button });
    const [reference, ...others] = await page.evaluate(`runUntil(${(time += 3000)})`);
    for (const view of others) expectClose(view, reference, 1e-6);
    ends.push(reference);
  }
  expect(ends[0][0][2]).toBeLessThan(0);
  expect(Math.hypot(...ends[1][0])).toBeLessThan(250);
  for (const hertz of [30, 60, 144]) {
    expectClose(
      await page.evaluate(`replayLate(${hertz}, ${JSON.stringify(path)})`),
      ends[0],
      1e-6,
    );
  }
});
