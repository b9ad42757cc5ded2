import CameraControls from "camera-controls";
import fc from "fast-check";
import * as THREE from "three";
import { describe, it, vi } from "vitest";
import { between, createCamera, expectClose, settle, states, vectors } from "./helpers";

vi.stubGlobal("DOMRect", class {});
CameraControls.install({ THREE });

function createPair() {
  const camera = createCamera();
  camera.setProjection("perspective", { fov: 50 });
  return [camera, new CameraControls(new THREE.PerspectiveCamera(50, 800 / 600))];
}

/** three.js's camera with the same view. Its y axis points up the screen, where p5's points down. */
function mirrorOf(camera, type) {
  const reach = Math.tan((25 * Math.PI) / 180) * camera.getDistance();
  const mirror =
    type === "perspective"
      ? new THREE.PerspectiveCamera(50, 800 / 600)
      : new THREE.OrthographicCamera((-reach * 4) / 3, (reach * 4) / 3, reach, -reach, 0, 10);
  mirror.position.set(...camera.getPosition());
  mirror.up.set(...camera.getUpVector());
  mirror.lookAt(...camera.getCenter());
  mirror.updateMatrixWorld();
  return mirror;
}

const types = fc.constantFrom("perspective", "orthographic");

describe("beside camera-controls", () => {
  it("fits a sphere from the same distance", () => {
    const [camera, controls] = createPair();
    camera.fitSphere([1, 2, 3], 70, { padding: 0, duration: 0 });
    expectClose(camera.getDistance(), controls.getDistanceToFitSphere(70));
    expectClose(camera.getCenter(), [1, 2, 3]);
  });

  it("fits a box, face on, from the same distance", () => {
    fc.assert(
      fc.property(between(1, 900), between(1, 900), between(1, 900), (...size) => {
        const [camera, controls] = createPair();
        camera.fitBox([0, 0, 0], size, { padding: 0, duration: 0 });
        expectClose(camera.getDistance(), controls.getDistanceToFitBox(...size));
      }),
    );
  });

  it("looks at a point from the same place and at the same angles", () => {
    fc.assert(
      fc.property(vectors(300), vectors(300), (from, target) => {
        fc.pre(Math.hypot(from[0] - target[0], from[2] - target[2]) > 1);
        const [camera, controls] = createPair();
        camera.lookAt(target, { from, duration: 0 });
        controls.setLookAt(from[0], -from[1], from[2], target[0], -target[1], target[2]);
        expectClose(camera.getPosition(), from, 1e-6);
        expectClose(camera.getPitch(), 90 - (controls.polarAngle * 180) / Math.PI, 1e-6);
        expectClose(Math.sin((camera.getYaw() * Math.PI) / 180), Math.sin(controls.azimuthAngle));
      }),
    );
  });
});

describe("framing", () => {
  it("fits points from any side so that the outermost touches the padding", () => {
    const clouds = fc.array(vectors(400), { minLength: 0, maxLength: 12 });
    fc.assert(
      fc.property(states, clouds, types, (state, cloud, type) => {
        const vertices = [[50, 0, 0], [0, 50, 0], [0, 0, 50], ...cloud].map(
          (point) => new THREE.Vector3(...point),
        );
        const camera = createCamera(state);
        camera.setProjection(type, { fov: 50 });
        camera.fitGeometry({ vertices }, { padding: 0.2, duration: 0 });
        const seen = vertices.map((vertex) => vertex.clone().project(mirrorOf(camera, type)));
        expectClose(Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])), 0.8, 1e-6);
        expectClose(camera.getRotation(), state.rotation);
      }),
    );
  });

  it("fits to the view that a turn is heading for, and to a single point without zooming", () => {
    const [camera, reference] = [createCamera(), createCamera()];
    camera.setAngles(90, 0, 500);
    reference.setAngles(90, 0, 0);
    for (const each of [camera, reference]) each.fitBox([0, 0, 0], [10, 10, 900]);
    [camera, reference].forEach((each) => settle(each));
    expectClose(camera.getPosition(), reference.getPosition());
    camera.fitGeometry([[1, 2, 3]], 0);
    expectClose([camera.getDistance(), camera.getCenter()], [reference.getDistance(), 1, 2, 3]);
  });

  it("casts three.js's ray through a pixel, and finds that pixel again", () => {
    fc.assert(
      fc.property(states, between(0, 800), between(0, 600), types, (state, x, y, type) => {
        const camera = createCamera({ ...state, viewport: [30, 40, 800, 600] });
        camera.setProjection(type, { fov: 50 });
        const caster = new THREE.Raycaster();
        caster.setFromCamera(new THREE.Vector2(x / 400 - 1, y / 300 - 1), mirrorOf(camera, type));
        const { origin, direction } = camera.getRay(x + 30, y + 40);
        expectClose(origin, caster.ray.origin.toArray(), 1e-6);
        expectClose(direction, caster.ray.direction.toArray(), 1e-6);
        const point = caster.ray.at(250, new THREE.Vector3());
        expectClose(camera.getScreenPosition(point).slice(0, 2), [x + 30, y + 40], 1e-5);
      }),
    );
  });

  it("looks at a point without moving the eye, and straight down without losing the yaw", () => {
    const camera = createCamera();
    camera.lookAt([100, 50, 0], 0);
    expectClose([camera.getPosition(), camera.getCenter()], [0, 0, 500, 100, 50, 0]);
    camera.setAngles(40, 0, 0);
    camera.lookAt([0, 0, 0], { from: [0, -300, 0], duration: 0 });
    expectClose([camera.getYaw(), camera.getPitch(), camera.getDistance()], [40, 90, 300]);
  });
});
