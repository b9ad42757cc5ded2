import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EasyCam } from "../src/index";
import { createCamera, expectClose, settle, states, viewOf } from "./helpers";

const START = { distance: 300, center: [10, 20, 30], rotation: [0.5, -0.5, -0.5, 0.5] };
const fixture = readFileSync(new URL("fixtures/state-v1.json", import.meta.url), "utf8");

describe("bad input", () => {
  it.each([
    ["setDistance", [NaN], "distance must be a finite number, at least 0; got NaN"],
    ["setDistance", [-5], "got -5"],
    ["setDistance", [100, NaN], "duration must be"],
    ["setDistanceMin", [NaN], "got NaN"],
    ["setDistanceMax", [-1], "got -1"],
    ["setCenter", [[1, NaN, 3]], "center must be a list of 3 numbers; got [1, NaN, 3]"],
    ["setCenter", [1, 2, 3], "got 1"],
    ["setRotation", [[0, 0, 0, 0]], "rotation must not be all zeros"],
    ["setRotation", [[1, 0, 0]], "a list of 4 numbers"],
    ["setState", [{ distance: 50, rotation: [0, 0, 0, 0] }, 0], "all zeros"],
    ["setState", [{ centre: [0, 0, 0] }], 'Did you mean "center"?'],
    ["setInterpolatedDistance", [1, 2, NaN], "t must be"],
    ["zoom", [Infinity], "got Infinity"],
    ["pan", [5], "y must be"],
    ["rotateX", ["1"], 'got "1"'],
    ["rotate", [[0, 0, 0], 1], "axis must not be all zeros"],
    ["update", [NaN], "time must be"],
    ["setDamping", [1.5], "at most 1"],
    ["setViewport", [[0, 0, NaN, 1]], "viewport must be"],
    ["setTurntable", [[0, 0, 0]], "up must not be all zeros"],
    ["setPitchLimits", [1, -1], "must not exceed"],
    ["setPitchLimits", [-80, 80], "Check angleMode()"],
    ["setCenterBounds", [[1, 0, 0], new Float32Array(3)], "must not exceed"],
    ["setProjection", ["ortographic"], 'Did you mean "orthographic"?'],
    ["setProjection", ["perspective", { fov: 60 }], "Check angleMode()"],
    ["lookAt", [[1, 2, 3], { from: [1, 2, 3] }], "the eye is on the target"],
    ["fitSphere", [[0, 0, 0], 5, { pading: 0 }], 'Did you mean "padding"?'],
    ["fitGeometry", [{ vertices: [] }], "expected a loaded p5.Geometry"],
    ["flyThrough", [[]], "expected a list of states"],
    ["flyThrough", [[{ distance: 5 }, { distance: NaN }]], "state 1: distance must be"],
    ["on", ["rests", () => {}], 'Did you mean "rest"?'],
    ["fromJSON", ["{"], "is not JSON"],
    ["fromJSON", [null], "got null"],
    ["fromJSON", [{ name: "x" }], "found no distance"],
    ["fromJSON", [{ ...JSON.parse(fixture), version: 2 }], "cannot read version 2"],
  ])("%s(%j) is refused, and disturbs nothing", (method, args, message) => {
    const camera = createCamera({ ...START, angleMode: "radians" });
    camera.setDistance(400);
    expect(() => camera[method](...args)).toThrow(message);
    expect(() => camera[method](...args)).toThrow(`easycam.${method}`);
    expect(camera.getState()).toEqual(START);
    settle(camera);
    expect(camera.getState()).toEqual({ ...START, distance: 400 });
  });

  it("is undone when it is written straight into the state", () => {
    const camera = createCamera(START);
    camera.state.center[1] = NaN;
    expect(() => camera.update()).toThrow("easycam.state: center must be");
    expect(camera.getState()).toEqual(START);
  });

  it("includes a camera with no sketch", () => {
    expect(() => new EasyCam()).toThrow("found no sketch");
  });
});

describe("state", () => {
  it("changes only in the parts that are named", () => {
    fc.assert(
      fc.property(states, fc.subarray(Object.keys(START)), (goal, parts) => {
        const partial = Object.fromEntries(parts.map((part) => [part, goal[part]]));
        const camera = createCamera(START);
        camera.setState(partial);
        settle(camera);
        expectClose(viewOf(camera), viewOf(createCamera({ ...START, ...partial })), 1e-8);
      }),
    );
  });

  it("takes a quaternion of any length, a slider at zero, and a plain object as its state", () => {
    const camera = createCamera({ rotation: [3, 0, -3, 0] });
    expectClose(camera.getPosition(), [500, 0, 0]);
    camera.setDistance(0, 0);
    expect(camera.getDistance()).toBe(0.01);
    camera.state = { distance: 7, center: [0, 0, 0], rotation: [2, 0, 0, 0] };
    camera.update();
    expect(camera.getState().rotation).toEqual([1, 0, 0, 0]);
  });

  it("shares no array with its caller", () => {
    const given = structuredClone(START);
    const camera = createCamera(given);
    const saved = [camera.getState(), camera.state.copy(), camera.pushState()];
    camera.pan(1, 1);
    camera.rotateX(1);
    expect([given, ...saved]).toEqual(Array(4).fill(START));
  });
});

describe("JSON", () => {
  it("writes version 1", () => {
    expect(JSON.parse(JSON.stringify(createCamera(START)))).toEqual(JSON.parse(fixture));
  });

  it.each([
    ["version 1", fixture],
    ["a file saved on Windows", `\uFEFF${fixture.replaceAll("\n", "\r\n")}`],
    ["parsed data", JSON.parse(fixture)],
    ["p5.EasyCam's bare state", JSON.stringify(START)],
  ])("reads %s", (_, json) => {
    const camera = createCamera();
    camera.fromJSON(json);
    expect(camera.getState()).toEqual(START);
  });
});
