import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CameraModel, Rotation } from "../src/index";
import { between, createCamera, expectClose, FRAME, settle, states, viewOf } from "./helpers";

const VELOCITIES = ["Zoom", "PanX", "PanY", "RotX", "RotY", "RotZ"].map((name) => `damped${name}`);

describe("damping", () => {
  it("takes a notch of the wheel to 510 in a frame, and 570.904 in the end", () => {
    const camera = createCamera();
    camera.dampedZoom.addForce(20);
    camera.update(FRAME);
    expectClose(camera.getDistance(), 510);
    settle(camera);
    expectClose(camera.getDistance(), 570.904, 1e-3);
  });

  it("ends any push in the same place at any frame rate", () => {
    const forces = fc.array(between(-300, 300), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(states, forces, fc.boolean(), (state, push, isTurntable) => {
        const [reference, ...others] = [60, 30, 144, 23.7].map((hertz) => {
          const camera = createCamera(state);
          camera.setTurntable(isTurntable);
          VELOCITIES.forEach((name, index) => camera[name].addForce(push[index]));
          settle(camera, hertz);
          return viewOf(camera);
        });
        for (const view of others) expectClose(view, reference, 1e-4);
      }),
      { numRuns: 25 },
    );
  });

  it("moves in every frame at 144 Hz, and keeps what the sketch does in between", () => {
    const camera = createCamera();
    camera.dampedPanX.addForce(100);
    for (let frame = 1; frame <= 20; frame++) {
      const [before] = camera.getCenter();
      camera.panY(1);
      camera.update(1000 / 144);
      expect(camera.getCenter()[0]).toBeGreaterThan(before);
      expectClose(camera.getCenter()[1], frame);
    }
  });

  it("follows the clock, but does not count time spent at rest", () => {
    let now = 0;
    const camera = new CameraModel({ clock: () => now });
    now += 5000;
    camera.dampedZoom.addForce(20);
    camera.update();
    expectClose(camera.getDistance(), 510);
    now += 2 * FRAME;
    camera.update();
    expectClose(camera.getDistance(), 510 * 1.017 * 1.01445);
  });

  it("gets over a long pause even with no friction", () => {
    const camera = createCamera();
    camera.setDamping(1);
    camera.dampedRotY.addForce(1);
    camera.update(1e15);
    expect(camera.isMoving()).toBe(true);
  });

  it("lets a setter stop the rest of a step", () => {
    const camera = createCamera();
    camera.dampedZoom.addForce(100);
    camera.update(FRAME / 2);
    camera.setDistance(200, 0);
    settle(camera);
    expect(camera.getDistance()).toBe(200);
  });
});

describe("transitions", () => {
  it("take 300 ms, eased, and resolve to true", async () => {
    const camera = createCamera();
    const arrival = camera.setDistance(100);
    camera.update(75);
    expectClose(camera.getDistance(), 500 - 400 * 0.15625);
    camera.update(225);
    expect([camera.getDistance(), await arrival]).toEqual([100, true]);
  });

  it.each([
    ["a push", (camera) => camera.dampedRotX.addForce(5)],
    ["another setter", (camera) => camera.setDistance(700)],
    ["a flight", (camera) => camera.flyThrough([{ distance: 900 }])],
    ["stop", (camera) => camera.stop()],
  ])("resolve to false after %s", async (_, interrupt) => {
    const camera = createCamera();
    const arrival = camera.setState({ distance: 100, center: [1, 2, 3] });
    camera.update(100);
    interrupt(camera);
    settle(camera);
    expect(await arrival).toBe(false);
  });

  it("pans by both of its arguments", () => {
    const camera = createCamera();
    camera.pan(3, 7);
    expectClose(camera.getCenter(), [3, 7, 0]);
  });
});

describe("events", () => {
  it("come as start, changes and one rest", () => {
    const camera = createCamera();
    const heard = [];
    const stops = ["start", "change", "rest"].map((it) => camera.on(it, () => heard.push(it)));
    const run = () => Array.from({ length: 8 }, () => camera.update(100));
    run();
    camera.setDistance(100);
    run();
    expect(heard.splice(0)).toEqual(["start", "change", "change", "change", "rest"]);
    stops[1]();
    for (let frame = 0; frame < 5; frame++) {
      camera.rotateY(0.1);
      camera.update(FRAME);
    }
    run();
    expect(heard).toEqual(["start", "rest"]);
  });
});

describe("flyThrough", () => {
  const routes = fc.array(states, { minLength: 1, maxLength: 5 });

  it("passes through every state on time, and resolves", async () => {
    await fc.assert(
      fc.asyncProperty(routes, async (route) => {
        const camera = createCamera();
        const arrival = camera.flyThrough(route, { legDuration: 1000 });
        for (const state of route) {
          camera.update(400);
          camera.update(600);
          expectClose(viewOf(camera), viewOf(createCamera(state)), 1e-6);
        }
        expect(await arrival).toBe(true);
      }),
    );
  });

  it("keeps its velocity through a state, even between legs of different lengths", () => {
    const camera = createCamera();
    const turn = (angle) => Rotation.create({ axis: [0, 1, 0], angle });
    camera.flyThrough([
      { center: [100, 50, 0], distance: 600, rotation: turn(1), duration: 1000 },
      { center: [300, 80, 0], distance: 900, rotation: turn(2.5), duration: 3000 },
    ]);
    const [a, b, c] = [999.9, 0.1, 0.1].map((ms) => (camera.update(ms), camera.getPosition()));
    const velocity = (from, to) => to.map((value, axis) => (value - from[axis]) / 0.1);
    expect(Math.hypot(...velocity(a, b))).toBeGreaterThan(0.2);
    expectClose(velocity(a, b), velocity(b, c), 1e-3);
  });

  it("holds still between two equal states, and never overshoots", () => {
    const camera = createCamera();
    camera.flyThrough([{ center: [100, 0, 0] }, {}, { center: [110, 0, 0] }]);
    const xs = Array.from({ length: 60 }, () => (camera.update(100), camera.getCenter()[0]));
    expect(xs.slice(19, 40)).toEqual(Array(21).fill(100));
    expect(xs).toEqual(xs.toSorted((a, b) => a - b));
  });

  it.each([false, true])("loops round and round (turntable: %s)", (isTurntable) => {
    const camera = createCamera();
    camera.setTurntable(isTurntable);
    const route = [120, 240, 0].map((yaw) => (camera.setAngles(yaw, 0, 0), camera.getState()));
    camera.flyThrough([route[2], route[0], route[1]], { loop: true, legDuration: 1000 });
    for (let leg = 0; leg < 8; leg++) {
      const before = camera.getYaw();
      camera.update(500);
      expectClose((camera.getYaw() - before + 360) % 360, 60, leg === 0 ? 20 : 1e-6);
      camera.update(500);
      expectClose(viewOf(camera), viewOf(createCamera(route[leg % 3])), 1e-6);
    }
    camera.update(3e12);
    expectClose(viewOf(camera), viewOf(createCamera(route[1])), 1e-6);
  });
});

describe("auto-rotation", () => {
  it.each([30, 144])("turns by its angle each second at %i Hz, keeping the pitch", (hertz) => {
    const camera = createCamera();
    camera.setUpAxis([0, 0, 1]);
    camera.setAngles(0, 25, 0);
    camera.setAutoRotate(40);
    for (let frame = 0; frame < hertz; frame++) camera.update(1000 / hertz);
    expectClose([camera.getYaw(), camera.getPitch()], [40, 25]);
  });

  it("turns back at a yaw limit", () => {
    const camera = createCamera();
    camera.setYawLimits(-25, 25);
    camera.setAutoRotate(10);
    const yaws = Array.from({ length: 5 }, () => (camera.update(1000), camera.getYaw()));
    expectClose(yaws, [10, 20, 25, 15, 5]);
  });
});
