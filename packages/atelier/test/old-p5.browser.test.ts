import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { run } from "./joining";

const harness = useHarness();

/** For each package, a global-mode sketch and the result that it should reach. */
const SKETCHES = {
  "the brush in WEBGL": [
    `function setup() {
      createCanvas(100, 100, WEBGL);
      background(255);
      noStroke();
      bar("blue", -40, -50, 50);
      fill("red");
      rect(-50, -50, 20, 20);
      push();
      translate(20, -20);
      rotate(HALF_PI);
      scale(2);
      bar("red", 0, 0, 30);
      pop();
    }
    function draw() {
      noLoop();
      bar("black", 40, -50, -10);
      const points = [[50, 10], [10, 10], [70, 80], [50, 60], [20, 90]];
      window.result = points.map(colorAt);
    }`,
    ["blue", "red", "red", "white", "black"],
  ],
  "the brush on a layer, after preload": [
    `if (!p5.registerAddon) window.preload = addBlock;
    function addBlock() {
      const picture = Object.assign(document.createElement("canvas"), { width: 4, height: 4 });
      picture.getContext("2d").fillRect(0, 0, 4, 4);
      return brush.add("block", { type: "image", image: { src: picture.toDataURL() }, weight: 20, opacity: 255 });
    }
    async function setup() {
      if (p5.registerAddon) await addBlock();
      createCanvas(100, 100);
      background(255);
      const layer = createGraphics(100, 100, WEBGL);
      brush.load(layer);
      brush.set("block", "blue");
      brush.line(-40, 0, 40, 0);
      image(layer, 0, 0);
      window.result = [nameOf(get(50, 50)), nameOf(get(50, 10))];
    }`,
    ["blue", "white"],
  ],
  palette: [
    `function setup() {
      createCanvas(100, 100);
      const inks = createPalette("ff0000-0000ff");
      inks.draw({ width: 50, height: 100 });
      const found = createPaletteFromImage(get(), { amount: 2 });
      const recolored = createPalette("000000-ffffff").recolor(createGraphics(4, 4));
      window.result = [nameOf(get(25, 50)), nameOf(get(75, 50)), found.size(), recolored.width, red(inks.lerp(0))];
    }`,
    ["red", "blue", 2, 4, 255],
  ],
  zine: [
    `window.zine = { title: "Old", resolution: 20 };
    function setup() {}
    async function draw() {
      noLoop();
      cover.background("red");
      one.leftBackground("blue");
      one.textBox("Hello", 10, 10, 200, 100);
      const pdf = await getZine().pdf();
      const colors = [cover.get(5, 5), one.get(5, one.height - 5)].map(nameOf);
      window.result = [all.length, ...colors, String.fromCharCode(...pdf.slice(0, 4))];
    }`,
    [5, "red", "blue", "%PDF"],
  ],
  easycam: [
    `let cam;
    function setup() {
      createCanvas(100, 100, WEBGL);
      noStroke();
      cam = createEasyCam({ distance: 400, center: [300, 0, 0] });
    }
    function draw() {
      noLoop();
      background(255);
      push();
      translate(300, 0, 0);
      fill("red");
      box(20);
      pop();
      cam.beginHUD();
      fill("blue");
      rect(0, 0, 20, 20);
      cam.endHUD();
      window.result = [[50, 50], [10, 10], [90, 90]].map(colorAt);
    }`,
    ["red", "blue", "white"],
  ],
  perf: [
    `let perf;
    function setup() {
      createCanvas(100, 100, WEBGL);
      noStroke();
      perf = createPerf({ functions: true, gpu: false });
    }
    function draw() {
      box(20);
      if (frameCount < 6) return;
      noLoop();
      const { gl, functions } = perf.report();
      window.result = [gl.drawCalls, functions.map(({ name }) => name).sort()];
    }`,
    [1, ["box", "the rest of draw"]],
  ],
  fft: [
    `function setup() {
      const samples = Float32Array.from({ length: 44100 }, (_, at) => sin((TWO_PI * 80 * at) / 44100));
      const buffer = new AudioBuffer({ length: 44100, sampleRate: 44100 });
      buffer.copyToChannel(samples, 0);
      const fft = new p5.FFT(0, 1024);
      fft.setInput(buffer);
      fft.seek(0.5);
      fft.analyze();
      window.result = [fft.getEnergy("bass") > 200, fft.getEnergy("treble") < 10];
    }`,
    [true, true],
  ],
  "vector-array": [
    `new p5((p) => (p.setup = () => {
      const draws = [1, 1, 2].map((seed) => (p.randomSeed(seed), String(VectorArray.randomDirection([]))));
      const vector = VectorArray.toP5Vector([3, 4, 0]);
      window.result = [draws[0] === draws[1], draws[0] === draws[2], vector.mag()];
    }));`,
    [true, false, 5],
  ],
};

describe.each(["1.4", "1.6", "1.8", "2.0"])("on p5 %s", (p5) => {
  it.each(Object.keys(SKETCHES))("%s works", async (name) => {
    const [sketch, expected] = SKETCHES[name];
    const { result, problems } = await run(harness, sketch, { p5 });
    expect([result, problems]).toEqual([expected, []]);
  });
});

describe("what needs a newer p5", () => {
  const refusalOf = (p5, call) =>
    run(
      harness,
      `function setup() { createCanvas(40, 40, WEBGL); window.result = messageOf(() => ${call}) ?? "works"; }`,
      { p5 },
    );
  const HOLOGRAM = 'holoplay.hologram({ device: "portrait", views: 4, resolution: 0.05 })';

  it.each([
    ["1.4", "createPingPong()", /found p5 1\.4\.0 or older .* needs p5 1\.7 or later/],
    ["1.6", "createPicker()", /found p5 1\.6\.0 .* needs p5 1\.7 or later/],
    ["1.8", "createPicker()", /found p5 1\.8\.0 .* needs p5 1\.9 or later/],
    ["1.7", "createPingPong()", /^works$/],
    ["1.9", HOLOGRAM, /found p5 1\.9\.4 .* needs p5 1\.10 or later/],
    ["1.10", HOLOGRAM, /^works$/],
  ])("on p5 %s, %s says %s", async (p5, call, message) => {
    expect((await refusalOf(p5, call)).result).toMatch(message);
  });
});
