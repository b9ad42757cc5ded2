// With no cone, every view must look exactly as p5 draws the sketch by itself.
import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";
import { pageRunner } from "./in-page";

const harness = useHarness();
const sketch = `
  /** Shapes whose lamps and materials change from one to the next, and back. */
  function drawLit(p) {
    p.background(10, 10, 30);
    p.noStroke();
    const shape = (x, y, prepare) => {
      p.push();
      prepare();
      p.translate(x, y);
      p.sphere(18, 8, 6);
      p.pop();
    };
    p.ambientLight(60);
    shape(-40, -55, () => p.fill(250, 120, 40));
    p.directionalLight(200, 180, 160, 0.4, 0.5, -0.75);
    shape(0, -55, () => p.fill(250, 120, 40));
    shape(40, -55, () => (p.specularMaterial(200), p.shininess(9)));
    shape(-40, 0, () => p.pointLight(0, 0, 255, 60, 0, 90));
    shape(0, 0, () => p.spotLight(0, 255, 0, 0, 0, 200, 0, 0, -1));
    shape(40, 0, () => (p.ambientMaterial(0, 255, 255), p.emissiveMaterial(70, 0, 0)));
    p.picture ??= p.createGraphics(2, 2).background(90, 200, 250).rect(0, 0, 1, 1);
    shape(-40, 55, () => p.texture(p.picture));
    shape(0, 55, () => p.directionalLight(0, 90, 0, -1, 0, 0));
    shape(40, 55, () => p.fill(40, 120, 250));
  }

  /** A sketch that draws when told to. */
  function startPlain(antialias, draw) {
    return new Promise((resolve) => new p5((p) => {
      p.setup = () => {
        const canvas = document.createElement("canvas");
        canvas.getContext("webgl2", { antialias, stencil: true, preserveDrawingBuffer: true });
        p.createCanvas(120, 160, p.WEBGL, canvas);
        p.noLoop();
        resolve(p);
      };
      p.draw = () => p.isReady && draw(p);
    }));
  }

  async function redraw(p) {
    await nextFrame();
    p.isReady = true;
    await p.redraw();
  }

  const FLAT = { ...SMALL, views: 2, cone: 0 };

  async function firstView(p, options) {
    const hologram = holoplay.hologram(p, { ...FLAT, ...options });
    await redraw(p);
    return (await viewsOf(hologram))[0];
  }

  async function ownPicture(antialias, draw) {
    const p = await startPlain(antialias, draw);
    await redraw(p);
    return { p, picture: pixelsOf(p.canvas) };
  }`;

const inPage = pageRunner(harness, { minified: true, sketch });

it.each([1, 2])("lights shapes with lean shaders as p5 %i does", async (p5) => {
  const { differences, programs } = await inPage({ p5 }, async () => {
    const { p: late, picture } = await ownPicture(false, drawLit);
    const { prototype } = WebGL2RenderingContext;
    const { drawElements, deleteProgram } = prototype;
    const lean = new Set();
    prototype.drawElements = function (...args) {
      const program = this.getParameter(this.CURRENT_PROGRAM);
      const source = String(this.getAttachedShaders(program).map((it) => this.getShaderSource(it)));
      if (source.includes("const int uDirectionalLightCount")) lean.add(program);
      drawElements.apply(this, args);
    };
    prototype.deleteProgram = function (program) {
      lean.delete(program);
      deleteProgram.call(this, program);
    };
    const p = await startPlain(false, drawLit);
    const [differences, programs] = [{}, {}];
    const cases = { first: [p], again: [p], redrawn: [p, { replay: false }], late: [late] };
    for (const [name, [sketch, options]] of Object.entries(cases)) {
      differences[name] = differenceOf(await firstView(sketch, options), picture).most;
      programs[name] = lean.size;
      holoplay.hologram(sketch, FLAT).remove();
    }
    return { differences, programs };
  });
  for (const [name, most] of Object.entries(differences)) expect(most, name).toBeLessThan(2);
  // The second and the last shape differ only in colour. A shader that p5 had set up is left alone.
  expect(programs).toEqual({ first: 8, again: 8, redrawn: 8, late: 0 });
});

it("antialiases when asked, or unasked on a graphics card with the memory", async () => {
  const result = await inPage({ p5: 2 }, async () => {
    const draw = (p) => (p.background(0), p.noStroke(), p.rotateZ(0.3), p.plane(70));
    const { p, picture } = await ownPicture(true, draw);
    const { p: jagged } = await ownPicture(false, draw);
    const isSmooth = async (options, sketch = p) =>
      differenceOf(await firstView(sketch, options), picture).most < 2;
    const result = { asked: await isSmooth({ antialias: true }), software: await isSmooth() };

    const { prototype } = WebGL2RenderingContext;
    const { getParameter } = prototype;
    prototype.getParameter = function (name) {
      return name === this.RENDERER ? "A graphics card" : getParameter.call(this, name);
    };
    result.card = await isSmooth();
    result.declined = await isSmooth({ antialias: false });
    result.jaggedCanvas = await isSmooth({}, jagged);
    Object.defineProperty(navigator, "deviceMemory", { value: 0.01 });
    result.littleMemory = await isSmooth();

    const filtered = await run(
      "sketchWebgl",
      { draw: (p) => (draw(p), p.get(0, 0)) },
      { ...FLAT, antialias: true },
    );
    result.onceRedrawn = differenceOf((await viewsOf(filtered.hologram))[0], picture).most < 2;
    return result;
  });
  expect(result).toEqual({
    asked: true,
    software: false,
    card: true,
    declined: false,
    jaggedCanvas: false,
    littleMemory: false,
    onceRedrawn: true,
  });
});
