import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rotation, Vec3 } from "../src/index";
import { between, createCamera, directions, expectClose, settle, states, vectors } from "./helpers";

const moves = fc.array(
  fc.oneof(
    fc.tuple(fc.constantFrom("RotX", "RotY", "RotZ", "PanX", "PanY"), between(-900, 900)).map(
      ([name, force]) =>
        (camera) =>
          camera[`damped${name}`].addForce(force),
    ),
    fc.tuple(directions, between(-4, 4)).map((turn) => (camera) => camera.rotate(...turn)),
    states.map((state) => (camera) => camera.setState(state)),
    states.map((state) => (camera) => camera.flyThrough([state], { legDuration: 200 })),
    vectors(300).map((point) => (camera) => camera.lookAt(point, { from: [301, 9, 9] })),
  ),
  { maxLength: 6 },
);

function afterEachFrame(camera, script, check) {
  for (const move of script) {
    move(camera);
    for (let frame = 0; frame < 8; frame++) {
      camera.update(23);
      check();
    }
  }
}

describe("turntable", () => {
  it("keeps the horizon level and the sky up, whatever happens and whichever way is up", () => {
    fc.assert(
      fc.property(directions, moves, (up, script) => {
        const camera = createCamera();
        camera.setTurntable(up);
        afterEachFrame(camera, script, () => {
          expectClose(Vec3.dot(Rotation.applyToVec3(camera.getRotation(), [1, 0, 0]), up), 0, 1e-6);
          expect(Vec3.dot(camera.getUpVector(), up)).toBeLessThan(1e-6);
        });
      }),
      { numRuns: 50 },
    );
  });

  it.each([
    { up: [0, -1, 0], front: [0, 0, 500], side: [500, 0, 0] },
    { up: [0, 0, 1], front: [0, 500, 0], side: [500, 0, 0] },
    { up: [0, 1, 0], front: [0, 0, 500], side: [-500, 0, 0] },
  ])("counts yaw and pitch from the front with up $up", ({ up, front, side }) => {
    const camera = createCamera();
    camera.setTurntable(up);
    const eyeAt = (yaw, pitch) => (camera.setAngles(yaw, pitch, 0), camera.getPosition());
    expectClose([eyeAt(0, 0), eyeAt(90, 0), eyeAt(0, 90)], [front, side, Vec3.mult(up, 500)]);
  });

  it("stops at a pole, and still yaws there", () => {
    const camera = createCamera();
    camera.setTurntable();
    camera.rotateX(3);
    camera.rotateY(Math.PI / 6);
    expectClose([camera.getYaw(), camera.getPitch()], [30, 90], 1e-6);
  });

  it("pans over the ground at the same height", () => {
    const camera = createCamera();
    camera.setTurntable([0, 0, 1]);
    camera.setGroundPan(true);
    camera.setAngles(0, 30, 0);
    camera.pan(3, 10);
    expectClose(camera.getCenter(), [3, 10, 0]);
  });
});

describe("limits", () => {
  it("hold in every frame of every kind of move", () => {
    fc.assert(
      fc.property(fc.boolean(), moves, (isTurntable, script) => {
        const camera = createCamera();
        camera.setTurntable(isTurntable);
        camera.setPitchLimits(10, 60);
        camera.setYawLimits(-45, 45);
        camera.setCenterBounds([-50, 0, -Infinity], [50, 0, 20]);
        afterEachFrame(camera, script, () => {
          const [x, y, z] = camera.getCenter();
          const offset = Vec3.add(camera.getPosition(), [-x, -y, -z]);
          expectClose((Math.asin(-offset[1] / Vec3.mag(offset)) * 180) / Math.PI, 35, 25 + 1e-6);
          expectClose((Math.atan2(offset[0], offset[2]) * 180) / Math.PI, 0, 45 + 1e-6);
          expect(Math.abs(x) <= 50 && y === 0 && z <= 20).toBe(true);
        });
      }),
      { numRuns: 50 },
    );
  });

  it("send a transition the long way round a forbidden sector", () => {
    const camera = createCamera();
    camera.setYawLimits(30, 330);
    camera.setAngles(30, 0, 0);
    camera.setAngles(320, 0, 1000);
    camera.update(500);
    expectClose(camera.getYaw(), 175);
  });

  it("stop a huge turn at the limit that it meets, until they are lifted", () => {
    const camera = createCamera({ angleMode: "radians" });
    camera.setTurntable();
    camera.setYawLimits(-3, 3);
    camera.dampedRotY.addForce(5000);
    settle(camera);
    expectClose(camera.getYaw(), 3);
    camera.setYawLimits(null);
    camera.rotateY(0.1);
    expectClose(camera.getYaw(), 3.1);
  });

  it("leave a transition's goal and the momentum alone when set again each frame", () => {
    const [camera, reference] = [createCamera(), createCamera()];
    for (const each of [camera, reference]) each.dampedRotY.addForce(30);
    settle(camera, 144, () => camera.setPitchLimits(-10, 10));
    settle(reference);
    expectClose(camera.getPosition(), reference.getPosition(), 1e-6);
  });
});
