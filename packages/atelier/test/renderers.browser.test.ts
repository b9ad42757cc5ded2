import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { run } from "./joining";

const harness = useHarness(["--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader"]);

const ON_A_LAYER = `(() => {
  const layer = createGraphics(100, 100, P2D);
  layer.background(255);
  brush.load(layer);
  bar("blue", 50);
  image(layer, 0, 0);
  return nameOf(layer.get(50, 50));
})()`;
const REFUSALS = `[
  () => bar("blue", 50),
  () => createPingPong(),
  () => holoplay.hologram({ device: "portrait" }),
].map(messageOf)`;
const OTHERS = `(createPalette("ff0000").draw(), createPerf().dispose(), createZine({ resolution: 20 }).all.length)`;

describe.each([
  [
    "WEBGPU",
    {
      p5: 2,
      bundles: [],
      scripts: ["/p5/2/p5.webgpu.js", "/packages/atelier/dist/atelier.min.js"],
    },
  ],
  ["SVG", { p5: 1, scripts: ["/p5.js-svg/p5.svg.js"] }],
])("on a canvas of type %s", (type, options) => {
  const inSetup = (expression) =>
    run(
      harness,
      `async function setup() { await createCanvas(100, 100, ${type}); window.result = ${expression}; }`,
      { ...options, minified: true },
    );

  it("what cannot draw names the renderer, and those that work", async () => {
    const { result } = await inSetup(REFUSALS);
    const naming = (works) => expect.stringMatching(`found p5 .* of type ${type}, but .*${works}`);
    expect(result).toEqual([naming("P2D.*brush.load"), naming("WEBGL 2"), naming("WEBGL 2")]);
  });

  it("the brush's way out works", async () => {
    expect(await inSetup(ON_A_LAYER)).toMatchObject({ result: "blue", problems: [] });
  });

  it("palette, perf and zine work", async () => {
    expect(await inSetup(OTHERS)).toMatchObject({ result: 5, problems: [] });
  });

  it("easycam aims a 3D canvas, and warns of a flat one", async () => {
    const { result, problems } = await inSetup(
      "((cam) => (cam.update(), cam.beginHUD(), cam.endHUD(), cam.renderer !== null))(createEasyCam())",
    );
    const warning = expect.stringMatching(/of type SVG, but .*WEBGL/);
    expect([result, problems]).toEqual(type === "SVG" ? [false, [warning]] : [true, []]);
  });
});

describe("with q5 in place of p5", () => {
  it("the brush follows the transform, style stack, angle mode and colours", async () => {
    const sketch = `function setup() {
      createCanvas(100, 100);
      background(255);
      angleMode(DEGREES);
      bar(color(0, 0, 255), 10);
      push();
      translate(80, 30);
      brush.stroke(255, 0, 0);
      brush.flowLine(0, 0, 60, -90);
      pop();
      brush.line(0, 90, 40, 90);
      loadPixels();
      window.result = [[50, 10], [80, 70], [20, 90], [50, 50]].map((point) => nameOf(get(...point)));
    }`;
    const { result, problems } = await run(harness, sketch, { p5: "q5" });
    expect([result, problems]).toEqual([["blue", "red", "blue", "white"], []]);
  });

  it("palette and perf work, and a sketch's own function wins", async () => {
    const sketch = `
      function parsePalette() { return "mine"; }
      let perf;
      function setup() { createCanvas(100, 100); perf = createPerf({ headless: true }); }
      function draw() {
        createPalette("ff0000-0000ff").draw({ width: 50, height: 100 });
        if (frameCount < 5) return;
        noLoop();
        loadPixels();
        window.result = [nameOf(get(25, 50)), nameOf(get(75, 50)), perf.report().drawMs !== null, parsePalette()];
      }`;
    const { result, problems } = await run(harness, sketch, { p5: "q5" });
    expect([result, problems]).toEqual([["red", "blue", true, "mine"], []]);
  });

  it("what needs p5 says so", async () => {
    const sketch = `function setup() {
      createCanvas(100, 100);
      createEasyCam();
      window.result = [createPingPong, createZine, () => holoplay.hologram({ device: "portrait" })].map(messageOf);
    }`;
    const { result, problems } = await run(harness, sketch, { p5: "q5" });
    const refusal = expect.stringMatching(/found q5 3\.9.* Load p5/);
    expect([...result, ...problems]).toEqual(Array(4).fill(refusal));
  });
});
